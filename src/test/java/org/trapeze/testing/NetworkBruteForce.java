package org.trapeze.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Scenario;

/**
 * Solves a tiny network with whole ends by listing every whole flow and every whole scenario. It
 * shares no code with the engines.
 */
public final class NetworkBruteForce {
  private final Box box;
  private final Network network;

  /** The amounts on the routes, and then each place's inflow and outflow. */
  private record Flow(int[] amounts, int[] in, int[] out) {}

  /** A plan of a scenario: the amounts on the routes, and then each destination's unmet demand. */
  private final List<List<int[]>> scenarios = new ArrayList<>();

  private int leastShortfall = Integer.MAX_VALUE;
  private int greatestShortfall;

  /** Takes a box that minimises cost. */
  public NetworkBruteForce(Box box) {
    this.box = box;
    network = box.network();
    List<Flow> flows = new ArrayList<>();
    listFlows(new int[network.routes()], 0, flows);
    for (Map<Parameter, int[]> scenario :
        choices(
            List.of(
                Parameter.SUPPLY,
                Parameter.DEMAND,
                Parameter.DEPOT_CAPACITY,
                Parameter.CAPACITY))) {
      solve(scenario, flows.stream().filter(flow -> fits(flow, scenario)).toList());
    }
  }

  private void listFlows(int[] amounts, int route, List<Flow> flows) {
    if (route < amounts.length) {
      for (int amount = 0;
          amount <= Math.min(box.volume(), box.high().get(Parameter.CAPACITY, route));
          amount++) {
        amounts[route] = amount;
        listFlows(amounts, route + 1, flows);
      }
      return;
    }
    int[] in = new int[network.places()];
    int[] out = new int[in.length];
    for (int k = 0; k < amounts.length; k++) {
      out[network.from(k)] += amounts[k];
      in[network.to(k)] += amounts[k];
    }
    for (int place = 0; place < in.length; place++) {
      int sign = Integer.signum(out[place] - in[place]);
      if (sign != 0
          && (sign > 0 ? place >= network.sources() : place < network.placeOfDestination(0))) {
        return;
      }
    }
    flows.add(new Flow(amounts.clone(), in, out));
  }

  /**
   * Returns every whole choice of the numbers of these kinds. One that is not given is the greatest
   * int.
   */
  private List<Map<Parameter, int[]>> choices(List<Parameter> parameters) {
    List<Map<Parameter, int[]>> choices = List.of(Map.of());
    for (Parameter parameter : parameters) {
      for (int index = 0; index < network.count(parameter); index++) {
        Interval interval = box.interval(parameter, index);
        List<Map<Parameter, int[]>> longer = new ArrayList<>();
        for (Map<Parameter, int[]> choice : choices) {
          for (long value = (int) interval.low(); value <= (int) interval.high(); value++) {
            Map<Parameter, int[]> next = new HashMap<>(choice);
            next.put(
                parameter, Arrays.copyOf(choice.getOrDefault(parameter, new int[0]), index + 1));
            next.get(parameter)[index] = (int) value;
            longer.add(next);
          }
        }
        choices = longer;
      }
    }
    return choices;
  }

  private int received(Flow flow, int destination) {
    int place = network.placeOfDestination(destination);
    return flow.in[place] - flow.out[place];
  }

  private boolean fits(Flow flow, Map<Parameter, int[]> scenario) {
    return IntStream.range(0, network.routes())
            .allMatch(k -> flow.amounts[k] <= scenario.get(Parameter.CAPACITY)[k])
        && IntStream.range(0, network.sources())
            .allMatch(i -> flow.out[i] - flow.in[i] <= scenario.get(Parameter.SUPPLY)[i])
        && IntStream.range(0, network.depots())
            .allMatch(
                k -> flow.in[network.sources() + k] <= scenario.get(Parameter.DEPOT_CAPACITY)[k])
        && IntStream.range(0, network.destinations())
            .allMatch(j -> received(flow, j) <= scenario.get(Parameter.DEMAND)[j]);
  }

