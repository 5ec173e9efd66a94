package org.trapeze.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The upper envelope of quadratics that each hold on a range of levels. It may have gaps. */
final class UpperEnvelope {
  /**
   * A quadratic on a range of levels.
   *
   * @param plan what reaches it, where that is kept
   */
  record Stretch(LevelRange levels, Quadratic cost, @Nullable LinearPlan plan) {
    Stretch(LevelRange levels, Quadratic cost) {
      this(levels, cost, null);
    }

    Stretch on(double from, double to) {
      return new Stretch(new LevelRange(from, to), cost, plan);
    }

    Stretch negated() {
      return new Stretch(levels, cost.negated());
    }
  }

  private final LevelRange domain;
  private List<Stretch> stretches = List.of();

  UpperEnvelope(LevelRange domain) {
    this.domain = domain;
  }

  LevelRange domain() {
    return domain;
  }

  /** Returns the stretches in rising α. Each is longer than the resolution. */
  List<Stretch> stretches() {
    return stretches;
  }

  /** Returns the lowest range of the domain that no stretch covers. */
  Optional<LevelRange> firstGap() {
    double covered = domain.from();
    for (Stretch stretch : stretches) {
      LevelRange gap = new LevelRange(covered, stretch.levels.from());
      if (gap.isWorthSolving()) {
        return Optional.of(gap);
      }
      covered = stretch.levels.to();
    }
    return Optional.of(new LevelRange(covered, domain.to())).filter(LevelRange::isWorthSolving);
  }

  /** Raises the envelope to the stretch wherever that is higher. On a tie the older one stays. */
  void add(Stretch added) {
    LevelRange range = added.levels.intersection(domain);
    if (!range.hasLength()) {
      return;
    }
    List<Stretch> merged = new ArrayList<>();
    double covered = range.from();
    for (Stretch old : stretches) {
      LevelRange shared = old.levels.intersection(range);
      append(merged, added.on(covered, Math.min(old.levels.from(), range.to())));
      if (shared.length() <= 0) {
        append(merged, old);
      } else {
        append(merged, old.on(old.levels.from(), shared.from()));
        appendHigher(merged, old, added, shared);
        append(merged, old.on(shared.to(), old.levels.to()));
      }
      covered = Math.max(covered, old.levels.to());
    }
    append(merged, added.on(covered, range.to()));
    stretches = withoutSlivers(merged);
  }

  private static void appendHigher(
      List<Stretch> merged, Stretch old, Stretch added, LevelRange shared) {
    Quadratic gain = added.cost.minus(old.cost);
    double[] crossings = added.cost.isSame(old.cost) ? new double[0] : gain.rootsIn(shared);
    double from = shared.from();
    for (int k = 0; k <= crossings.length; k++) {
      double to = k < crossings.length ? crossings[k] : shared.to();
      // The two may touch in the middle without crossing, so one point would not tell.
      double third = (to - from) / 3;
      boolean higher = gain.isPositiveAt(from + third) || gain.isPositiveAt(to - third);
      append(merged, (higher ? added : old).on(from, to));
      from = to;
    }
  }

  private static void append(List<Stretch> merged, Stretch next) {
    if (next.levels.length() <= 0) {
      return;
    }
    Stretch last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
    if (last != null
        && last.cost.equals(next.cost)
        && Objects.equals(last.plan, next.plan)
        && last.levels.to() == next.levels.from()) {
      merged.set(merged.size() - 1, last.on(last.levels.from(), next.levels.to()));
    } else {
      merged.add(next);
    }
  }

  /** Gives each stretch that is shorter than the resolution to the one below it, if they touch. */
  private static List<Stretch> withoutSlivers(List<Stretch> all) {
    List<Stretch> kept = new ArrayList<>();
    for (Stretch next : all) {
      Stretch last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (next.levels.hasLength()) {
        append(kept, next);
      } else if (last != null && last.levels.contains(next.levels.from())) {
        kept.set(kept.size() - 1, last.on(last.levels.from(), next.levels.to()));
      }
    }
    return kept;
  }
}
