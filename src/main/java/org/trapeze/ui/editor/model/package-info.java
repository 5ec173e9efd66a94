/**
 * The table being edited, with its selection and its undo history, as the editor, the import view
 * and the results read it. Start at {@link org.trapeze.ui.editor.model.EditorViewModel}.
 */
@Internal
@NullMarked
package org.trapeze.ui.editor.model;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
