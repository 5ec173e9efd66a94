/**
 * What any figure is made of, and how it is laid out; nothing here knows how to plot a result.
 * Start at {@code Figure}, whose {@code Content} gives a {@code Drawing}, and at {@code
 * FigureLayout}, which places that among the title, the axes, the legend and the notes.
 */
@Internal
@NullMarked
package org.trapeze.figure.drawing;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
