package org.trapeze.engine.network.search;

import java.util.BitSet;
import java.util.stream.Stream;

/** Intervals of potentials, with the warm-started problems that narrow them. */
final class Narrowing {
  final Intervals intervals;
  private final ExtremePotentials forSources;
  private final ExtremePotentials forDestinations;

  /**
   * The nodes whose ceilings a branch has lowered. {@link TightArcRule} is applied to these alone,
   * since it learns little from the others.
   */
  private final BitSet capped;

  Narrowing(CostRows network, Intervals intervals) {
    this.intervals = intervals;
    forSources = new ExtremePotentials(network, true);
    forDestinations = new ExtremePotentials(network, false);
    capped = new BitSet();
  }

  Narrowing(Narrowing other) {
    intervals = new Intervals(other.intervals);
    forSources = new ExtremePotentials(other.forSources);
    forDestinations = new ExtremePotentials(other.forDestinations);
    capped = (BitSet) other.capped.clone();
  }

  void writeTo(PackedNumbers out) {
    Stream.of(intervals.floor, intervals.ceiling, intervals.least, intervals.greatest)
        .forEach(out::write);
    forSources.flow.writeTo(out);
    forDestinations.flow.writeTo(out);
    out.write(capped.cardinality());
    capped.stream().forEach(out::write);
  }

  static Narrowing read(CostRows network, PackedNumbers in) {
    Intervals intervals =
        new Intervals(network.box, new long[network.nodes], new long[network.nodes]);
    Stream.of(intervals.floor, intervals.ceiling, intervals.least, intervals.greatest)
        .forEach(in::read);
    Narrowing narrowing = new Narrowing(network, intervals);
    narrowing.forSources.flow.readFrom(in);
    narrowing.forDestinations.flow.readFrom(in);
    for (long left = in.read(); left > 0; left--) {
      narrowing.capped.set((int) in.read());
    }
    return narrowing;
  }

  /** Takes a constraint between a node and {@link Constraint#ZERO}. */
  void impose(Constraint constraint) {
    if (constraint.second() == Constraint.ZERO) {
      intervals.ceiling[constraint.first()] =
          Math.min(intervals.ceiling[constraint.first()], constraint.limit());
      capped.set(constraint.first());
    } else {
      intervals.floor[constraint.second()] =
          Math.max(intervals.floor[constraint.second()], -constraint.limit());
    }
  }

  /**
   * Measures narrowed intervals from a new zero, which lies somewhere between these values of π.
   */
  void shift(long lowest, long highest) {
    forSources.shift(lowest, intervals);
    forDestinations.shift(highest, intervals);
    capped.clear();
  }

  /**
   * Applies all rules, and returns whether a scenario is left. Applying the rule of tight arcs a
   * second time would gain too little.
   */
  boolean byAllRules(ShortestAugmentingPaths paths, TightArcRule rule) {
    return bySignsAndExtremes(paths) && byTightArcs(rule) && bySignsAndExtremes(paths);
  }

  /**
   * Applies the rules that hold wherever the median is, and returns whether potentials are left.
   */
  boolean withoutSigns(ShortestAugmentingPaths paths, TightArcRule rule) {
    return capped.stream().allMatch(node -> rule.apply(node, intervals)) && byExtremes(paths);
  }

  private boolean bySignsAndExtremes(ShortestAugmentingPaths paths) {
    while (intervals.applySigns()) {
      if (forSources.isCurrent(intervals) && forDestinations.isCurrent(intervals)) {
        return true;
      }
      if (!byExtremes(paths)) {
        return false;
      }
    }
    return false;
  }

  private boolean byExtremes(ShortestAugmentingPaths paths) {
    return (forSources.isCurrent(intervals) || forSources.narrow(intervals, paths))
        && (forDestinations.isCurrent(intervals) || forDestinations.narrow(intervals, paths));
  }

  private boolean byTightArcs(TightArcRule rule) {
    for (int node = capped.nextSetBit(0); node >= 0; node = capped.nextSetBit(node + 1)) {
      if ((forSources.shipsTooLittle(node, intervals)
              || forDestinations.shipsTooLittle(node, intervals))
          && !rule.apply(node, intervals)) {
        return false;
      }
    }
    return true;
  }
}
