/**
 * Reads a problem from a table in any layout. {@link org.trapeze.io.table.TableSource} is the way
 * in, and the work passes through the packages below this one:
 *
 * <ol>
 *   <li>{@code format} splits a file into the cells of a {@code grid}, where each number that is
 *       spread over several cells is joined into one.
 *   <li>{@code search} ranks the readings that fit, and accounts for the numbers that they leave.
 *   <li>This package takes the problem from the one reading that is left, or names the choice.
 * </ol>
 *
 * <pre>
 *   Freight per ton                     caption
 *            Graz   Pécs   Supply       heads, of which Supply is a label and the others are names
 *   Niš         8     12       70
 *   Arad        9      5       60
 *   Demand     40     80
 * </pre>
 *
 * <p>All eight numbers form one <i>block</i>. A <i>line</i> is a row or a column of it. The lines
 * headed Supply and Demand are its <i>margins</i>, and the four costs are its <i>matrix</i>. A
 * <i>layout</i> says which cell holds each cost, supply and demand.
 */
@Internal
@NullMarked
package org.trapeze.io.table;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
