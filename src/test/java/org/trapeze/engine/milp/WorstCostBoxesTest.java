package org.trapeze.engine.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;
import org.trapeze.testing.Cases;

/**
 * Guards any upgrade of ojAlgo, whose later versions call wrong answers optimal on these boxes. The
 * MILPs get no witness to start from, so that nothing hides such an answer.
 */
class WorstCostBoxesTest {
  private final OjAlgo ojAlgo = new OjAlgo(Assertions::fail);

  private record Known(BalancedForm form, Transport costs, double worstCost) {}

  private static Stream<Known> boxes() throws IOException {
    return Files.readAllLines(Cases.FOLDER.resolve("worst-cost-boxes.txt")).parallelStream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .map(WorstCostBoxesTest::known);
  }

  private static Known known(double[] line) {
    int m = (int) line[0];
    int n = (int) line[1];
    List<Interval> quantities =
        IntStream.range(0, m + n)
            .mapToObj(k -> new Interval(line[3 + 2 * k], line[4 + 2 * k]))
            .toList();
    RouteTable costs = RouteTable.of(m, n, (i, j) -> line[3 + 2 * (m + n) + i * n + j]);
    Box box =
        new Box(
            quantities.subList(0, m),
            quantities.subList(m, m + n),
            costs,
            costs,
            BalanceRule.BALANCED);
    BalancedForm form = BalancedForm.of(box, Deadline.none()).get(0);
    return new Known(form, Transport.of(form, box.high()), line[2]);
  }

  private static void assertFinds(Known known, PatternModel model) {
    List<long[]> plans = new ArrayList<>();
    double bound = model.search(Double.NEGATIVE_INFINITY, plans::add, Deadline.none());
    assertThat(bound).isEqualTo(model.value(plans.get(plans.size() - 1)));
    assertThat(known.form().scale().real(bound))
        .as("%s", known.form().box())
        .isCloseTo(known.worstCost(), within(1e-6 * Math.max(1, Math.abs(known.worstCost()))));
  }

  @Test
  void theModelByNodeFindsEveryWorstCost() throws IOException {
    boxes()
        .forEach(
            k ->
                assertFinds(
                    k, new NodeModel(ojAlgo, k.costs(), new IntegerScaling(k.form(), k.costs()))));
  }

  @Test
  void theModelByRouteFindsEveryWorstCost() throws IOException {
    boxes()
        .forEach(
            k -> assertFinds(k, RouteModel.of(ojAlgo, k.form(), k.costs(), k.costs(), k.costs())));
  }
}
