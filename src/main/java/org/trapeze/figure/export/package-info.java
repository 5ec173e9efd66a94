/**
 * Writes figures to files. {@code PrintableFigure} lays one out once, as a {@code PageLayout},
 * which {@code ImageFormat} writes as PNG, SVG or PDF. {@code HtmlReport} puts figures into a
 * report.
 */
@Internal
@NullMarked
package org.trapeze.figure.export;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
