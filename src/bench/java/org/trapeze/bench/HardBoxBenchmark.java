package org.trapeze.bench;

import com.google.ortools.Loader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Result;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;

/** The worst cost of one box of each hard family, after ten seconds on every core. */
final class HardBoxBenchmark {
  private static final int SECONDS = 10;

  private record Sized(Family family, int size) {
    String label() {
      return family.label(size, size);
    }
  }

  /** The cost of the best scenario that was found, and a bound on all. */
  private record Bracket(double value, double bound) {
    @Override
    public String toString() {
      return Double.isInfinite(value)
          ? String.format("no scenario, bound %.0f", bound)
          : String.format("%.0f to %.0f (gap %.1f%%)", value, bound, 100 * (bound / value - 1));
    }
  }

  private static final List<Sized> BOXES =
      List.of(
          new Sized(Family.LANES, 20),
          new Sized(Family.LANES, 40),
          new Sized(Family.RANDOM, 40),
          new Sized(Family.RANDOM, 100),
          new Sized(Family.RANDOM_WIDE, 20),
          new Sized(Family.TIES, 40),
          new Sized(Family.WIDE, 100));

  private HardBoxBenchmark() {}

  static void alone() {
    BOXES.forEach(box -> solve(Problems.of(box.family, box.size, box.size), box.label()));
  }

  /** Networks and tables with few routes: all levels of a small one, and one box of the others. */
  static void sparse() {
    Problem small = Problems.of(Family.NETWORK, 3, 12);
    Result result =
        Stopwatch.report(
            Family.NETWORK.label(3, 12) + ", all levels",
            () -> Sweep.run(small, SweepBenchmarks.COST_ONLY));
    System.out.println(
        "  proven: "
            + result.feasibleLevels(Curve.MEMBERSHIP).stream()
                .filter(level -> level.objective().max().proven())
                .count());
    solve(Problems.of(Family.NETWORK, 5, 50), Family.NETWORK.label(5, 50));
    solve(Problems.of(Family.NEAREST, 30, 30), Family.NEAREST.label(30, 30));
    solve(Problems.of(Family.LANES, 100, 100), Family.LANES.label(100, 100));
  }

  /** Gives HiGHS the same time, and fails if either side's scenario refutes the other's bound. */
  static void againstHighs() {
    Loader.loadNativeLibraries();
    List<String> summary = new ArrayList<>();
    for (Sized sized : BOXES) {
      Problem problem = Problems.of(sized.family, sized.size, sized.size);
      Bracket own = solve(problem, sized.label());
      Bracket other =
          BalancedForm.forWorstCost(
                  Box.cut(problem, Curve.MEMBERSHIP, 0, BalanceRule.EITHER), Deadline.none())
              .parallelStream()
              .map(HardBoxBenchmark::highs)
              .reduce(
                  (one, two) ->
                      new Bracket(Math.max(one.value, two.value), Math.max(one.bound, two.bound)))
              .orElseThrow();
      summary.add(sized.label() + ": Trapeze " + own + ", HiGHS " + other);
      double slack = Tolerance.LP_ANSWER * own.value;
      if (other.value > own.bound + slack || own.value > other.bound + slack) {
        throw new IllegalStateException("the answers contradict each other");
      }
    }
    summary.forEach(System.out::println);
  }

  private static Bracket solve(Problem problem, String label) {
    SweepOptions options =
        SweepBenchmarks.COST_ONLY
            .withAlphas(List.of(0.0))
            .withTimeLimit(Duration.ofSeconds(SECONDS));
    Result result = Stopwatch.report(label, () -> Sweep.run(problem, options));
    End worst = result.feasibleLevels(Curve.MEMBERSHIP).get(0).objective().max();
    Bracket bracket = new Bracket(worst.value(), worst.bound());
    System.out.println("  Trapeze: " + bracket);
    return bracket;
  }

  /** OR-Tools gives no answer when HiGHS meets its time limit, so this reads its log. */
  private static Bracket highs(BalancedForm form) {
    try {
      Path log = Files.createTempFile("highs", ".log");
      try {
        new WorstCostMilp(form, "HIGHS").solveLogging(log, SECONDS);
        String text = Files.readString(log);
        return new Bracket(figure(text, "Primal bound"), figure(text, "Dual bound"));
      } finally {
        Files.delete(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double figure(String log, String name) {
    Matcher line = Pattern.compile(name + " +(\\S+)").matcher(log);
    if (!line.find()) {
      throw new IllegalStateException("HiGHS has logged no " + name);
    }
    return Double.parseDouble(line.group(1).replace("inf", "Infinity"));
  }
}
