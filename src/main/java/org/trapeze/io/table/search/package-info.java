/** Finds where the grids of a file keep the numbers of a problem. */
@Internal
@NullMarked
package org.trapeze.io.table.search;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
