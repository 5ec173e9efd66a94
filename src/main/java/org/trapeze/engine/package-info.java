/** What an engine promises, and the forms of a box that all engines work on. */
@Internal
@NullMarked
package org.trapeze.engine;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
