/**
 * The formats of tables. {@code TextReader} splits CSV, columns of spaces, Markdown and LaTeX into
 * grids, and {@code WorkbookReader} does the same for XLSX. {@code DelimitedText} and {@code
 * WorkbookWriter} write rows of {@code Entry} cells. Nothing here knows where a problem lies.
 */
@Internal
@NullMarked
package org.trapeze.io.table.format;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
