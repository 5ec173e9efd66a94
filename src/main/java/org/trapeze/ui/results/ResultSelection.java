package org.trapeze.ui.results;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Network;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Terms;

/** What the user is looking at. Every figure and table shares it. */
final class ResultSelection {
  /** The level of the range that the answer states. */
  private static final double FIRST_LEVEL = 0;

  final ObjectProperty<ResultView> view = new SimpleObjectProperty<>(ResultView.ANSWER);

  /** The tab of the view. Setting it opens the view that was last open there. */
  final ObjectProperty<ResultTab> tab = new SimpleObjectProperty<>(ResultTab.ANSWER);

  final ObjectProperty<Optional<Route>> route = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Pick.OfEnd> end =
      new SimpleObjectProperty<>(new Pick.OfEnd(Curve.MEMBERSHIP, FIRST_LEVEL, Side.MAX));

  /** Whether routes show the paper's outer envelope beside what optimal plans ship. */
  final BooleanProperty outer = new SimpleBooleanProperty();

  /** The answer shows a recommended plan, until the user chooses an end there. */
  final BooleanProperty plausible = new SimpleBooleanProperty(true);

  /** The route that the view is about, or nothing for the objective and the whole matrix. */
  final ObservableValue<Optional<Route>> subject =
      Bindings.createObjectBinding(
          () -> route.get().filter(any -> view.get().followsRoute()), view, route);

  /** Whether the view has the scenario of an end, or the plausible plan, under it. */
  final ObservableValue<Boolean> showsWitness =
      Bindings.createBooleanBinding(
          () ->
              switch (view.get()) {
                case ANSWER, LEVELS -> true;
                case ROUTE_PLOTS -> route.get().isPresent();
                default -> false;
              },
          view,
          route);

  private final Map<ResultTab, ResultView> lastViews = new EnumMap<>(ResultTab.class);
  private final ObjectProperty<Set<ResultView>> useful =
      new SimpleObjectProperty<>(EnumSet.allOf(ResultView.class));
  private Objective objective = Objective.COST;
  private List<Double> alphas = List.of();

  ResultSelection() {
    view.subscribe(
        open -> {
          lastViews.put(open.tab, open);
          tab.set(open.tab);
        });
    tab.subscribe(
        open ->
            view.set(
                open == view.get().tab ? view.get() : usefulIn(open).orElse(open.views().get(0))));
  }

  private Optional<ResultView> usefulIn(ResultTab wanted) {
    return Stream.concat(Stream.ofNullable(lastViews.get(wanted)), wanted.views().stream())
        .filter(useful.get()::contains)
        .findFirst();
  }

  /**
   * Returns whether at least so many of the views are on offer. A view is on offer if it suits the
   * result, or is open.
   */
  ObservableValue<Boolean> offers(int least, List<ResultView> views) {
    return useful.flatMap(
        all ->
            view.map(
                open ->
                    views.stream().filter(one -> one == open || all.contains(one)).count()
                        >= least));
  }

  /**
   * Offers the views that suit the result, and leaves the open one if it does not. Until a sweep
   * knows its shortfall, that view stays as it was.
   */
  void offerViewsOf(Result result) {
    Problem problem = result.problem();
    boolean goesShort =
        result
            .shortfall(problem.curves().get(problem.curves().size() - 1))
            .map(shortfall -> shortfall.bottleneck().isPresent())
            .orElse(useful.get().contains(ResultView.SHORTFALL));
    Set<ResultView> views = EnumSet.allOf(ResultView.class);
    views.removeIf(one -> !one.suits(problem) || (one == ResultView.SHORTFALL && !goesShort));
    if (!views.equals(useful.get())) {
      useful.set(views);
      if (!views.contains(view.get())) {
        view.set(usefulIn(tab.get()).orElse(ResultView.ANSWER));
      }
    }
  }

  ObservableValue<Boolean> isOpen(ResultView wanted) {
    return view.map(open -> open == wanted);
  }

  ObservableValue<Boolean> isOpen(ResultTab wanted) {
    return view.map(open -> open.tab == wanted);
  }

  /** Acts on a click in a figure. */
  void pick(Pick pick) {
    if (pick instanceof Pick.OfEnd chosen) {
      move(chosen);
      if (view.get() == ResultView.ANSWER) {
        plausible.set(false);
      }
    } else if (pick instanceof Pick.OfRoute chosen) {
      route.set(Optional.of(chosen.route()));
      view.set(ResultView.ROUTE_PLOTS);
    }
  }

  void chooseLevel(Curve curve, double alpha) {
    pick(new Pick.OfEnd(curve, alpha, end.get().side()));
  }

  void chooseSide(Side side) {
    pick(new Pick.OfEnd(end.get().curve(), end.get().alpha(), side));
  }

  /** Goes back to the plausible plan, the answer's level and no route, for another problem. */
  void startAfresh() {
    leaveRoute();
    plausible.set(true);
    move(new Pick.OfEnd(Curve.MEMBERSHIP, FIRST_LEVEL, Terms.worstCase(objective)));
  }

  void leaveRoute() {
    route.set(Optional.empty());
  }

  /**
   * Keeps as much of the selection as the next result has. Another objective starts at its worst
   * case, and other levels start at the nearest of them.
   */
  void fitTo(SolvedProblem solved) {
    Problem problem = solved.problem();
    if (route.get().filter(chosen -> !exists(chosen, problem)).isPresent()) {
      leaveRoute();
    }
    Pick.OfEnd now = end.get();
    move(
        new Pick.OfEnd(
            problem.curves().contains(now.curve()) ? now.curve() : Curve.MEMBERSHIP,
            alphas.equals(solved.options().alphas())
                ? now.alpha()
                : solved.nearestLevel(now.alpha()),
            problem.objective() == objective ? now.side() : Terms.worstCase(problem.objective())));
    objective = problem.objective();
    alphas = solved.options().alphas();
  }

  private static boolean exists(Route route, Problem problem) {
    Network network = problem.network();
    return route.source() < network.rows()
        && route.destination() < network.columns()
        && network.route(route) != Network.NO_ROUTE
        && problem.objective().hasFlows();
  }

  private void move(Pick.OfEnd next) {
    if (!next.equals(end.get())) {
      end.set(next);
    }
  }
}
