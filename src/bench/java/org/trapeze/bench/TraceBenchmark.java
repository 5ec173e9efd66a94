package org.trapeze.bench;

import java.util.stream.Stream;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.result.Trace;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.trace.Tracer;

/** Times the tracing of both curves, after a sweep of 11 levels. */
final class TraceBenchmark {
  private TraceBenchmark() {}

  static void run() {
    time("Example 3, whole", Cases.problem("example-3"), Flows.BOTH);
    time("cost, 6×6", Problems.planning(6, 6), Flows.NONE);
    time("cost, 10×10", Problems.planning(10, 10), Flows.NONE);
    time("cost, 30×30", Problems.planning(30, 30), Flows.NONE);
    time("cost and outer flows, 10×10", Problems.planning(10, 10), Flows.OUTER);
    time("whole, 6×6", Problems.planning(6, 6), Flows.BOTH);
  }

  private static void time(String label, Problem problem, Flows flows) {
    SweepOptions options = SweepOptions.defaults().withFlows(flows);
    Result swept = Sweep.run(problem, options);
    Result[] traced = new Result[1];
    double millis = Stopwatch.warm(() -> traced[0] = Tracer.trace(swept, options));
    if (!traced[0].warnings().isEmpty()) {
      throw new IllegalStateException(label + ": " + traced[0].warnings());
    }
    System.out.printf(
        "%s: %.0f ms, %d pieces, worst cost %s%n",
        label,
        millis,
        traced[0].traces().values().stream()
            .flatMap(trace -> Stream.of(trace.min(), trace.max()))
            .mapToInt(end -> end.pieces().size())
            .sum(),
        traced[0].traces().values().stream().map(Trace::max).map(end -> end.proof()).toList());
  }
}
