package org.trapeze.engine.network.search;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.problem.Box;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Side;

/**
 * The network engine's search for the worst cost of one box: branch and bound on the potentials, in
 * {@link Rounds} that can be paused.
 */
public final class WorstCostBranchAndBound implements WorstCostSearch {
  /**
   * The effort of {@link #improve}: the number of search nodes that it bounds, times the number of
   * routes.
   */
  private static final int MODEST_ARCS = 2_000_000;

  /** Up to this many routes a proof is as quick as a bracket. */
  private static final int TINY_ROUTES = 12;

  private static final long NANOS_PER_REPORT = 100_000_000;

  private final Box box;
  private final SearchLimits limits;
  private @Nullable Rounds rounds;

  /** Takes a box in which some scenario counts. */
  public WorstCostBranchAndBound(Box box) {
    this(box, SearchLimits.USUAL);
  }

  WorstCostBranchAndBound(Box box, SearchLimits limits) {
    this.box = box;
    this.limits = limits;
  }

  private List<FormSearch> forms(Deadline deadline) {
    Box simpler = ForbiddenArcPresolve.applyTo(box);
    return BalancePresolve.formsOf(simpler, deadline).stream()
        .flatMap(
            form -> FormSearch.of(new PricedForm(form, simpler.high()), limits, deadline).stream())
        .toList();
  }

  Rounds rounds(Deadline deadline) {
    if (rounds == null) {
      rounds = new Rounds(forms(deadline), limits);
    }
    return rounds;
  }

  /** Climbs once, and bounds without branching. This overruns the time limit if it must. */
  public End bracket(Deadline deadline) {
    List<FormSearch> forms = forms(deadline);
    boolean tiny = box.network().routes() <= TINY_ROUTES && box.isTable();
    if (!tiny) {
      forms.forEach(form -> form.bracket(deadline));
    }
    Rounds search = new Rounds(forms, limits);
    while (tiny && !search.isFinished()) {
      search.advance(1, Deadline.none());
    }
    return end(search);
  }

  @Override
  public End improve(End known, Deadline deadline) {
    return run(known, deadline, 1, MODEST_ARCS / box.network().routes() + 1, end -> {});
  }

  @Override
  public End prove(End known, Deadline deadline, int threads, Consumer<End> progress) {
    return run(known, deadline, threads, Long.MAX_VALUE, progress);
  }

  /** Runs whole rounds until they have bounded so many nodes in all. */
  End run(End known, Deadline deadline, int threads, long nodes, Consumer<End> progress) {
    if (known.proven() || deadline.hasPassed()) {
      return known;
    }
    Rounds search = rounds(deadline);
    search.mustBeat(known.value());
    if (!search.canBranch()) {
      return end(search, known);
    }
    End reported = known;
    long reportedAt = System.nanoTime();
    while (!search.isFinished()
        && search.nodes() < nodes
        && !deadline.hasPassed()
        && !reaches(search, known)) {
      search.advance(threads, deadline);
      if (System.nanoTime() - reportedAt > NANOS_PER_REPORT) {
        End now = end(search, known);
        if (now.gap() < reported.gap()) {
          progress.accept(now);
          reported = now;
        }
        reportedAt = System.nanoTime();
      }
    }
    return end(search, known);
  }

  /** Returns whether a scenario has met a bound that is known from elsewhere. */
  private static boolean reaches(Rounds search, End known) {
    return Tolerance.same(search.leader().cost(), known.bound());
  }

  /**
   * Combines what the search has found with the known end. Any gain replaces the known witness, so
   * the final witness does not depend on where the search was paused.
   */
  private End end(Rounds search, End known) {
    End own = end(search);
    return own.value() > Incumbent.justAbove(known.value())
        ? own.boundedBy(known.bound(), Side.MAX)
        // Where costs cancel, a scenario just below the known one can count as proven, with its own
        // value as its bound.
        : known.boundedBy(Math.max(own.bound(), known.value()), Side.MAX);
  }

  private End end(Rounds search) {
    End end = search.leader().end(search.bound());
    return new End(end.value(), end.bound(), end.witness().withCosts(box.highCosts()));
  }
}
