/** Problems laid out as tables: CSV, TSV, workbooks and the clipboard, which share one reader. */
@Internal
@NullMarked
package org.trapeze.io.table;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
