package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;
import org.trapeze.result.End;
import org.trapeze.result.EngineUse;
import org.trapeze.result.EngineUse.Agreement;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.Result;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Expectations;
import org.trapeze.testing.RandomProblems;

class SweepTest {
  private static final SweepOptions OPTIONS = SweepOptions.defaults();
  private static final Problem PLANNING = RandomProblems.planning(new SplittableRandom(1), 14, 14);

  @Test
  void aSmallProblemIsSolvedOnTheNetworkAndThenConfirmedByTheMilp() {
    Result result = Sweep.run(Cases.problem("example-3"), OPTIONS);
    assertThat(result.engine()).isEqualTo("milp");
    assertThat(result.engines())
        .isEqualTo(
            new EngineUse(
                List.of("network", "milp"),
                Optional.of("network"),
                Agreement.AGREED,
                List.of(EngineUse.Confirmed.values())));
  }

  @Test
  void aLargerProblemIsSolvedOnTheNetworkAlone() {
    Result result = Sweep.run(PLANNING, OPTIONS.withFlows(Flows.NONE));
    assertThat(result.engine()).isEqualTo("network");
    assertThat(result.engines())
        .isEqualTo(
            new EngineUse(List.of("network"), Optional.empty(), Agreement.NOT_COMPARED, List.of()));
    assertThat(result.flowOmissions()).isEmpty();
  }

  @Test
  void flowsThatPassTheEnginesPrecisionAreNotBlamedOnTheTimeLimit() {
    Problem unlimited =
        Problem.builder()
            .objective(Objective.PROFIT)
            .source("S1", FuzzyNumber.of(1e30))
            .source("S2", FuzzyNumber.of(1, 2, 3))
            .destination("D", FuzzyNumber.of(4, 5, 7))
            .costRow(FuzzyNumber.of(2))
            .costRow(FuzzyNumber.of(3))
            .build();
    Result result = Sweep.run(unlimited, OPTIONS.withEngine(EngineChoice.NETWORK));
    assertThat(result.flowOmissions()).containsExactly(Omission.PRECISION);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("precision")
        .doesNotContain("time");
  }

  @Test
  void dataThatTheMilpCannotHoldGoToTheNetwork() {
    Problem irrational =
        RandomProblems.mapped(
            Cases.problem("example-1"), q -> q.plus(FuzzyNumber.of(Math.PI)), c -> c);
    assertThat(Sweep.run(irrational, OPTIONS).engine()).isEqualTo("network");
  }

  @Test
  void withNoTimeEveryLevelIsStillBracketedAndNested() {
    List<Level.Feasible> truth = Sweep.run(PLANNING, OPTIONS).feasibleLevels(Curve.MEMBERSHIP);
    Result hurried = Sweep.run(PLANNING, OPTIONS.withTimeLimit(Duration.ZERO));
    List<Level.Feasible> levels = hurried.feasibleLevels(Curve.MEMBERSHIP);
    assertThat(levels).hasSize(11).anyMatch(level -> !level.objective().proven());
    for (int k = 0; k < levels.size(); k++) {
      End worst = levels.get(k).objective().max();
      assertThat(truth.get(k).objective().max().value())
          .isBetween(worst.value() - 1e-6, worst.bound() + 1e-6);
      assertThat(levels.get(k).outerFlows()).isEmpty();
    }
    assertThat(levels)
        .isSortedAccordingTo(Comparator.comparing(level -> -level.objective().max().value()));
    assertThat(levels)
        .isSortedAccordingTo(Comparator.comparing(level -> -level.objective().max().bound()));
    assertThat(hurried.flowOmissions()).containsExactly(Omission.TIME_LIMIT);
    assertThat(hurried.warnings())
        .hasSize(2)
        .anyMatch(line -> line.startsWith("outer flows are missing at 11 of 11"));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Problem problem = RandomProblems.planning(new SplittableRandom(2), 5, 6);
    List<List<Shipment>> one = plansOn(1, problem);
    assertThat(one).isNotEmpty().isEqualTo(plansOn(5, problem));
  }

  private static List<List<Shipment>> plansOn(int threads, Problem problem) {
    System.setProperty("trapeze.threads", Integer.toString(threads));
    try {
      return Sweep.run(problem, OPTIONS.withFlows(Flows.BOTH))
          .feasibleLevels(Curve.MEMBERSHIP)
          .stream()
          .flatMap(
              level ->
                  Stream.concat(
                      Stream.of(level.objective().min(), level.objective().max()),
                      level.exactFlows().orElseThrow().ends()))
          .map(end -> end.witness().plan().shipments())
          .toList();
    } finally {
      System.clearProperty("trapeze.threads");
    }
  }

