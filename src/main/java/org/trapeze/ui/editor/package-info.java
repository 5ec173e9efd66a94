/** The left half of the window: the grid in which a problem is typed, and its commands. */
@Internal
@NullMarked
package org.trapeze.ui.editor;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
