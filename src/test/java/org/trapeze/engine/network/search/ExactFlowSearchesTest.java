package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.testing.RandomProblems;

/** The walk over trees and the branch and bound are two ways to the same envelope. */
class ExactFlowSearchesTest {
  @Test
  void theBranchAndBoundFindsWhatTheWalkFinds() {
    long compared = RandomProblems.seeds(500).filter(ExactFlowSearchesTest::compare).count();
    assertThat(compared).isGreaterThan(250);
  }

  private static boolean compare(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomProblems.mixed(random, random.nextInt(2, 4), random.nextInt(2, 5));
    Box box =
        Box.cut(problem, Curve.MEMBERSHIP, random.nextInt(4) / 3.0, RandomProblems.rule(random));
    Optional<End> best = new NetworkEngine().bestCost(box, Deadline.none()).end();
    if (best.isEmpty()) {
      return false;
    }
    List<IntervalForm> forms =
        BalancedForm.of(box, Deadline.none()).stream().map(IntervalForm::new).toList();
    FlowEnvelope walked = new FlowEnvelope(box, best.get().witness());
    FlowEnvelope searched = new FlowEnvelope(box, best.get().witness());
    ArcBranchAndBound.close(box, searched, Deadline.none());
    assertThat(searched.hasOpenEnds()).isFalse();
    if (!forms.stream().allMatch(form -> TreeWalk.run(form, walked))) {
      return false;
    }
    assertThat(values(searched)).as("seed " + seed).containsExactly(values(walked), within(1e-9));
    return true;
  }

  @Test
  void aSearchThatIsCutShortBoundsEveryEndAndCanGoOn() {
    int open = 0;
    for (int seed : RandomProblems.seeds(150).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      Problem problem =
          seed % 25 > 1
              ? RandomProblems.mixed(random, random.nextInt(3, 7), random.nextInt(3, 7))
              : RandomProblems.planning(random, seed % 25 == 0 ? 2 : 46, seed % 25 == 0 ? 46 : 2);
      Box box = Box.cut(problem, Curve.MEMBERSHIP, 0, RandomProblems.rule(random));
      for (End best : new NetworkEngine().bestCost(box, Deadline.none()).end().stream().toList()) {
        FlowEnvelope envelope = new FlowEnvelope(box, best.witness());
        AtomicInteger polls = new AtomicInteger(random.nextInt(600));
        try {
          new NetworkEngine()
              .exactFlows(box, envelope, Deadline.onCancelling(() -> polls.decrementAndGet() < 0));
        } catch (CancellationException stopped) {
          open++;
        }
        List<End> early = envelope.toFlows().ends().toList();
        new NetworkEngine().exactFlows(box, envelope, Deadline.none());
        FlowEnvelope whole = new FlowEnvelope(box, best.witness());
        new NetworkEngine().exactFlows(box, whole, Deadline.none());
        double[] truth = values(whole);
        assertThat(values(envelope)).as("seed " + seed).containsExactly(truth, within(1e-9));
        assertThat(IntStream.range(0, truth.length))
            .as("seed " + seed)
            .allMatch(
                k -> (truth[k] - early.get(k).value()) * (early.get(k).bound() - truth[k]) > -1e-9);
      }
    }
    assertThat(open).isGreaterThan(20);
  }

  private static double[] values(FlowEnvelope envelope) {
    return envelope.toFlows().ends().mapToDouble(End::value).toArray();
  }
}
