package org.trapeze.engine.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.RouteUse;
import org.trapeze.result.WitnessCheck;
import org.trapeze.testing.Cases;

class MilpEngineTest {
  private static final double X = RouteTable.FORBIDDEN;

  private final OjAlgo ojAlgo = new OjAlgo(Assertions::fail);
  private final MilpEngine engine = new MilpEngine(ojAlgo);

  private Range cost(Box box, Deadline deadline) {
    End best = engine.bestCost(box, deadline).end().orElseThrow();
    End worst = engine.proveWorstCost(box, engine.bracketWorstCost(box, deadline), deadline);
    assertThat(WitnessCheck.faultOf(best.witness(), box)).isEmpty();
    assertThat(WitnessCheck.faultOf(worst.witness(), box)).isEmpty();
    return new Range(best, worst);
  }

  private void assertCost(Box box, double best, double worst) {
    Range cost = cost(box, Deadline.none());
    assertThat(cost.proven()).isTrue();
    assertThat(cost.min().value()).isCloseTo(best, withinPercentage(1e-7));
    assertThat(cost.max().value()).isCloseTo(worst, withinPercentage(1e-7));
  }

  private ExactFlows exactFlows(Box box) {
    FlowEnvelope envelope = new FlowEnvelope(box, cost(box, Deadline.none()).min().witness());
    engine.exactFlows(box, envelope, Deadline.none());
    ExactFlows flows = envelope.toFlows();
    assertThat(flows.proven()).isTrue();
    assertThat(flows.ends()).allMatch(end -> WitnessCheck.faultOf(end.witness(), box).isEmpty());
    return flows;
  }

  private static Box example1(double alpha) {
    return Box.cut(Cases.problem("example-1"), Curve.MEMBERSHIP, alpha, BalanceRule.EITHER);
  }

  @Test
  void exactFlowsAreNarrowerThanThePapersEnvelope() {
    Box box = example1(1);
    OuterFlows outer =
        engine
            .findOuterFlows(box, cost(box, Deadline.none()), Deadline.none())
            .found()
            .orElseThrow();
    assertThat(outer.proven()).isTrue();
    assertThat(List.of(outer.min().get(0, 0), outer.max().get(0, 0))).containsExactly(30.0, 80.0);
    Range exact = exactFlows(box).range(0, 0);
    assertThat(List.of(exact.min().value(), exact.max().value())).containsExactly(40.0, 50.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"example-1", "example-2", "example-3"})
  void thePapersExamplesAreHeldExactlyAtEveryHundredth(String name) {
    Problem problem = Cases.problem(name);
    for (Curve curve : problem.curves()) {
      assertThat(IntStream.rangeClosed(0, 100))
          .allMatch(
              k -> MilpEngine.holdsExactly(Box.cut(problem, curve, k / 100.0, BalanceRule.EITHER)));
    }
  }

  @Test
  void aSupplyOfOneBalancesThreeThirds() {
    double[] third = {1.0 / 3};
    assertCost(
        Boxes.of(
            new double[][] {{1}},
            new double[][] {third, third, third},
            new double[][] {{0.9, 0.9, 1.2}}),
        1,
        1);
  }

  @Test
  void aHugeCostBlursNeitherTheCostNorTheFlows() {
    double[][] quantities = {{2}, {3}};
    Box box = Boxes.of(quantities, quantities, new double[][] {{0.004, 1e30}, {0.001, 0.002}});
    assertThat(MilpEngine.holdsExactly(box)).isFalse();
    assertCost(box, 0.014, 0.014);
    OuterFlows outer =
        engine
            .findOuterFlows(box, cost(box, Deadline.none()), Deadline.none())
            .found()
            .orElseThrow();
    assertThat(outer.min().toArray()).containsExactly(2, 0, 0, 3);
    assertThat(outer.max().toArray()).containsExactly(2, 0, 0, 3);
    assertThat(exactFlows(box).use(0, 1)).isEqualTo(RouteUse.NEVER);
  }

  @Test
  void aHugeCostCanStillLiftAPlanIntoTheRangeOfTheOuterFlows() {
    double[][] costs = {{-1}, {1e30}};
    Box box = Boxes.of(new double[][] {{3}, {2}}, new double[][] {{0, 1}}, costs);
    OuterFlows outer =
        engine
            .findOuterFlows(box, cost(box, Deadline.none()), Deadline.none())
            .found()
            .orElseThrow();
    assertThat(outer.max().toArray()).containsExactly(3, 0);
  }

