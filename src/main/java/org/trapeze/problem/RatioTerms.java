package org.trapeze.problem;

/**
 * What the ratio (c·x + θ)/(d·x + β) adds to the costs c.
 *
 * @param <R> the table of denominators: fuzzy in a problem, crisp in a scenario
 * @param <N> a number, likewise
 * @param denominators d, for each route
 * @param fixedCost θ
 * @param fixedDenominator β
 */
public record RatioTerms<R, N>(R denominators, N fixedCost, N fixedDenominator) {}
