/** Problems and drafts as JSON. */
@Internal
@NullMarked
package org.trapeze.io.json;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