  private void solve(Map<Parameter, int[]> scenario, List<Flow> flows) {
    int supply = Arrays.stream(scenario.get(Parameter.SUPPLY)).sum();
    int demand = Arrays.stream(scenario.get(Parameter.DEMAND)).sum();
    boolean counts =
        box.isPriced()
            || box.rule() == BalanceRule.EITHER
            || supply == demand
            || (box.rule() == BalanceRule.SURPLUS && supply > demand);
    int shortfall = demand;
    List<int[]> plans = new ArrayList<>();
    for (Flow flow : flows) {
      int[] unmet =
          IntStream.range(0, network.destinations())
              .map(j -> scenario.get(Parameter.DEMAND)[j] - received(flow, j))
              .toArray();
      int allUnmet = Arrays.stream(unmet).sum();
      shortfall = Math.min(shortfall, allUnmet);
      boolean delivers =
          box.isPriced()
              ? IntStream.range(0, unmet.length)
                  .allMatch(j -> unmet[j] == 0 || box.low().penalty(j).isPresent())
              : demand - allUnmet == Math.min(supply, demand);
      if (counts
          && delivers
          && IntStream.range(0, network.routes())
              .allMatch(k -> flow.amounts[k] >= box.low().get(Parameter.MINIMUM, k))) {
        plans.add(
            IntStream.concat(
                    Arrays.stream(flow.amounts),
                    Arrays.stream(unmet).map(units -> box.isPriced() ? units : 0))
                .toArray());
      }
    }
    leastShortfall = Math.min(leastShortfall, shortfall);
    greatestShortfall = Math.max(greatestShortfall, shortfall);
    if (!plans.isEmpty()) {
      scenarios.add(plans);
    }
  }

  public boolean isFeasible() {
    return !scenarios.isEmpty();
  }

  public Interval shortfall() {
    return new Interval(leastShortfall, greatestShortfall);
  }

  /** Returns the best and the worst cost. */
  public Interval costs() {
    return new Interval(
        optima(box.low()).min().orElseThrow(), optima(box.high()).max().orElseThrow());
  }

  private DoubleStream optima(Scenario ends) {
    double[] prices =
        DoubleStream.concat(
                Arrays.stream(ends.costs().toArray()),
                IntStream.range(0, network.destinations())
                    .mapToDouble(j -> ends.penalty(j).orElse(0)))
            .toArray();
    return scenarios.stream().mapToDouble(plans -> least(plans, prices));
  }

  private static double least(List<int[]> plans, double[] prices) {
    return plans.stream().mapToDouble(plan -> BruteForce.price(plan, prices)).min().orElseThrow();
  }

  /** Returns the amounts on the routes of every plan of some scenario that counts. */
  public Set<List<Integer>> plans() {
    return scenarios.stream().flatMap(List::stream).map(this::amounts).collect(Collectors.toSet());
  }

  private List<Integer> amounts(int[] plan) {
    return Arrays.stream(plan, 0, network.routes()).boxed().toList();
  }

  /** Returns the plans that are optimal in some scenario, under some whole costs and penalties. */
  public Set<List<Integer>> optimalPlans() {
    Set<List<Integer>> optimal = new HashSet<>();
    for (Map<Parameter, int[]> choice : choices(List.of(Parameter.COST, Parameter.PENALTY))) {
      double[] prices =
          IntStream.concat(
                  Arrays.stream(choice.get(Parameter.COST)),
                  Arrays.stream(choice.get(Parameter.PENALTY)))
              .asDoubleStream()
              .toArray();
      for (List<int[]> plans : scenarios) {
        double least = least(plans, prices);
        plans.stream()
            .filter(plan -> BruteForce.price(plan, prices) == least)
            .forEach(plan -> optimal.add(amounts(plan)));
      }
    }
    return optimal;
  }

  /** Returns each route's range over the optimal plans. */
  public List<Interval> exactFlows() {
    Set<List<Integer>> optimal = optimalPlans();
    return IntStream.range(0, network.routes())
        .mapToObj(k -> optimal.stream().mapToInt(plan -> plan.get(k)).summaryStatistics())
        .map(range -> new Interval(range.getMin(), range.getMax()))
        .toList();
  }
}
