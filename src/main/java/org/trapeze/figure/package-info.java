/**
 * Turns results into figures, and figures into charts and PNG files.
 *
 * <p>The work has four steps:
 *
 * <ol>
 *   <li><b>What a figure says.</b> {@link org.trapeze.figure.Figures} is the way in, and needs no
 *       running toolkit. It takes words from {@code Titles}, {@code Remarks} and {@code Absences},
 *       and curves from {@code ResultSketches}, whose {@code Sketch} draws each {@code Contour} of
 *       a {@code Profile}.
 *   <li><b>Its body.</b> A {@code Content} is a {@code CurvePlot}, a {@code RouteMatrix} or a
 *       {@code Notice}. For a zoom and a size it gives a {@code Drawing}, such as a {@code
 *       HeatMap}.
 *   <li><b>Ink.</b> A drawing paints {@code Mark}s with a {@code Brush}, in a {@code Style} and
 *       within a {@code Frame}.
 *   <li><b>The sheet.</b> {@code FigureSheet} sets the drawing on ChartFX with its title, legend
 *       and notes. {@link org.trapeze.figure.FigureView} shows that in the window, and {@link
 *       org.trapeze.figure.Print} exports it.
 * </ol>
 */
@Internal
@NullMarked
package org.trapeze.figure;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
