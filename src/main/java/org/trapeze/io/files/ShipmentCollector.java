package org.trapeze.io.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Row;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Collects the shipments of one sheet, and every fault in it. */
final class ShipmentCollector {
  private static final int MOST_FAULTS = 8;

  private final Problem problem;
  private final PlaceNames sources;
  private final PlaceNames destinations;
  private final Conventions conventions;
  private final List<Shipment> shipments = new ArrayList<>();
  private final Map<Route, Cell> cells = new HashMap<>();
  private final Set<String> faults = new LinkedHashSet<>();

  ShipmentCollector(Problem problem, Grid grid, NotationChoices choices) {
    this.problem = problem;
    sources = PlaceNames.ofSources(problem);
    destinations = PlaceNames.ofDestinations(problem);
    Iterable<String> numbers =
        () ->
            grid.cells()
                .filter(cell -> cell.isNumber() && !cell.isStored())
                .map(Cell::text)
                .iterator();
    conventions = Conventions.of(numbers, grid.dialect(), choices);
  }

  PlaceNames sources() {
    return sources;
  }

  PlaceNames destinations() {
    return destinations;
  }

  /** Runs one step, and notes its refusal so that the next step can go on. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (FileException fault) {
      faults.add(fault.getMessage());
    }
  }

  /** Takes a cell as the amount on a route. A blank, a dash and M all mean nothing shipped. */
  void ship(int source, int destination, Cell cell) {
    Route route = new Route(source, destination);
    String where = cell.describe() + " (" + Terms.route(problem, route) + "): ";
    Cell earlier = cells.putIfAbsent(route, cell);
    if (earlier != null) {
      throw new FileException(where + "that route is already in " + earlier.address());
    }
    double amount = amount(cell, where);
    // Infinity may mark a closed route, as M does. On an open one it cannot mean nothing.
    if (cell.text().matches("(?i)\\+?(∞|inf(inity)?)")
        && problem.costs().get(source, destination).isPresent()) {
      throw new FileException(where + "an amount must be finite");
    }
    if (amount < 0) {
      throw new FileException(where + "an amount cannot be negative");
    }
    if (amount > 0 && problem.costs().get(source, destination).isEmpty()) {
      throw new FileException(
          where
              + (problem.network().isListed()
                  ? "the problem has no such route"
                  : "that route is closed"));
    }
    shipments.add(new Shipment(source, destination, amount));
  }

  private double amount(Cell cell, String where) {
    if (cell.isEmpty() || cell.text().matches("\\p{Pd}{1,3}|−")) {
      return 0;
    }
    Parsed parsed = cell.isStored() ? Notation.parse(cell.text()) : conventions.parse(cell.text());
    if (parsed instanceof Parsed.Refused refused) {
      throw new FileException(where + refused.cause());
    }
    if (!(parsed instanceof Parsed.Value value)) {
      return 0;
    }
    if (!value.number().isCrisp()) {
      throw new FileException(where + "an amount must be a plain number");
    }
    return value.number().middle();
  }

  /**
   * Passes over a row that holds no amount, unless it looks like a shipment that was not split into
   * cells: it then ends in a digit, or has a digit and starts with a source's name.
   */
  void passOver(Row row) {
    String text = row.last().text();
    boolean endsInAnAmount = Character.isDigit(text.charAt(text.length() - 1));
    boolean startsWithASource =
        text.chars().anyMatch(Character::isDigit) && sources.anyStarts(row.first().text());
    if (startsWithASource || (endsInAnAmount && !PlanMatrix.isMargin(row.first()))) {
      faults.add(
          "line %d is %s, which is not split into cells as the other lines are; separate its parts in the same way"
              .formatted(row.index() + 1, Excerpt.quoted(row.first().text())));
    }
  }

  /** Refuses the sheet if anything was wrong so far. */
  void requireSound() {
    if (!faults.isEmpty()) {
      List<String> lines = new ArrayList<>(faults.stream().limit(MOST_FAULTS).toList());
      if (faults.size() > MOST_FAULTS) {
        lines.add("and " + Sentence.count(faults.size() - MOST_FAULTS, "more fault"));
      }
      throw new FileException(String.join("\n", lines));
    }
  }

  Plan toPlan() {
    requireSound();
    return new Plan(shipments);
  }
}
