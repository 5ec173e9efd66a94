/**
 * A sheet as a {@code Grid} of cells with addresses, whichever format it came from. {@code
 * CellKind} says what one cell looks like, and {@code Label} what its words mean. {@code
 * JoinedSheet} puts each number that is spread over several cells into one.
 */
@Internal
@NullMarked
package org.trapeze.io.table.grid;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
