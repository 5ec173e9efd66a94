/** Splits text and workbooks into grids of cells, and writes rows of cells in those formats. */
@Internal
@NullMarked
package org.trapeze.io.table.format;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
