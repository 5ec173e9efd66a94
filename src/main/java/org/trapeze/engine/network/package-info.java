/**
 * The network engine: a network simplex and searches over its potentials, all in whole numbers.
 *
 * <p>Within this package and those below it, a quantity is <em>signed</em>: y is +a at a source and
 * −b at a destination. Potentials π satisfy π_i − π_j ≤ c_ij on every open arc, with equality on
 * the arcs of a basis, so that the optimal cost of a scenario is the greatest Σ y·π.
 */
@Internal
@NullMarked
package org.trapeze.engine.network;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
