package org.trapeze.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Runs the named benchmarks, or all. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.setProperty("shut.up.ojAlgo", "true");
    Locale.setDefault(Locale.ROOT);

    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("sweeps", SweepBenchmarks::costSweeps);
    all.put("crisp", CrispBenchmark::run);
    all.put("networks", LargeNetworkBenchmark::run);
    all.put("outer", OuterFlowBenchmark::run);
    all.put("stop", SweepBenchmarks::stop);
    all.put("large", SweepBenchmarks::large);
    all.put("exact", SweepBenchmarks::exactFlows);
    all.put("methods", MethodBenchmarks::run);
    all.put("reading", ReadingBenchmark::run);
    all.put("decisions", DecisionBenchmark::run);
    all.put("trace", TraceBenchmark::run);
    all.put("hard", HardBoxBenchmark::alone);
    all.put("sparse", HardBoxBenchmark::sparse);
    all.put("highs", HardBoxBenchmark::againstHighs);
    all.put("milp", MilpBenchmark::run);
    List<String> names = List.of(arguments);
    for (String name : names.isEmpty() ? all.keySet() : names) {
      System.out.println("== " + name);
      Objects.requireNonNull(all.get(name), () -> "choose among " + all.keySet()).run();
    }
  }
}
