package org.trapeze.io.table.grid;

import java.util.List;
import java.util.Optional;

/**
 * What Excel's Solver is set to do on one sheet.
 *
 * @param variables the cells that it changes, which are never costs
 * @param objective the cell that it makes least or greatest
 * @param maximises whether it makes that cell greatest
 * @param bounds its constraints of the kinds ≤ and ≥
 */
public record SolverModel(
    List<CellRange> variables,
    Optional<CellRange> objective,
    boolean maximises,
    List<Bound> bounds) {
  /** A sheet on which Solver was never used. */
  public static final SolverModel NONE =
      new SolverModel(List.of(), Optional.empty(), false, List.of());

  /**
   * One constraint.
   *
   * @param cells those that it bounds
   * @param upper whether it bounds them from above
   * @param limit a range, or a number, as it is written
   */
  public record Bound(CellRange cells, boolean upper, String limit) {}
}
