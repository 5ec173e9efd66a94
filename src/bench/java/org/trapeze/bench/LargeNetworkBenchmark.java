package org.trapeze.bench;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Expectations;

/**
 * Large networks with a penalty at every destination, against OR-Tools' min-cost flow and LEMON's
 * network simplex. Trapeze's time runs from real numbers to a checked witness. The peers are handed
 * whole numbers, and only their solve is timed. LEMON is Debian's {@code dimacs-solver}, and is
 * left out if that is not installed.
 */
final class LargeNetworkBenchmark {
  private static final int ROUTES_PER_CUSTOMER = 10;

  private LargeNetworkBenchmark() {}

  static void run() {
    Loader.loadNativeLibraries();
    Problem problem =
        Problems.fileOr("network-priced-50-100-5000", seed -> generate(seed, 50, 100, 5000));
    compare(problem);
    SweepOptions options = SweepOptions.defaults().withFlows(Flows.NONE);
    boolean proven =
        Sweep.run(problem, options).allFeasibleLevels().stream()
            .allMatch(level -> level.objective().proven());
    System.out.printf(
        "its 11 levels: %.0f ms, all proven: %b%n",
        Stopwatch.warm(() -> Sweep.run(problem, options)), proven);
    compare(
        Problems.fileOr("network-priced-100-300-50000", seed -> generate(seed, 100, 300, 50_000)));
  }

  /**
   * Every plant has a route to every depot, and every customer from its nearest depots. About half
   * of the routes have a capacity.
   */
  static Problem generate(long seed, int plants, int depots, int customers) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder();
    double[][] spots =
        Stream.generate(() -> random.doubles(2, 0, 100).toArray())
            .limit((long) plants + depots + customers)
            .toArray(double[][]::new);
    int[] demands = random.ints(customers, 20, 101).toArray();
    double total = IntStream.of(demands).sum();
    for (int k = 0; k < depots; k++) {
      builder.depot(
          "H" + k, FuzzyNumber.of(Math.rint(1.4 * total / depots * random.nextDouble(0.5, 1.5))));
    }
    for (int i = 0; i < plants; i++) {
      double supply = total / plants * random.nextDouble(0.35, 1.65);
      builder.source("P" + i, around(supply, 0.2));
      for (int k = 0; k < depots; k++) {
        builder.route(
            "P" + i,
            "H" + k,
            around(10 + distance(spots[i], spots[plants + k]) / 2, 0.15),
            capacity(random, 0.6 * supply),
            0);
      }
    }
    for (int j = 0; j < customers; j++) {
      builder.destination(
          "C" + j, around(demands[j], 0.2), FuzzyNumber.of(random.nextInt(150, 301)));
      double[] spot = spots[plants + depots + j];
      double[] lengths =
          IntStream.range(0, depots).mapToDouble(k -> distance(spots[plants + k], spot)).toArray();
      for (int k :
          IntStream.range(0, depots)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> lengths[k]))
              .limit(ROUTES_PER_CUSTOMER)
              .toList()) {
        builder.route(
            "H" + k, "C" + j, around(20 + lengths[k], 0.15), capacity(random, 0.7 * demands[j]), 0);
      }
    }
    return builder.build();
  }

  private static double distance(double[] one, double[] other) {
    return Math.hypot(one[0] - other[0], one[1] - other[1]);
  }

  private static FuzzyNumber around(double peak, double spread) {
    return FuzzyNumber.of(
        Math.rint(peak * (1 - spread)), Math.rint(peak), Math.rint(peak * (1 + spread)));
  }

  private static FuzzyNumber capacity(SplittableRandom random, double amount) {
    return random.nextBoolean() ? FuzzyNumber.of(Math.floor(amount)) : null;
  }

  private static void compare(Problem problem) {
    Scenario scenario = problem.scenario(FuzzyNumber::middle);
    double cost =
        BoxSolver.optimum(Objective.COST, scenario, Deadline.none()).orElseThrow().objective();
    double own = Stopwatch.warm(() -> BoxSolver.optimum(Objective.COST, scenario, Deadline.none()));
    BalancedForm form = BalancedForm.of(Box.of(scenario), Deadline.none()).get(0);
    double[] costs = form.arcCosts(scenario);
    List<Double> times = new ArrayList<>();
    Stopwatch.warm(
        () -> {
          MinCostFlow flow = forOrTools(form.network(), costs);
          times.add(Stopwatch.once(flow::solve));
          Expectations.assertClose(
              form.scale().real((double) flow.getOptimalCost()), cost, "OR-Tools");
          flow.delete();
        });
    Collections.sort(times);
    System.out.printf(
        "%d routes: cost %.0f, Trapeze %.0f ms, OR-Tools %.0f ms, LEMON %s%n",
        problem.routes().size(), cost, own, times.get(times.size() / 2), lemon(form, costs, cost));
  }

  private static MinCostFlow forOrTools(SignedBox network, double[] costs) {
    MinCostFlow flow = new MinCostFlow();
    for (int arc = 0; arc < network.arcs; arc++) {
      flow.addArcWithCapacityAndUnitCost(
          network.tail(arc),
          network.head(arc),
          network.greatestCapacity[arc],
          Math.round(costs[arc]));
    }
    IntStream.range(0, network.nodes).forEach(node -> flow.setNodeSupply(node, network.low[node]));
    return flow;
  }

  private static String lemon(BalancedForm form, double[] costs, double cost) {
    SignedBox network = form.network();
    StringBuilder dimacs = new StringBuilder("p min " + network.nodes + " " + network.arcs + "\n");
    IntStream.range(0, network.nodes)
        .forEach(node -> dimacs.append("n %d %d\n".formatted(node + 1, network.low[node])));
    for (int arc = 0; arc < network.arcs; arc++) {
      dimacs.append(
          "a %d %d 0 %d %d\n"
              .formatted(
                  network.tail(arc) + 1,
                  network.head(arc) + 1,
                  network.greatestCapacity[arc],
                  Math.round(costs[arc])));
    }
    try {
      Path file = Files.writeString(Files.createTempFile("network", ".min"), dimacs);
      file.toFile().deleteOnExit();
      Process process =
          new ProcessBuilder("dimacs-solver", "-long", file.toString())
              .redirectErrorStream(true)
              .start();
      Matcher found =
          Pattern.compile("Run NetworkSimplex:.*real: (\\S+)s[\\s\\S]*Min flow cost: (\\d+)")
              .matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      if (!found.find()) {
        return "gave no answer";
      }
      Expectations.assertClose(
          form.scale().real(Double.parseDouble(found.group(2))), cost, "LEMON");
      return "%.0f ms".formatted(1000 * Double.parseDouble(found.group(1)));
    } catch (IOException e) {
      return "is not installed";
    }
  }
}
