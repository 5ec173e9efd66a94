/**
 * Shows a figure in the window, with a live ChartFX chart for each plot of µ and ν. Start at {@code
 * FigureView}. {@code JavaFxRuntime} starts JavaFX for commands that have no window.
 */
@Internal
@NullMarked
package org.trapeze.figure.view;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
