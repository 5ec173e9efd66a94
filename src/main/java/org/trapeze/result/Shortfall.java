package org.trapeze.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Interval;

/**
 * How much demand cannot be met, at every level of one curve. A scenario's shortfall is its total
 * demand less its maximum flow. It ignores costs, minimums and the balance rule, so it covers the
 * scenarios that the objective leaves out.
 */
public final class Shortfall {
  private final Outline least;
  private final Outline greatest;
  private final boolean exact;
  private final OptionalDouble safeLevel;
  private final Optional<Bottleneck> bottleneck;
  private final Optional<ShortScenarios> scenarios;

  /** Takes lines from α = 0 to the numbers' height, which pass through every level of the sweep. */
  @Internal
  public Shortfall(
      Outline least,
      Outline greatest,
      boolean exact,
      OptionalDouble safeLevel,
      Optional<Bottleneck> bottleneck,
      Optional<ShortScenarios> scenarios) {
    this.least = least;
    this.greatest = greatest;
    this.exact = exact;
    this.safeLevel = safeLevel;
    this.bottleneck = bottleneck;
    this.scenarios = scenarios;
  }

  /**
   * {@return the least and the greatest shortfall at a level, unless that is above the numbers'
   * height}
   */
  public Optional<Interval> at(double alpha) {
    List<Outline.Point> points = greatest.points();
    double most = greatest.at(alpha);
    return alpha > points.get(points.size() - 1).alpha()
        ? Optional.empty()
        : Optional.of(new Interval(Math.min(least.at(alpha), most), most));
  }

  /** {@return the least or the greatest shortfall as a line} */
  public Outline outline(Side side) {
    return side == Side.MIN ? least : greatest;
  }

  /**
   * {@return whether the lines are exact everywhere} Otherwise they are exact at the sweep's
   * levels, and straight between them.
   */
  public boolean exact() {
    return exact;
  }

  /** {@return the lowest level at which every scenario can meet all demand, if there is one} */
  public OptionalDouble safeLevel() {
    return safeLevel;
  }

  /**
   * {@return the necessity that all demand can be met: 1 less the safe level, or 0 if there is
   * none}
   */
  public double certainty() {
    return 1 - safeLevel.orElse(1);
  }

  /** {@return the cause of the greatest shortfall at α = 0, unless that is 0} */
  public Optional<Bottleneck> bottleneck() {
    return bottleneck;
  }

  /** Returns what the objective does with the scenarios that fall short, unless none does. */
  @Internal
  public Optional<ShortScenarios> scenarios() {
    return scenarios;
  }
}
