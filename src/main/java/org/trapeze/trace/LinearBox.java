package org.trapeze.trace;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Side;

/**
 * The boxes of all levels between two kinks of the data, where every end is linear in α. A profit
 * is a negated cost. At a ledge, the lowest box is the limit from above.
 *
 * <p>It holds each number as a line, and also cuts the problem itself at any level, since the
 * engines need the exact ends. Every change is made to both.
 */
final class LinearBox {
  private final LevelRange levels;
  private final Network network;

  /** The kinds of numbers that the problem has. One that is not given is null. */
  private final Map<Parameter, @Nullable LinearInterval[]> lines;

  private final BalanceRule rule;
  private final DoubleFunction<Box> boxes;

  private LinearBox(
      LevelRange levels,
      Network network,
      Map<Parameter, @Nullable LinearInterval[]> lines,
      BalanceRule rule,
      DoubleFunction<Box> boxes) {
    this.levels = levels;
    this.network = network;
    this.lines = lines;
    this.rule = rule;
    this.boxes = boxes;
  }

  /** Takes levels with no kink of the problem's curve strictly between them. */
  static LinearBox of(Problem problem, Curve curve, LevelRange levels, BalanceRule rule) {
    boolean profit = problem.objective().isMaximised();
    Map<Parameter, @Nullable LinearInterval[]> lines = new EnumMap<>(Parameter.class);
    for (Parameter parameter : problem.parameters()) {
      lines.put(
          parameter,
          table(
              problem.network().count(parameter),
              index ->
                  problem
                      .number(parameter, index)
                      .map(number -> LinearInterval.above(number.shapeOf(curve), levels.from()))
                      .map(line -> profit && parameter == Parameter.COST ? line.negated() : line)
                      .orElse(null)));
    }
    return new LinearBox(
        levels,
        problem.network(),
        lines,
        rule,
        alpha -> {
          Cut cut =
              alpha <= levels.from()
                  ? Cut.justAbove(levels.from())
                  : new Cut(Math.min(alpha, levels.to()));
          Box box = Box.cut(problem, curve, cut, rule);
          return profit ? box.negated() : box;
        });
  }

  private static @Nullable LinearInterval[] table(
      int count, IntFunction<@Nullable LinearInterval> line) {
    @Nullable LinearInterval[] table = new LinearInterval[count];
    for (int index = 0; index < count; index++) {
      table[index] = line.apply(index);
    }
    return table;
  }

  LevelRange levels() {
    return levels;
  }

  Network network() {
    return network;
  }

  BalanceRule rule() {
    return rule;
  }

  boolean has(Parameter parameter) {
    return lines.containsKey(parameter);
  }

  /** Returns one number, or null if it is not given. */
  @Nullable LinearInterval get(@Nullable Parameter parameter, int index) {
    @Nullable LinearInterval[] all = lines.get(parameter);
    return all == null ? null : all[index];
  }

  /** Returns the given numbers of one kind. */
  Stream<LinearInterval> all(Parameter parameter) {
    return Arrays.stream(lines.getOrDefault(parameter, new LinearInterval[0]))
        .filter(Objects::nonNull);
  }

  /** Returns the unit cost of an arc of its circulation, or null if the arc is closed. */
  @Nullable LinearInterval cost(Circulation circulation, int arc) {
    Parameter price = circulation.price(arc);
    return price == null ? LinearInterval.FREE : get(price, circulation.index(arc));
  }

  /** Returns the box of one level. */
  Box at(double alpha) {
    return boxes.apply(alpha).withStoredCosts();
  }

  /** Returns the same box on fewer levels. */
  LinearBox on(LevelRange fewer) {
    return new LinearBox(fewer, network, lines, rule, boxes);
  }

  private LinearBox under(BalanceRule other) {
    return new LinearBox(
        levels,
        network,
        lines,
        other,
        alpha -> {
          Box box = boxes.apply(alpha);
          return new Box(box.low(), box.high(), other);
        });
  }

  private LinearBox changed(
      Parameter parameter,
      BiFunction<Integer, LinearInterval, @Nullable LinearInterval> line,
      UnaryOperator<Box> box) {
    if (!has(parameter)) {
      return this;
    }
    Map<Parameter, @Nullable LinearInterval[]> changed = new EnumMap<>(lines);
    changed.put(
        parameter,
        table(
            network.count(parameter),
            index -> {
              LinearInterval old = get(parameter, index);
              return old == null ? null : line.apply(index, old);
            }));
    return new LinearBox(levels, network, changed, rule, alpha -> box.apply(boxes.apply(alpha)));
  }

  /** Returns the box with every number of these kinds at one end of its interval. */
  LinearBox pinned(Side side, Parameter... parameters) {
    LinearBox pinned = this;
    for (Parameter parameter : parameters) {
      pinned =
          pinned.changed(
              parameter,
              (index, line) -> LinearInterval.point(line.end(side)),
              box -> {
                Scenario end = side == Side.MIN ? box.low() : box.high();
                return new Box(
                    box.low().taking(end, parameter),
                    box.high().taking(end, parameter),
                    box.rule());
              });
    }
    return pinned;
  }

  /**
   * Returns the box of the least supplies and capacities and the greatest demands, which must all
   * be met or paid for.
   */
  LinearBox tightest() {
    return pinned(Side.MIN, Parameter.SUPPLY, Parameter.DEPOT_CAPACITY, Parameter.CAPACITY)
        .pinned(Side.MAX, Parameter.DEMAND)
        .under(BalanceRule.SURPLUS);
  }

  /**
   * Returns the box in which totals must balance, but these supplies or demands may be as low as 0,
   * as if a dummy took the rest.
   */
  LinearBox balancedDownTo0(Parameter parameter, IntPredicate optional) {
    return under(BalanceRule.BALANCED)
        .changed(
            parameter,
            (index, line) ->
                optional.test(index) ? new LinearInterval(Linear.ZERO, line.high()) : line,
            box -> {
              Scenario.Values low = box.low().values(parameter);
              Scenario.Values lowered =
                  new Scenario.Values(
                      k -> optional.test(k) ? 0 : low.numbers().applyAsDouble(k),
                      k -> optional.test(k) ? Quantity.of(0) : low.quantities().apply(k));
              return new Box(box.low().with(parameter, lowered), box.high(), box.rule());
            });
  }

  /** Returns the box whose cheapest plan is the costliest on these routes, under the high costs. */
  LinearBox costliestOn(IntPredicate routes) {
    return changed(
        Parameter.COST,
        (route, line) -> routes.test(route) ? LinearInterval.point(line.high().times(-1)) : null,
        box -> {
          RouteTable negated = box.highCosts().negated();
          RouteTable kept =
              RouteTable.view(
                  network, route -> routes.test(route) ? negated.at(route) : RouteTable.FORBIDDEN);
          return box.withCosts(kept, kept);
        });
  }

  /**
   * Returns boxes of one disjunct each, which together have the plans of this one. The cheapest
   * plan of each is a linear program.
   */
  List<LinearBox> disjuncts() {
    return has(Parameter.PENALTY) || rule != BalanceRule.EITHER
        ? List.of(this)
        : List.of(under(BalanceRule.SURPLUS), balancedDownTo0(Parameter.DEMAND, index -> true));
  }

  /** Returns the disjunct of a box that has only one. */
  Disjunct disjunct() {
    return has(Parameter.PENALTY)
        ? Disjunct.PRICED
        : rule == BalanceRule.BALANCED ? Disjunct.BALANCED : Disjunct.SURPLUS;
  }
}
