package org.trapeze.decision.plan;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.decision.plan.PlanResidualNetwork.Change;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Network;
import org.trapeze.problem.Objective;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Witness;

/**
 * The u–v table of the textbooks' MODI method, which proves a plan optimal: u_i + v_j = c_ij on the
 * routes in use, and u_i + v_j ≤ c_ij on the other open ones. For profit, read ≥.
 *
 * <p>If the totals differ, a dummy with costs of 0 takes the rest, and its price is 0. Otherwise
 * the first source's price is 0. Either way Σ a_i·u_i + Σ b_j·v_j is a plain table's value.
 *
 * <p>In a network, each place has a u for the routes that leave it and a v for those that reach it.
 * They add up to 0, except at a full depot. A full route may have u + v above its cost, and one at
 * its minimum below. Under penalties, unused supply has the price 0.
 */
public final class Prices {
  /** The share of the smallest rate in use that rounding may take. */
  private static final double SHARPNESS = 1e-4;

  private final RouteTable rates;
  private final Circulation circulation;

  /** What one more unit at each node would be charged, as a cost or a profit. */
  private final double[] potentials;

  private final double rounding;
  private final boolean sharp;
  private final boolean unique;
  private final boolean tied;

  private Prices(Witness witness, double sign, Scenario minimised, PlanResidualNetwork residual) {
    rates = witness.scenario().costs();
    circulation = residual.circulation();
    DoubleSummaryStatistics inUse =
        residual.changes().stream()
            .filter(change -> !change.more())
            .mapToDouble(change -> Math.abs(circulation.cost(change.arc(), minimised)))
            .filter(rate -> rate > 0)
            .summaryStatistics();
    rounding = 4 * circulation.nodes() * Tolerance.ROUNDING * Math.max(0, inUse.getMax());
    // A plan that must use a cost such as 1e30 has prices in which the other costs are lost.
    sharp = rounding <= SHARPNESS * inUse.getMin();
    int reference = circulation.disjunct() == Disjunct.BALANCED ? 0 : circulation.hub();
    potentials = new double[circulation.nodes()];
    Arrays.setAll(potentials, node -> cleaned(sign * residual.potential(node, reference)));
    // Amounts can move at no cost only round a cycle of arcs whose reduced costs are 0. Such cycles
    // lie within strong components, and the prices of each component can shift by themselves.
    List<Change> tight =
        residual.changes().stream().filter(change -> isTight(change, sign, minimised)).toList();
    StrongComponents components = new StrongComponents(circulation.nodes(), tight);
    long links =
        tight.stream()
            .filter(change -> components.joins(change.tail(), change.head()))
            .mapToInt(Change::arc)
            .distinct()
            .count();
    tied = links > circulation.nodes() - components.count();
    unique =
        IntStream.range(0, rates.network().places() + rates.network().depots())
            .allMatch(node -> components.joins(node, reference));
  }

  /**
   * {@return the prices of an optimal plan; none for a ratio or a plan that is not optimal} There
   * are none either if the unit costs in use span more than about eight orders of magnitude.
   */
  public static Optional<Prices> of(Objective objective, Witness witness) {
    if (objective == Objective.RATIO) {
      return Optional.empty();
    }
    Scenario minimised =
        objective.isMaximised() ? witness.scenario().negated() : witness.scenario();
    PlanResidualNetwork residual =
        new PlanResidualNetwork(
            new PlanFit(new PlanAmounts(witness.plan(), minimised), Box.of(minimised)),
            Deadline.none());
    return residual.savingCycle().isEmpty()
        ? Optional.of(new Prices(witness, objective.isMaximised() ? -1 : 1, minimised, residual))
            .filter(prices -> prices.sharp)
        : Optional.empty();
  }

  private boolean isTight(Change change, double sign, Scenario minimised) {
    double cost = sign * circulation.cost(change.arc(), minimised);
    double rise = potentials[change.head()] - potentials[change.tail()];
    return cleaned(cost - (change.more() ? rise : -rise)) == 0;
  }

  private double cleaned(double value) {
    return Math.abs(value) <= rounding ? 0 : value;
  }

  /** {@return u, for each source} */
  public List<Double> sources() {
    return IntStream.range(0, rates.sources()).mapToObj(this::leaving).toList();
  }

  /** {@return v, for each destination} */
  public List<Double> destinations() {
    return IntStream.range(0, rates.destinations()).mapToObj(this::reaching).toList();
  }

  /** {@return u of the place that the routes of a row leave} Rows count as in {@link Route}. */
  public double leaving(int source) {
    return 0 - potentials[circulation.exit(Objects.checkIndex(source, rates.network().rows()))];
  }

  /** {@return v of the place that the routes of a column reach} */
  public double reaching(int destination) {
    Network network = rates.network();
    return potentials[network.placeOf(Objects.checkIndex(destination, network.columns()))];
  }

  /** {@return c − u − v on a route, or {@link RouteTable#FORBIDDEN} on a closed one} */
  public double reducedCost(int source, int destination) {
    return cleaned(rates.get(source, destination) - priceOf(source, destination));
  }

  /** Returns u + v, the rate at which the route would just be worth using. */
  @Internal
  public double priceOf(int source, int destination) {
    return leaving(source) + reaching(destination);
  }

  /** Returns the most that one more unit of a depot's capacity can gain. It is 0 unless full. */
  @Internal
  public double worthOfCapacity(int depot) {
    int place = rates.sources() + depot;
    return Math.abs(cleaned(priceOf(place, rates.network().columnOf(place))));
  }

  /** {@return whether another plan is just as good} */
  public boolean hasTiedPlans() {
    return tied;
  }

  /** {@return false if the plan is degenerate in a way that lets other prices prove it too} */
  public boolean areUnique() {
    return unique;
  }
}
