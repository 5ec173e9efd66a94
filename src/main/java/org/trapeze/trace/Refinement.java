package org.trapeze.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Outline;
import org.trapeze.trace.Sampler.Sample;

/**
 * Refines the lines of nested ranges by solving ever more levels, in rounds of jobs. The jobs of a
 * round may run on several threads, and their order changes nothing.
 *
 * <p><b>Method.</b> Nested ranges make each end monotone, so between two solved levels it lies
 * between its two values. Once those differ by less than the tolerance, so does the straight line
 * from the truth, whatever the end does in between. An end that still differs across a very short
 * segment jumps there.
 *
 * <p><b>Cost.</b> About 250 levels for an end that crosses its whole width, and a few for each
 * jump. Ends share the levels, and each level is solved only for the ends that need it.
 */
final class Refinement {
  /** With what {@link EndLine} drops, this keeps a line within 0.5% of its range's width. */
  private static final double TOLERANCE = 0.0048;

  private final Sampler sampler;
  private final List<Double> knots;
  private final double height;
  private final AtomicReferenceArray<Sample> atKnots;
  private final Set<Segment> waiting = ConcurrentHashMap.newKeySet();
  private final List<EndLine> lines = new ArrayList<>();
  private final double[] tolerances;
  private volatile boolean imprecise;

  /**
   * Prepares the lines from 0 to the height.
   *
   * @param levels levels through which the lines must pass
   * @param jumps levels at which they are likely to jump
   */
  Refinement(Sampler sampler, double height, List<Double> levels, List<Double> jumps) {
    this.sampler = sampler;
    this.height = height;
    double top = Math.min(height, SimpleLevels.atOrJustBelow(height, LevelRange.RESOLUTION));
    knots =
        Stream.of(
                Stream.of(0.0, top),
                levels.stream(),
                jumps.stream(),
                jumps.stream().map(Segment::justAbove))
            .flatMap(some -> some)
            .filter(alpha -> alpha <= top)
            .distinct()
            .sorted()
            .toList();
    atKnots = new AtomicReferenceArray<>(knots.size());
    tolerances = new double[sampler.ends()];
  }

  /**
   * Returns the next round, which is empty once nothing more can be done. No job may be running.
   */
  List<Consumer<Deadline>> nextJobs() {
    if (lines.isEmpty()) {
      List<Consumer<Deadline>> unsolved =
          IntStream.range(0, knots.size())
              .filter(k -> atKnots.get(k) == null)
              .<Consumer<Deadline>>mapToObj(
                  k ->
                      deadline ->
                          solve(knots.get(k), allEnds(), new double[0], deadline)
                              .ifPresent(sample -> atKnots.set(k, sample)))
              .toList();
      if (!unsolved.isEmpty()) {
        return imprecise ? List.of() : unsolved;
      }
      begin();
    }
    List<Consumer<Deadline>> jobs = new ArrayList<>();
    waiting.stream()
        .sorted(Comparator.comparingDouble(segment -> -segment.from()))
        .forEach(segment -> jobs.add(deadline -> split(segment, deadline)));
    return jobs;
  }

  private int[] allEnds() {
    return IntStream.range(0, sampler.ends()).toArray();
  }

  private Optional<Sample> solve(
      double alpha, int[] ends, double[] outerValues, Deadline deadline) {
    Optional<Sample> sample;
    try {
      sample =
          deadline.hasPassed() ? Optional.empty() : sampler.at(alpha, ends, outerValues, deadline);
    } catch (InvalidProblemException witnessFailedItsCheck) {
      sample = Optional.empty();
    }
    if (sample.isEmpty() && !deadline.hasPassed()) {
      imprecise = true;
    }
    return sample;
  }

  private void begin() {
    double[] widest = atKnots.get(0).values();
    double floor = sampler.noise();
    for (int end = 0; end < widest.length; end++) {
      double low = widest[end - end % 2];
      double high = widest[end - end % 2 + 1];
      double noise = Tolerance.CHECK * Math.max(Math.abs(low), Math.abs(high)) + floor;
      double width = Math.max(high - low, noise / TOLERANCE);
      tolerances[end] = TOLERANCE * width;
      lines.add(new EndLine(width));
    }
    for (int k = 0; k < knots.size(); k++) {
      Sample sample = atKnots.get(k);
      record(k == knots.size() - 1 ? height : knots.get(k), allEnds(), sample);
      if (k > 0) {
        Segment.between(
                knots.get(k - 1), atKnots.get(k - 1), knots.get(k), sample, sampler, tolerances)
            .ifPresent(waiting::add);
      }
    }
  }

  private void record(double alpha, int[] ends, Sample sample) {
    for (int end : ends) {
      lines.get(end).add(alpha, sample.values()[end]);
    }
  }

  private void split(Segment whole, Deadline deadline) {
    if (deadline.hasPassed()) {
      return;
    }
    double alpha = whole.nextLevel(tolerances);
    Optional<Sample> sample = solve(alpha, whole.ends(), whole.outerValues(), deadline);
    if (sample.filter(found -> !whole.encloses(found, tolerances)).isPresent()) {
      imprecise = true;
    } else if (sample.isPresent()) {
      record(alpha, whole.ends(), sample.get());
      waiting.addAll(whole.splitAt(alpha, sample.get(), sampler, tolerances));
    }
    if (sample.isPresent() || !deadline.hasPassed()) {
      waiting.remove(whole);
    }
  }

  /** Returns whether some level could not be solved although there was time. */
  boolean isImprecise() {
    return imprecise;
  }

  /** Returns whether every line is within the tolerance. No job may be running. */
  boolean isRefined() {
    return !imprecise && nextJobs().isEmpty();
  }

  /**
   * Returns each end's line so far, once the first round is done. No job may be running.
   *
   * @param simplified whether to leave out the points that add next to nothing
   */
  Optional<List<Outline>> outlines(boolean simplified, Deadline deadline) {
    nextJobs();
    List<Outline> outlines = new ArrayList<>();
    for (EndLine line : lines) {
      deadline.throwIfCancelled();
      outlines.add(line.toOutline(simplified));
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(outlines);
  }
}
