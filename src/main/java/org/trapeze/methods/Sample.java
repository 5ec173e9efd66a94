package org.trapeze.methods;

import org.trapeze.problem.Plan;

/**
 * One drawn scenario, solved.
 *
 * @param value its optimal cost, profit or ratio
 * @param membership the least µ among its parameters
 * @param nonMembership the greatest ν among them
 * @param plan an optimal plan
 * @param unmetDemand how much of its demand the plan leaves unmet, for lack of supply or at a
 *     penalty
 */
public record Sample(
    double value, double membership, double nonMembership, Plan plan, double unmetDemand) {}
