/**
 * Algorithm 1 of the paper: solves a problem at every level of its curves. {@link
 * org.trapeze.sweep.Sweep} is the way in.
 *
 * <p>A {@code SweepState} holds what is known, as one {@code LevelState} for each box, and a {@code
 * Schedule} decides what to work on next. A {@code LevelSubproblem} turns a cost, a profit or a
 * ratio into the costs that engines minimise, and checks their answers. {@code BoxSolver} solves a
 * single box for the packages above.
 */
@NullMarked
package org.trapeze.sweep;

import org.jspecify.annotations.NullMarked;