  @Test
  void aHugeCostThatNoScenarioNeedsActsAsAForbiddenRoute() {
    double[][] supplies = {{4, 6}, {5, 9}, {3, 7}, {4, 8}};
    double[][] demands = {{3, 7}, {4, 6}, {5, 8}, {2, 9}};
    double[][] costs = {
      {0.004, X, 0.003, 0.007},
      {0.001, 0.002, 0.009, 0.004},
      {0.006, 0.003, X, 0.001},
      {0.002, 0.008, 0.005, 0.006}
    };
    Range closed = cost(Boxes.of(supplies, demands, costs), Deadline.none());
    costs[0][1] = 1e30;
    costs[2][2] = 1e30;
    assertCost(Boxes.of(supplies, demands, costs), closed.min().value(), closed.max().value());
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 1", "1e9, 1", "1, 1e-6", "1, 1e9", "3.141592653589793, 1.4142135623730951"})
  void scalingTheDataScalesTheAnswers(double price, double amount) {
    Box box = example1(0);
    UnaryOperator<List<Interval>> scaled =
        list -> list.stream().map(q -> new Interval(q.low() * amount, q.high() * amount)).toList();
    Box other =
        new Box(
            scaled.apply(box.supplies()),
            scaled.apply(box.demands()),
            RouteTable.of(2, 3, (i, j) -> price * box.lowCosts().get(i, j)),
            RouteTable.of(2, 3, (i, j) -> price * box.highCosts().get(i, j)),
            box.rule());
    assertCost(other, 1500 * price * amount, 5800 * price * amount);
    assertThat(exactFlows(other).range(0, 0).max().value())
        .isCloseTo(70 * amount, withinPercentage(1e-7));
  }

  @Test
  void bothModelsProveTheWorstVertexOfIrrationalData() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      Box box = Boxes.random(random, 2, 3, () -> 1 + random.nextDouble(), random::nextGaussian);
      for (BalancedForm form : BalancedForm.of(box, Deadline.none())) {
        Transport transport = Transport.of(form, box.high());
        double worst = Boxes.worstVertex(transport);
        assertThat(
                List.of(
                    new NodeModel(ojAlgo, transport, new IntegerScaling(form, transport)),
                    RouteModel.of(ojAlgo, form, transport, transport, transport)))
            .extracting(
                model -> model.search(Double.NEGATIVE_INFINITY, plan -> {}, Deadline.none()))
            .allMatch(bound -> Tolerance.same(bound, worst));
      }
    }
  }

  @Test
  void aBoxWhoseOpenRoutesCannotCarryItsQuantitiesHasNoCost() {
    double[][] quantities = {{2, 3}, {2, 3}};
    Box box = Boxes.of(quantities, quantities, new double[][] {{1, X}, {1, X}});
    assertThat(engine.bestCost(box, Deadline.none()).end()).isEmpty();
  }

  @Test
  void equalCostsAreProvenAtAnySize() {
    Box box = Boxes.random(new Random(2), 300, 2, () -> 1, () -> 0.9);
    double least = box.demands().stream().mapToDouble(Interval::low).sum();
    double most = box.demands().stream().mapToDouble(Interval::high).sum();
    assertCost(box, 0.9 * least, 0.9 * most);
  }

  @Test
  void aProblemThatWouldTakeHoursIsRefused() {
    Box box = Boxes.random(new Random(2), 200, 200, () -> 1, () -> 1);
    assertThatThrownBy(() -> engine.bestCost(box, Deadline.none()).end())
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("choose the network engine");
  }

  @Test
  void withNoTimeTheWorstCostIsBracketedAndNotProven() {
    Box box = example1(0);
    Deadline passed = Deadline.after(Duration.ZERO, () -> false);
    Range cost = cost(box, passed);
    assertThat(cost.max().proven()).isFalse();
    assertThat(5800.0).isBetween(cost.max().value(), cost.max().bound());
    assertThat(engine.findOuterFlows(box, cost, passed))
        .isEqualTo(OuterFlowsAnswer.Missing.OUT_OF_TIME);
  }

  @Test
  void aProofThatIsCutShortProvesNothing() {
    Random random = new Random(3);
    Box box = Boxes.random(random, 6, 6, () -> 10 + random.nextInt(9), () -> random.nextInt(99));
    End known = engine.bracketWorstCost(box, Deadline.none());
    // The deadline passes while ojAlgo is held in the first LP of its search.
    AtomicBoolean begun = new AtomicBoolean();
    CompletableFuture<Void> released = new CompletableFuture<>();
    OjAlgo held =
        new OjAlgo(
            line -> {},
            lp -> {
              begun.set(true);
              released.join();
              return lp;
            });
    try {
      End end = new MilpEngine(held).proveWorstCost(box, known, Deadline.onCancelling(begun::get));
      assertThat(begun).isTrue();
      assertThat(end.proven()).isFalse();
      assertThat(end.value()).isEqualTo(known.value());
    } finally {
      released.complete(null);
    }
  }

  @Test
  void cancellingEndsEvenWorkThatMayOverrun() {
    Deadline cancelled = Deadline.after(Duration.ofDays(1), () -> true);
    assertThatThrownBy(() -> engine.bestCost(example1(0), cancelled).end())
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void tiesFallTheSameWayOnEveryRun() {
    Random random = new Random(4);
    Box box = Boxes.random(random, 3, 3, () -> 1, () -> random.nextInt(2));
    Supplier<List<List<Shipment>>> plans =
        () -> exactFlows(box).ends().map(end -> end.witness().plan().shipments()).toList();
    assertThat(Stream.generate(plans).limit(4).parallel().distinct()).hasSize(1);
  }
}