  @Test
  void costComesFirstAndLevelsComeCoarseToFine() {
    List<Progress> reports = new ArrayList<>();
    Sweep.run(PLANNING, OPTIONS, reports::add, () -> false);
    assertThat(reports).extracting(Progress::stage).isSorted().contains(Progress.Stage.OUTER_FLOWS);
    assertThat(reports.get(0).result().status()).isEqualTo(Result.Status.RUNNING);
    assertThat(new SweepState(PLANNING, PLANNING.curves(), OPTIONS).coarseToFine().subList(0, 3))
        .extracting(level -> level.subproblem().box().supplies().get(0))
        .containsExactlyElementsOf(
            Stream.of(0.0, 1.0, 0.5)
                .map(PLANNING.sources().get(0).quantity().membership()::cut)
                .toList());
  }

  @Test
  void cancellingReturnsWhatIsKnown() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Result result =
        Sweep.run(
            PLANNING,
            OPTIONS.withFlows(Flows.BOTH),
            progress -> cancelled.set(progress.stage() != Progress.Stage.BRACKETING),
            cancelled::get);
    assertThat(result.flowOmissions()).containsExactly(Omission.STOPPED);
    assertThat(result.status()).isEqualTo(Result.Status.STOPPED);
    assertThat(result.feasibleLevels(Curve.MEMBERSHIP))
        .hasSize(11)
        .allMatch(level -> level.exactFlows().isEmpty());
  }

  @Test
  void interruptingTheCallerCancels() {
    Thread.currentThread().interrupt();
    Result result = Sweep.run(PLANNING, OPTIONS);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Result.Status.STOPPED);
  }

  @Test
  void anInfeasibleLevelNamesItsCause() {
    assertThat(cause(Cases.problem("always-short"), BalanceRule.SURPLUS))
        .isEqualTo("total supply is at most 14, but total demand is at least 27");
    assertThat(cause(Cases.problem("forbidden-split"), BalanceRule.SURPLUS))
        .isEqualTo(
            "D2 cannot be served: the demand is at least 7, but the open routes can bring at most 5");
    Problem closed = RandomProblems.mapped(Cases.problem("example-1"), q -> q, c -> null);
    assertThat(cause(closed, BalanceRule.EITHER))
        .isEqualTo("every route is forbidden, so D1, D2 and D3 cannot be served");
  }

  private static String cause(Problem problem, BalanceRule rule) {
    Result result = Sweep.run(problem, OPTIONS.withBalance(rule).withAlphas(List.of(1.0)));
    return ((Level.Infeasible) result.levels(Curve.MEMBERSHIP).get(0)).cause();
  }

  @Test
  void aDenominatorThatCanReachZeroIsRefused() {
    Problem problem =
        Problem.builder()
            .objective(Objective.RATIO)
            .source("S", FuzzyNumber.of(0, 1, 2))
            .destination("D", FuzzyNumber.of(1))
            .costRow(FuzzyNumber.of(1))
            .denominatorRow(FuzzyNumber.of(2))
            .build();
    assertThatThrownBy(() -> Sweep.run(problem, OPTIONS))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("denominator must be positive in every scenario, but it can be 0");
  }

  @Test
  void aWitnessOpenedAsACrispProblemConfirmsItself() {
    for (String name : List.of("example-3", "profit", "ratio", "forbidden-routes")) {
      Problem problem = Cases.problem(name);
      SweepOptions options =
          OPTIONS.withFlows(Flows.EXACT).withAlphas(List.of(0.25)).withEngine(EngineChoice.NETWORK);
      Level.Feasible level = Sweep.run(problem, options).feasibleLevels(Curve.MEMBERSHIP).get(0);
      Stream.concat(
              Stream.of(level.objective().min(), level.objective().max()),
              level.exactFlows().stream().flatMap(ExactFlows::ends))
          .map(End::witness)
          .forEach(
              witness -> {
                Result crisp = Sweep.run(witness.scenario().asProblem(problem, name), options);
                double optimum =
                    crisp.feasibleLevels(Curve.MEMBERSHIP).get(0).objective().min().value();
                Expectations.assertClose(optimum, witness.objective(), name);
              });
    }
  }
}
