package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Datum;
import org.trapeze.problem.Box;
import org.trapeze.problem.NameList;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** What a report's figures rest on: the data, the model, and which scenarios count. */
record Assumptions(Result result) {
  List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>(List.of(data(), model() + " " + rule()));
    if (problem().isIntuitionistic()) {
      paragraphs.add(doubt());
    }
    return paragraphs;
  }

  private Problem problem() {
    return result.problem();
  }

  private String data() {
    Box box = Box.cut(problem(), Curve.MEMBERSHIP, 0, result.balance());
    String totals =
        "The total supply is %s%s, and the total demand %s."
            .formatted(
                SCREEN.range(box.low().totalSupply(), box.high().totalSupply()),
                LeftOver.hasPenaltySource(problem())
                    ? " with “" + LeftOver.PENALTY_SOURCE + "”"
                    : "",
                SCREEN.range(box.low().totalDemand(), box.high().totalDemand()));
    if (problem().isCrisp()) {
      return totals + " Every number is taken to be known exactly.";
    }
    long uncertain = problem().numbers().filter(number -> !number.isCrisp()).count();
    long all = problem().numbers().count();
    if (uncertain == 1) {
      return totals + " One number is uncertain.";
    }
    return "%s %s %s are uncertain, and each may vary whatever the others do."
        .formatted(
            totals,
            uncertain == all ? "All" : SCREEN.number((double) uncertain) + " of the",
            Sentence.count(all, "number"));
  }

  private String model() {
    String text =
        problem().objective() == Objective.RATIO
            ? "The ratio is the total cost divided by the total of the denominators, and is kept as low as possible."
            : "Each unit on a route has the same %s, and amounts need not be whole."
                .formatted(Terms.rate(problem().objective()));
    List<String> limits = new ArrayList<>();
    addCount(limits, Parameter.CAPACITY, "route", "a capacity");
    addCount(limits, Parameter.MINIMUM, "route", "a minimum");
    addCount(limits, Parameter.DEPOT_CAPACITY, "depot", "a capacity");
    addCount(limits, Parameter.PENALTY, "destination", "a penalty for unmet demand");
    long forbidden = problem().routes().size() - count(Parameter.COST);
    if (forbidden > 0) {
      limits.add(
          Sentence.count(forbidden, "route") + (forbidden == 1 ? " is" : " are") + " forbidden");
    }
    return limits.isEmpty() ? text : text + " " + Sentence.of(NameList.of(limits));
  }

  private void addCount(List<String> clauses, Parameter kind, String noun, String what) {
    long count = count(kind);
    if (count > 0) {
      clauses.add(Sentence.count(count, noun) + (count == 1 ? " has " : " have ") + what);
    }
  }

  private long count(Parameter kind) {
    return IntStream.range(0, problem().network().count(kind))
        .filter(index -> problem().number(kind, index).isPresent())
        .count();
  }

  private String rule() {
    String uncounted =
        problem().isCrisp() ? "" : " A scenario that allows no such plan is not counted.";
    if (problem().has(Parameter.PENALTY)) {
      return "A plan may leave supply unused. It may also leave demand unmet where that has a penalty, which it then pays"
          + (count(Parameter.PENALTY) < problem().destinations().size()
              ? "; the other destinations get all they need."
              : ".")
          + uncounted;
    }
    return switch (result.balance()) {
          case EITHER ->
              "A plan delivers all the demand, or all the supply if that is less. What is left over or unmet costs nothing.";
          case SURPLUS ->
              "Under the balance rule “surplus”, a plan delivers all the demand, and supply that is left over costs nothing.";
          case BALANCED ->
              "Under the balance rule “balanced”, a plan ships all the supply and delivers all the demand, so their totals must be equal.";
        }
        + uncounted;
  }

  private String doubt() {
    return "The numbers also have wider ranges, of values that are not plausible but cannot be ruled out. They make the wider curve."
        + result
            .feasibleLevel(Curve.NON_MEMBERSHIP, 0)
            .map(
                level ->
                    " On it the %s is %s."
                        .formatted(
                            Terms.noun(problem().objective()),
                            Datum.span(level.objective()).text(SCREEN)))
            .orElse("")
        + " Unless it says otherwise, this report speaks of the plausible ranges.";
  }
}
