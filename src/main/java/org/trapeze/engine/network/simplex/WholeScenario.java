package org.trapeze.engine.network.simplex;

/**
 * One signed quantity for each node and one capacity for each listed arc, in whole units. Nobody
 * changes the arrays.
 */
public final class WholeScenario {
  public final long[] quantities;
  public final long[] capacities;

  public WholeScenario(long[] quantities, long[] capacities) {
    this.quantities = quantities;
    this.capacities = capacities;
  }

  /** Returns the scenario of a table, which has no capacities. */
  public static WholeScenario ofTable(long[] quantities) {
    return new WholeScenario(quantities, new long[0]);
  }
}
