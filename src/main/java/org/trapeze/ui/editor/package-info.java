/**
 * The left half of the window: the grid in which a problem is typed, the bars round it, and the
 * commands that change it. {@link org.trapeze.ui.editor.EditorPane} puts the views together, and
 * {@link org.trapeze.ui.editor.EditorCommands} lists the commands, which need no window.
 */
@Internal
@NullMarked
package org.trapeze.ui.editor;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
