package org.trapeze.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.GridLimits;

/**
 * Where a pasted block goes. Its last row may be demands and its last column supplies; those go to
 * the table's own, and the table grows to take the rest.
 *
 * @param quantities the axes along which the block ends in supplies or demands
 */
record PastePlacement(PastedBlock block, EditorSheet sheet, Set<Axis> quantities) {
  static final String GROW = "Grow the table";
  static final String KEEP = "Keep the size";
  static final String ROUTES = "Take it all as routes";
  static final String IMPORT = "Open the import view";

  PastePlacement {
    quantities = quantities.stream().filter(block::spans).collect(Collectors.toSet());
  }

  /**
   * Settles it from the block itself, and asks only when that leaves two interpretations.
   *
   * @param importView is run, and nothing is placed, if the user would rather point at the parts
   */
  static Optional<PastePlacement> infer(
      PastedBlock block, EditorSheet sheet, Dialogs dialogs, Runnable importView) {

    if (block.hasNames()) {
      return unlessImported(
              importView,
              dialogs.ask(
                  "The pasted table has names, but no supplies and demands were found",
                  "Take its numbers as routes and type the rest, or point at the supplies and demands in the import view.",
                  List.of(ROUTES, IMPORT)))
          .map(
              answer ->
                  new PastePlacement(
                      new PastedBlock(block.texts(), new CellPosition(0, 0)), sheet, Set.of()));
    }
    CellPosition corner = block.area().bottomRight();
    PastePlacement asItFalls = new PastePlacement(block, sheet, sheet.edgesAt(corner));
    PastePlacement asRoutes = new PastePlacement(block, sheet, Set.of());
    PastePlacement withBoth = new PastePlacement(block, sheet, Set.of(Axis.values()));
    if (corner.row() == 0 || corner.column() == 0) {
      return Optional.of(block.text(corner).matches("(?i)supply|demand") ? withBoth : asRoutes);
    }
    if (!sheet.edgesAt(block.origin()).isEmpty()) {
      return Optional.of(block.text(corner).isEmpty() ? asItFalls : asRoutes);
    }
    boolean overflows = !sheet.all().contains(corner);
    if (!overflows
        && asItFalls.quantities.isEmpty()
        && !(block.hasOpenCorner() && sheet.isBlank())) {
      return Optional.of(asRoutes);
    }
    if (block.hasOpenCorner() || overflows) {
      return Optional.of(block.hasOpenCorner() ? withBoth : asRoutes);
    }
    String ends =
        asItFalls.quantities.stream()
            .sorted()
            .map(
                axis ->
                    axis == Axis.SOURCES
                        ? "its last row as demands"
                        : "its last column as supplies")
            .collect(Collectors.joining(" and "));
    return unlessImported(
            importView,
            dialogs.ask(
                "Is the pasted block all routes?",
                "Grow the table to take it all as routes, or keep the size and take "
                    + ends
                    + ". If it is a whole problem, use the import view.",
                List.of(GROW, KEEP, IMPORT)))
        .map(answer -> answer.equals(KEEP) ? asItFalls : asRoutes);
  }

  private static Optional<String> unlessImported(Runnable importView, Optional<String> answer) {
    if (answer.equals(Optional.of(IMPORT))) {
      importView.run();
      return Optional.empty();
    }
    return answer;
  }

  /** Returns whether nothing of the open problem's numbers would be left. */
  boolean coversEveryNumber() {
    return sheet.draft().isTable()
        && quantities.size() == 2
        && block.area().equals(sheet.numbers());
  }

  /** Says why the block cannot go here, if it cannot. */
  Optional<String> refusal() {
    for (Axis axis : sheet.edgesAt(block.origin())) {
      if (block.spans(axis)) {
        String what =
            axis == Axis.SOURCES
                ? "row can be pasted into Demand"
                : "column can be pasted into Supply";
        return Optional.of("Only one " + what + ". Select a route to paste more.");
      }
    }
    if (!sheet.draft().places().depots().isEmpty()
        && needed(Axis.SOURCES) > sheet.count(Axis.SOURCES)) {
      return Optional.of(
          "The block runs past the last depot. Add the sources or depots that it needs first.");
    }
    return GridLimits.refusal(
        sheet.draft(),
        needed(Axis.SOURCES) - sheet.count(Axis.SOURCES),
        needed(Axis.DESTINATIONS) - sheet.count(Axis.DESTINATIONS));
  }

  private int needed(Axis axis) {
    int end = axis.line(block.area().bottomRight());
    boolean endsOnQuantities =
        quantities.contains(axis) || sheet.edgesAt(block.origin()).contains(axis);
    int depots = sheet.draft().places().depots().size();
    int taken = (endsOnQuantities ? end - 1 : end) - depots;
    // A block with its own names, or its own supplies and demands, gives a blank table its size.
    boolean complete = block.hasNames() || quantities.size() == 2;
    return complete && sheet.isBlank() ? taken : Math.max(sheet.count(axis), taken);
  }

  /** Returns the table at the size that the block needs. */
  EditorSheet grown() {
    return new EditorSheet(
        new DraftEdit(sheet.draft())
            .resize(needed(Axis.SOURCES), needed(Axis.DESTINATIONS))
            .draft(),
        sheet.layer());
  }

  /** Returns the cell of the grown table that takes a cell of the block. */
  CellPosition target(CellPosition cell, EditorSheet grown) {
    CellPosition target = cell;
    for (Axis axis : quantities) {
      if (axis.line(cell) == axis.line(block.area().bottomRight())) {
        target = axis.onLine(target, axis.line(grown.last()));
      }
    }
    return target;
  }
}
