/**
 * Branch and bound on the potentials of a box, for its two hard questions. {@link
 * WorstCostBranchAndBound} finds the worst cost, and {@link ArcBranchAndBound} the exact flows, by
 * one {@link EndSearch} for each form. Both use {@link DifferenceConstraints} to tell which arcs an
 * optimal plan can use together.
 *
 * <p>For the worst cost, a box has one or two balanced forms ({@link FormSearch}), and a form one
 * or more connected components ({@link ComponentSearch}). A component is one {@link Subnetwork}, or
 * with forbidden routes several, and each of those has a search tree. The trees advance together in
 * {@link Rounds}, whose {@link SearchTask}s each dive below one branch.
 *
 * <p>A tree's {@link Relaxation} is the {@link IntervalRelaxation} in a table, the {@link
 * DifferenceRelaxation} in a listed network or where that does not suit, and the {@link
 * ReferenceRelaxation} in a large listed network. The last two use signed quantities and potentials
 * π. The first treats sources and destinations alike, as the textbook's u–v method does: a quantity
 * q has no sign, and p_i + p_j ≤ c_ij, so p is π at a source and −π at a destination.
 */
@Internal
@NullMarked
package org.trapeze.engine.network.search;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
