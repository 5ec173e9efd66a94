package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.io.report.FlowTables;
import org.trapeze.io.report.RouteFlow;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.RouteUse;
import org.trapeze.sweep.Flows;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The open routes at the chosen level, sorted and filtered by their use, degree and amount. */
final class RouteListViewModel {

  /** So many routes are taken in at a glance. */
  private static final int FEW_ROUTES = 12;

  final ObjectProperty<RouteFacts.UseFilter> use =
      new SimpleObjectProperty<>(RouteFacts.UseFilter.ANY);
  final StringProperty name = new SimpleStringProperty("");
  final TypedNumber degree = new TypedNumber();
  final TypedNumber amount = new TypedNumber();
  final ObjectProperty<RouteFacts.Order> order = new SimpleObjectProperty<>(RouteFacts.Order.USE);
  final BooleanProperty reversed = new SimpleBooleanProperty();
  final ObservableValue<Table<RouteFlow>> table;

  /** Counts the routes of each use, or says why that is not known. */
  final ObservableValue<String> summary;

  /** Says what the outer envelope is, while the list has it. */
  final ObservableValue<String> explanation;

  /** Whether the filters are on show: the list is long, or they leave something out. */
  final ObservableValue<Boolean> filtered;

  private final ResultSelection selection;
  private final ChosenLevel level;
  private final ObservableValue<List<RouteFacts>> ranked;

  RouteListViewModel(ShownResult shown, ChosenLevel level) {
    this.level = level;
    selection = shown.selection;
    ranked = shown.derive(this::ranked, List.of(), level.rowProperty());
    table =
        shown.derive(
            solved -> table(shown.withShownFlows(solved)),
            Controls.emptyTable(),
            selection.outer,
            ranked,
            use,
            name,
            degree.text,
            amount.text,
            order,
            reversed);
    summary = shown.derive(this::summary, "", table);
    filtered =
        shown.derive(
            solved ->
                ranked.getValue().size() > FEW_ROUTES
                    || table.getValue().size() < ranked.getValue().size(),
            false,
            ranked,
            table);
    explanation =
        shown.derive(
            solved ->
                hasRoutes(solved) && shown.withShownFlows(solved).flows().hasOuter()
                    ? Terms.OUTER_ENVELOPE
                    : "",
            "",
            level.rowProperty(),
            selection.outer);
    order.subscribe(any -> reversed.set(false));
  }

  /** Sorts by a column, or turns the order round if the list is already sorted by it. */
  void sortBy(String heading) {
    RouteFacts.Order.ofHeading(heading)
        .ifPresent(
            wanted -> {
              reversed.set(wanted == order.get() && !reversed.get());
              order.set(wanted);
            });
  }

  /** Shows a row's route enlarged. */
  void open(int row) {
    selection.pick(new Pick.OfRoute(table.getValue().rows().get(row).route()));
  }

  /** Drops the filters, which mean nothing to another problem. */
  void showAll() {
    use.set(RouteFacts.UseFilter.ANY);
    Stream.of(name, degree.text, amount.text).forEach(text -> text.set(""));
  }

  private boolean hasRoutes(SolvedProblem solved) {
    return solved.definedFlows() != Flows.NONE
        && !(level.row(solved).level().orElse(null) instanceof Level.Infeasible);
  }

  private List<RouteFacts> ranked(SolvedProblem solved) {
    return hasRoutes(solved) ? RouteFacts.ranked(solved.result(), level.row(solved)) : List.of();
  }

  private Table<RouteFlow> table(SolvedProblem solved) {
    List<RouteFacts> all = ranked.getValue();
    if (all.isEmpty()) {
      return Controls.emptyTable();
    }
    double leastDegree = degree.value().orElse(0);
    double leastAmount = amount.value().orElse(0);
    List<Route> listed =
        all.stream()
            .filter(use.get()::passes)
            .filter(route -> leastDegree <= 0 || route.degree() >= leastDegree)
            .filter(route -> leastAmount <= 0 || route.amount() >= leastAmount)
            .filter(route -> name.get().isBlank() || route.hasInName(name.get()))
            .sorted(order.get().comparator())
            .map(RouteFacts::route)
            .collect(Collectors.toCollection(ArrayList::new));
    if (reversed.get()) {
      Collections.reverse(listed);
    }
    return new FlowTables(solved.reported()).atLevel(level.row(solved), listed);
  }

  private String summary(SolvedProblem solved) {
    if (!solved.problem().objective().hasFlows()) {
      return Sentence.of(Terms.NO_RATIO_FLOWS);
    }
    Flows flows = solved.definedFlows();
    if (flows == Flows.NONE) {
      return solved.whyNoFlows();
    }
    if (!hasRoutes(solved)) {
      return "No scenario is feasible at this level.";
    }
    Optional<String> fault = degree.fault().or(amount::fault);
    if (fault.isPresent()) {
      return "A filter is ignored: " + fault.get() + ".";
    }
    int listed = table.getValue().size();
    return (flows.hasExact()
            ? at(solved)
                + count(ranked.getValue())
                + (level.isPending(solved) ? " Still at work…" : "")
            : "To see which routes are used, choose the exact envelope under Solve, Flows.")
        + (listed < ranked.getValue().size() ? " The filter leaves " + listed + "." : "");
  }

  private String at(SolvedProblem solved) {
    Pick.OfEnd end = selection.end.get();
    String curve = solved.problem().isIntuitionistic() ? " of " + Terms.symbol(end.curve()) : "";
    return solved.problem().isCrisp() ? "" : "At α = " + SCREEN.number(end.alpha()) + curve + ", ";
  }

  private static String count(List<RouteFacts> routes) {
    Map<RouteUse, Integer> counts = new LinkedHashMap<>();
    routes.forEach(route -> counts.merge(route.use(), 1, Integer::sum));
    return Sentence.count(routes.size(), "open route")
        + counts.entrySet().stream()
            .map(entry -> SCREEN.number(entry.getValue()) + " " + Terms.use(entry.getKey()))
            .collect(Collectors.joining(", ", counts.isEmpty() ? "" : ": ", "."));
  }
}
