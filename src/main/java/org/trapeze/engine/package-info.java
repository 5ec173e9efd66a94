/**
 * What an {@link Engine} promises, and what both engines share.
 *
 * <p>Engines work in whole numbers, so that sums compare exactly. {@link WholeQuantities} and
 * {@link WholeCosts} convert a box, and a {@link BalancedForm} turns one of its disjuncts into
 * nodes and arcs and translates plans back. A {@link Deadline} ends a search, and {@link
 * ParallelJobs} runs all work on several threads.
 */
@Internal
@NullMarked
package org.trapeze.engine;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
