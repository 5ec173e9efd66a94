/**
 * Reads a problem from a table in any layout. {@link org.trapeze.io.table.TableSource} is the way
 * in.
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
 * <i>leg</i> is a matrix, or a column of a list, whose numbers belong to routes between named
 * places. A <i>layout</i> says which cell holds each number of the problem, and an
 * <i>interpretation</i> is a layout with the evidence for it.
 *
 * <p>{@code TableReader} takes a file's grids to a draft in five steps:
 *
 * <ol>
 *   <li>{@code GivenRanges} looks up the ranges and files that the user points at.
 *   <li>{@code SheetContents} gathers what the sheets hold: each {@code Block} of numbers, each
 *       {@code HeadedBlock}, which may have blanks, and each {@code RouteList}. These give the
 *       candidates: a {@code CellMatrix}, a {@code QuantityLine} or a {@code Leg}.
 *   <li>{@code LayoutSearch} lets four searches add to one ranked list of {@code Interpretations}.
 *       If several come first, the file is refused with the options that choose each.
 *       <ul>
 *         <li>{@code StandardTable} reads the layout above by its shape alone. If that uses every
 *             number, no other search runs.
 *         <li>{@code TableSearch} gives each matrix ({@code Pairing}) and each list of routes
 *             ({@code RouteListReader}) the supplies and demands that fit it.
 *         <li>{@code NetworkSearch} joins legs by their names into a {@code RouteGraph}, and {@code
 *             NetworkPlaces} gives its places their roles from each {@code PlaceList}.
 *         <li>{@code UnlabelledSearch} goes by the lengths of the lines, if nothing else fits.
 *       </ul>
 *   <li>{@code NumberAudit} goes through the {@code Leftovers}. It reads them as {@code
 *       RouteLimits} or {@code Penalties}, passes over those with {@code Explanations}, refuses the
 *       file, or warns.
 *   <li>{@code LayoutReader} copies the layout's cells into a draft, as costs or as profits by the
 *       {@code ObjectiveChoice}, and adds the {@code CellWarnings}.
 * </ol>
 */
@Internal
@NullMarked
package org.trapeze.io.table;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
