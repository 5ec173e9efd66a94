/**
 * The right half of the window, with its menu items and the status bar.
 *
 * <p>{@link org.trapeze.ui.results.ResultsModel} makes the view models. All of them read the result
 * and the user's selection from {@code ShownResult}, and need no window. {@code ViewContents} lays
 * out each {@code ResultView} and binds it to them. Tables come from {@code io.report}, and figures
 * from {@code figure}.
 */
@Internal
@NullMarked
package org.trapeze.ui.results;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
