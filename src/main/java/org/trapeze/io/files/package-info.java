/** Problem files of every format, and the bundled samples. */
@Internal
@NullMarked
package org.trapeze.io.files;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
