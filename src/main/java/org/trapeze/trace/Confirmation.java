package org.trapeze.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.trapeze.result.Proof;
import org.trapeze.trace.UpperEnvelope.Stretch;

/**
 * The levels at which the worst cost has been searched, and those that an envelope's pieces still
 * need: the middle and both ends of each.
 *
 * <p>The true curve has no step, except where a disjunct of the balance rule ends. So a step in the
 * envelope points at a missing piece. It is approached from its low side until it closes, or proves
 * to be real.
 */
final class Confirmation {
  /** Each try comes this many times nearer to a step. */
  private static final double APPROACH = 16;

  /** An end is solved at a nearby decimal, so a level this near to it counts as that end. */
  private static final double AT_END = 3 * LevelRange.RESOLUTION;

  private record Verdict(double value, boolean proven) {}

  private final UpperEnvelope envelope;
  private final NavigableMap<Double, Verdict> searched = new TreeMap<>();

  Confirmation(UpperEnvelope envelope) {
    this.envelope = envelope;
  }

  /** Notes what a search that has ended found at a level. */
  void add(double alpha, double value, boolean proven) {
    searched.put(alpha, new Verdict(value, proven));
  }

  /** Returns the pieces, each with its proof so far. */
  List<GradedStretch> pieces() {
    List<GradedStretch> pieces = new ArrayList<>();
    for (int k = 0; k < envelope.stretches().size(); k++) {
      Stretch piece = envelope.stretches().get(k);
      Map<Double, Verdict> within =
          searchedIn(piece.levels().from() - AT_END, piece.levels().to() + AT_END);
      boolean confirmed =
          wanted(k).isEmpty()
              && within.values().stream().allMatch(Verdict::proven)
              && searchedIn(piece.levels().from() + AT_END, piece.levels().to() - AT_END)
                  .entrySet()
                  .stream()
                  .allMatch(at -> piece.cost().matches(at.getKey(), at.getValue().value));
      pieces.add(
          new GradedStretch(
              piece.levels(), piece.cost(), confirmed ? Proof.CONFIRMED : Proof.UNPROVEN));
    }
    return pieces;
  }

  /**
   * Returns the next level to search. The highest pieces come first, since narrow boxes are the
   * easy ones.
   */
  Optional<Double> nextLevel() {
    for (int k = envelope.stretches().size() - 1; k >= 0; k--) {
      Optional<Double> level = wanted(k);
      if (level.isPresent()) {
        return level;
      }
    }
    return Optional.empty();
  }

  /** Returns a level that must still be searched before the k-th piece is confirmed. */
  private Optional<Double> wanted(int k) {
    LevelRange levels = envelope.stretches().get(k).levels();
    double third = levels.length() / 3;
    if (searchedIn(levels.from() + third - AT_END, levels.to() - third + AT_END).isEmpty()) {
      return Optional.of(levels.genericMiddle());
    }
    return towardStep(k, levels.to(), k + 1)
        .or(() -> towardStep(k, levels.from(), k - 1))
        .or(() -> atEnd(levels.to()))
        .or(() -> atEnd(levels.from()));
  }

  private Optional<Double> atEnd(double end) {
    return searchedIn(end - AT_END, end + AT_END).isEmpty()
        ? Optional.of(
            Math.max(
                envelope.domain().from(), SimpleLevels.atOrJustBelow(end, LevelRange.RESOLUTION)))
        : Optional.empty();
  }

  /** Returns a level nearer to the piece's end, if its neighbour or a search is higher there. */
  private Optional<Double> towardStep(int k, double end, int neighbour) {
    List<Stretch> pieces = envelope.stretches();
    Stretch piece = pieces.get(k);
    double highest =
        0 <= neighbour && neighbour < pieces.size()
            ? pieces.get(neighbour).cost().at(end)
            : Double.NEGATIVE_INFINITY;
    for (Verdict verdict : searchedIn(end - AT_END, end + AT_END).values()) {
      highest = Math.max(highest, verdict.value);
    }
    // The step is approached from the nearest level that was searched on the piece's own side.
    Double nearest =
        neighbour > k ? searched.lowerKey(end - AT_END) : searched.higherKey(end + AT_END);
    // The curve itself moves by at most twice its size in a unit of α.
    if (nearest == null || highest - piece.cost().at(end) <= 4 * AT_END * piece.cost().size()) {
      return Optional.empty();
    }
    double step = (nearest - end) / APPROACH;
    return Math.abs(step) < 2 * AT_END
        ? Optional.empty()
        : Optional.of(SimpleLevels.genericNear(end + step, Math.abs(step) / 4));
  }

  private Map<Double, Verdict> searchedIn(double from, double to) {
    return from <= to ? searched.subMap(from, true, to, true) : Map.of();
  }
}
