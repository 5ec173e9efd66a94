/**
 * The typed notation of cells, such as {@code (1, 4, 9)} and {@code 12 ± 2}, read and printed.
 * {@code Notation} handles one cell by itself, and {@code Conventions} a cell of a table.
 *
 * <p>A cell is read in three steps:
 *
 * <ol>
 *   <li>{@code CandidateParses} tries each {@code Punctuation}. For each, {@code CellGrammar} and
 *       {@code NumberScanner} split the text into lists of numbers.
 *   <li>{@code NumberAssembler} makes a number of those lists, or {@code Diagnosis} says why not.
 *   <li>If several parses remain, the user's {@code NotationChoices} or the {@code
 *       PunctuationEvidence} of the other cells picks one.
 * </ol>
 */
@Internal
@NullMarked
package org.trapeze.fuzzy.notation;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
