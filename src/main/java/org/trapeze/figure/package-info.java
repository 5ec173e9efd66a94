/**
 * Turns results into figures, and figures into charts and PNG files.
 *
 * <p>{@link org.trapeze.figure.Figures} decides what a figure holds, and needs no running toolkit.
 * {@link org.trapeze.figure.FigureView} draws it on ChartFX, for the window and for export alike.
 */
@Internal
@NullMarked
package org.trapeze.figure;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
