package org.trapeze.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * Shares what the levels of one curve know. Boxes shrink as α grows, so a witness holds for every
 * lower level and a bound for every higher one. That keeps the curves nested where ends are open.
 */
final class Nesting {
  private Nesting() {}

  /** Returns the objective of each of these feasible levels, which come in rising α. */
  static List<Range> objectives(List<LevelState> levels) {
    List<Range> ranges =
        new ArrayList<>(levels.stream().map(level -> level.objective().orElseThrow()).toList());
    for (int k = ranges.size() - 2; k >= 0; k--) {
      ranges.set(k, passedDown(levels.get(k).subproblem(), ranges.get(k), ranges.get(k + 1)));
    }
    for (int k = 1; k < ranges.size(); k++) {
      ranges.set(k, boundedBy(ranges.get(k), ranges.get(k - 1)));
    }
    return ranges;
  }

  /** Returns the exact flows of each level, in rising α, given what each found by itself. */
  static List<Optional<ExactFlows>> flows(List<Optional<ExactFlows>> found) {
    List<Optional<ExactFlows>> flows = new ArrayList<>(found);
    List<Integer> known =
        IntStream.range(0, found.size()).filter(k -> found.get(k).isPresent()).boxed().toList();
    for (int k = known.size() - 2; k >= 0; k--) {
      share(flows, known.get(k), known.get(k + 1), Nesting::widenedBy);
    }
    for (int k = 1; k < known.size(); k++) {
      share(flows, known.get(k), known.get(k - 1), Nesting::boundedBy);
    }
    return flows;
  }

  private static void share(
      List<Optional<ExactFlows>> flows, int to, int from, BiFunction<Range, Range, Range> rule) {
    ExactFlows own = flows.get(to).orElseThrow();
    if (!own.proven()) {
      ExactFlows other = flows.get(from).orElseThrow();
      flows.set(to, Optional.of(own.map((route, range) -> rule.apply(range, other.range(route)))));
    }
  }

  /** Returns a level's range with the worst scenario of a higher level, if that is worse. */
  static Range passedDown(LevelSubproblem level, Range own, Range inner) {
    if (!Side.MAX.passes(inner.max().value(), own.max().value())) {
      return own;
    }
    Witness witness = level.worstWith(inner.max().witness().scenario());
    End passed = new End(witness.objective(), Double.POSITIVE_INFINITY, witness);
    return new Range(own.min(), own.max().combinedWith(passed, Side.MAX));
  }

  static Range boundedBy(Range own, Range outer) {
    return new Range(
        own.min().boundedBy(outer.min().bound(), Side.MIN),
        own.max().boundedBy(outer.max().bound(), Side.MAX));
  }

  private static Range widenedBy(Range own, Range inner) {
    return new Range(
        widenedBy(own.min(), inner.min(), Side.MIN), widenedBy(own.max(), inner.max(), Side.MAX));
  }

  private static End widenedBy(End own, End inner, Side side) {
    return side.passes(inner.value(), own.value())
        ? new End(inner.value(), own.bound(), inner.witness())
        : own;
  }
}
