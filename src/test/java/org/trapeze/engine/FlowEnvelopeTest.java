package org.trapeze.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.Side;
import org.trapeze.result.WitnessCheck;
import org.trapeze.testing.Cases;
import org.trapeze.testing.RandomProblems;

class FlowEnvelopeTest {
  private static FlowEnvelope solved(Box box) {
    Engine engine = new NetworkEngine();
    FlowEnvelope envelope =
        new FlowEnvelope(box, engine.bestCost(box, Deadline.none()).end().orElseThrow().witness());
    engine.exactFlows(box, envelope, Deadline.after(Duration.ofMinutes(1), () -> false));
    return envelope;
  }

  @Test
  void irrationalCostsNearZeroGetWitnessesThatPassTheirCheck() {
    for (int seed : RandomProblems.seeds(200).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      RouteTable high =
          RouteTable.of(
              2, 3, (i, j) -> random.nextDouble(-1, 1) * (random.nextBoolean() ? 1e-7 : 20));
      RouteTable low = RouteTable.of(2, 3, (i, j) -> high.get(i, j) - random.nextDouble(20));
      Interval quantity = new Interval(1, 3);
      Box box =
          new Box(
              Collections.nCopies(2, quantity),
              Collections.nCopies(3, quantity),
              low,
              high,
              BalanceRule.EITHER);
      assertThat(solved(box).toFlows().ends())
          .allMatch(end -> end.proven() && WitnessCheck.faultOf(end.witness(), box).isEmpty());
    }
  }

  @Test
  void anAmountThatRoundingTakesPastItsCapacityLeavesNoEndOpen() {
    for (int seed : RandomProblems.seeds(50).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      double small = 1e-7 * random.nextDouble(1, 2);
      double large = random.nextDouble(1, 2);
      List<Interval> quantities =
          List.of(new Interval(small, small), new Interval(large, 2 * large));
      RouteTable costs = RouteTable.of(2, 2, (i, j) -> i == j ? 1 : 2);
      assertThat(
              solved(new Box(quantities, quantities, costs, costs, BalanceRule.EITHER))
                  .hasOpenEnds())
          .isFalse();
    }
  }

  @Test
  void aSkippedEndIsNotOpen() {
    Box box = Box.cut(Cases.problem("example-1"), Curve.MEMBERSHIP, 0, BalanceRule.EITHER);
    FlowEnvelope envelope =
        new FlowEnvelope(
            box, new NetworkEngine().bestCost(box, Deadline.none()).end().orElseThrow().witness());
    assertThat(envelope.hasOpenEnds()).isTrue();
    IntStream.range(0, envelope.routes())
        .forEach(route -> Stream.of(Side.values()).forEach(side -> envelope.skip(route, side)));
    assertThat(envelope.hasOpenEnds()).isFalse();
  }
}
