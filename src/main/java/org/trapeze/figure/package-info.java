/**
 * Turns results into figures, for the window and for files. There is one way to draw, in four
 * steps:
 *
 * <ol>
 *   <li>{@code plot} says what a figure holds, and needs no running toolkit.
 *   <li>{@code drawing} places the title, axes, body, legend and notes in a given size.
 *   <li>That layout paints itself on a {@link org.trapeze.figure.surface.Surface}.
 *   <li>{@code export} has the surfaces of files, and {@code view} shows a figure in the window.
 *       There, each {@link org.trapeze.figure.plot.PlacedPlot} is not painted but handed to a
 *       ChartFX chart.
 * </ol>
 */
@Internal
@NullMarked
package org.trapeze.figure;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
