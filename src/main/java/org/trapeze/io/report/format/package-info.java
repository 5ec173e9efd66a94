/**
 * Tables that are described once, and the writers that set them in each format: plain text, LaTeX,
 * HTML, JSON, spreadsheets and the clipboard. Start at {@link org.trapeze.io.report.format.Table}.
 */
@Internal
@NullMarked
package org.trapeze.io.report.format;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
