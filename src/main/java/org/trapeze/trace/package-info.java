/**
 * Traces a result's curves between its levels. {@link org.trapeze.trace.Tracer} is the way in, and
 * {@code TracedSweep} shares one time limit between a sweep and its tracing.
 *
 * <p>The cost gets formulas ({@code CurveFormulas}): between two kinks the data are linear in α, so
 * each witness extends to a {@code LinearPlan} with a quadratic cost, and the curve is an envelope
 * of those. The flows, and an objective without a formula, get lines: a {@code Refinement} solves
 * ever more levels through a {@code Sampler}.
 */
@NullMarked
package org.trapeze.trace;

import org.jspecify.annotations.NullMarked;
