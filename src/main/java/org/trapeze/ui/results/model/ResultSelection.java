package org.trapeze.ui.results.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.model.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Network;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Side;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Terms;

/** What the user is looking at. Every figure and table shares it. */
public final class ResultSelection {
  private static final double FIRST_LEVEL = 0.5;

  public final ObjectProperty<ResultView> view = new SimpleObjectProperty<>(ResultView.ANSWER);

  /** The tab of the view. Setting it opens the view that was last open there. */
  public final ObjectProperty<ResultTab> tab = new SimpleObjectProperty<>(ResultTab.ANSWER);

  public final ObjectProperty<Optional<Route>> route = new SimpleObjectProperty<>(Optional.empty());
  public final ObjectProperty<Pick.OfEnd> end =
      new SimpleObjectProperty<>(new Pick.OfEnd(Curve.MEMBERSHIP, FIRST_LEVEL, Side.MAX));

  /** The answer shows the plausible plan, until the user chooses an end there. */
  public final BooleanProperty plausible = new SimpleBooleanProperty(true);

  /** The route that the view is about, or nothing for the objective and the whole matrix. */
  public final ObservableValue<Optional<Route>> subject =
      Bindings.createObjectBinding(
          () -> route.get().filter(any -> view.get().followsRoute()), view, route);

  /** Whether the view has the scenario of an end, or the plausible plan, under it. */
  public final ObservableValue<Boolean> showsWitness =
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
  private Objective objective = Objective.COST;
  private List<Double> alphas = List.of();

  ResultSelection() {
    view.subscribe(
        open -> {
          lastViews.put(open.tab, open);
          tab.set(open.tab);
        });
    tab.subscribe(open -> view.set(lastViews.getOrDefault(open, open.views().get(0))));
  }

  public ObservableValue<Boolean> isOpen(ResultView wanted) {
    return view.map(open -> open == wanted);
  }

  public ObservableValue<Boolean> isOpen(ResultTab wanted) {
    return view.map(open -> open.tab == wanted);
  }

  /** Acts on a click in a figure. */
  public void pick(Pick pick) {
    if (pick instanceof Pick.OfEnd chosen) {
      move(chosen);
      if (view.get() == ResultView.ANSWER) {
        plausible.set(false);
      }
    } else if (pick instanceof Pick.OfRoute cell) {
      route.set(Optional.of(cell.route()));
      view.set(ResultView.ROUTE_PLOTS);
    }
  }

  public void chooseLevel(Curve curve, double alpha) {
    pick(new Pick.OfEnd(curve, alpha, end.get().side()));
  }

  public void chooseSide(Side side) {
    pick(new Pick.OfEnd(end.get().curve(), end.get().alpha(), side));
  }

  /** Goes back to the plausible plan, the middle level and no route, for another problem. */
  public void startAfresh() {
    leaveRoute();
    plausible.set(true);
    move(new Pick.OfEnd(Curve.MEMBERSHIP, FIRST_LEVEL, Terms.worstCase(objective)));
  }

  public void leaveRoute() {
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
