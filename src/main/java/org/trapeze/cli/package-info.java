/** The commands. With none, the window opens. */
@Internal
@NullMarked
package org.trapeze.cli;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
