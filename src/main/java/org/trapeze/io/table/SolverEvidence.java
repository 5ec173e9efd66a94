package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.CellFormulas;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.SolverModel;

/** What a workbook's formulas and Solver's settings say about its blocks of numbers. */
final class SolverEvidence {
  private final List<Grid> sheets;
  private final CellFormulas formulas;
  private final List<CellRange> variables;
  private final List<CellRange> objectiveInputs;

  /** Takes all sheets of one file. */
  SolverEvidence(List<Grid> sheets) {
    this.sheets = sheets;
    formulas = sheets.get(0).info().formulas();
    variables = models().flatMap(model -> model.variables().stream()).toList();
    objectiveInputs =
        models()
            .flatMap(model -> model.objective().stream())
            .flatMap(cell -> formulas.inputsOf(cell).stream())
            .toList();
  }

  private Stream<SolverModel> models() {
    return sheets.stream().map(sheet -> sheet.info().solver());
  }

  List<CellRange> variables() {
    return variables;
  }

  CellFormulas formulas() {
    return formulas;
  }

  Optional<Grid> sheetOf(CellRange range) {
    return sheets.stream().filter(range::isOn).findFirst();
  }

  /** Returns whether Solver changes these cells, or they are computed from those that it does. */
  boolean isOutput(CellRange range) {
    return variables.stream().anyMatch(range::overlaps) || formulas.derives(range, variables);
  }

  /** Returns whether Solver's objective is computed from these cells. */
  boolean isInObjective(CellRange range) {
    return objectiveInputs.stream().anyMatch(range::overlaps);
  }

  /** Returns whether these cells limit those that Solver changes. */
  boolean isBound(CellRange range) {
    return models()
        .flatMap(model -> model.bounds().stream())
        .filter(bound -> variables.stream().anyMatch(bound.cells()::overlaps))
        .anyMatch(bound -> CellRange.parse(bound.limit()).filter(range::overlaps).isPresent());
  }

  /**
   * Returns the models whose objective has these costs, or else whose cells are their shipments.
   */
  Stream<SolverModel> modelsOf(Layout layout) {
    return models().filter(model -> hasCosts(model, layout.ranges().legs()));
  }

  private boolean hasCosts(SolverModel model, List<CellRange> legs) {
    Optional<CellRange> objective =
        model.objective().filter(cell -> !formulas.inputsOf(cell).isEmpty());
    return objective.isPresent()
        ? formulas.derives(objective.get(), legs)
        : model.variables().stream()
            .anyMatch(cells -> legs.stream().anyMatch(costs -> areShipmentsOf(cells, costs)));
  }

  /** Returns whether the cells have the shape of the costs, and no other names than those. */
  boolean areShipmentsOf(CellRange cells, CellRange costs) {
    return cells.height() == costs.height()
        && cells.width() == costs.width()
        && (cells.width() == 1 || namesAgree(cells, costs, Direction.ROW))
        && (cells.height() == 1 || namesAgree(cells, costs, Direction.COLUMN));
  }

  private boolean namesAgree(CellRange one, CellRange other, Direction direction) {
    List<String> these = names(one, direction);
    List<String> those = names(other, direction);
    return these.isEmpty() || those.isEmpty() || these.equals(those);
  }

  private List<String> names(CellRange range, Direction direction) {
    return sheetOf(range).stream()
        .flatMap(sheet -> CellMatrix.of(sheet, range).names(direction, line -> true).stream())
        .map(Names::key)
        .toList();
  }
}
