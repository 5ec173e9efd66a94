package org.trapeze.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.NameList;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.result.Bottleneck;
import org.trapeze.result.Result;
import org.trapeze.result.ShortScenarios;
import org.trapeze.result.ShortScenarios.Found;
import org.trapeze.result.Shortfall;
import org.trapeze.result.Side;

/**
 * The one statement of the demand that can go short.
 *
 * @param amount how much it is at most, and how certain it is that all can be met
 * @param bottleneck what is full, and which destinations lie behind it
 * @param treatment whether the objective leaves such demand free, prices it, or leaves such
 *     scenarios out
 */
public record ShortfallWords(String amount, String bottleneck, String treatment) {
  /**
   * Returns the statement, if demand can go short and the sweep has found that out. It speaks of µ,
   * and of ν where that goes further.
   */
  public static Optional<ShortfallWords> of(Result result, Numerals numerals) {
    Problem problem = result.problem();
    List<Curve> curves =
        problem.curves().stream()
            .filter(curve -> result.shortfall(curve).flatMap(Shortfall::bottleneck).isPresent())
            .toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    Shortfall first = result.shortfall(curves.get(0)).orElseThrow();
    Shortfall widest = result.shortfall(curves.get(curves.size() - 1)).orElseThrow();
    String amount = amount(problem, first, numerals);
    if (curves.get(0) != Curve.MEMBERSHIP) {
      amount = "Demand can go short only on the wider curve ν. " + amount;
    } else if (!amount(problem, widest, numerals).equals(amount)) {
      amount +=
          " On the wider curve ν, up to %s can go short, and the certainty is %s."
              .formatted(numerals.number(most(widest)), numerals.degree(widest.certainty()));
    }
    ShortScenarios scenarios = first.scenarios().orElseThrow();
    ShortScenarios onWidest = widest.scenarios().orElseThrow();
    String noun = Terms.noun(problem.objective());
    String treatment =
        treatment(result, scenarios, "The " + noun + (problem.isCrisp() ? "" : " curve"));
    if (!onWidest.equals(scenarios)) {
      treatment += " " + treatment(result, onWidest, "The curve ν");
    }
    return Optional.of(
        new ShortfallWords(
            amount, bottleneck(problem, first.bottleneck().orElseThrow()), treatment));
  }

  /** Returns all of it as one paragraph. */
  public String text() {
    return String.join(" ", amount, bottleneck, treatment);
  }

  private static double most(Shortfall shortfall) {
    return shortfall.outline(Side.MAX).at(0);
  }

  private static String amount(Problem problem, Shortfall shortfall, Numerals numerals) {
    String most = numerals.number(most(shortfall));
    double least = shortfall.outline(Side.MIN).at(0);
    if (numerals.number(least).equals(most)) {
      return "Demand goes short by " + most + (problem.isCrisp() ? "." : " in every scenario.");
    }
    if (least > 0) {
      return "Demand goes short in every scenario, by %s to %s."
          .formatted(numerals.number(least), most);
    }
    return "Demand can go short by up to %s. The certainty that all of it can be met is %s."
        .formatted(most, numerals.degree(shortfall.certainty()));
  }

  private static String bottleneck(Problem problem, Bottleneck cut) {
    boolean all = cut.destinations().size() == problem.destinations().size();
    String behind =
        all && problem.destinations().size() > 1
            ? "all the destinations"
            : names(cut.destinations().stream().map(problem::destinationName));
    List<String> full = new ArrayList<>();
    if (cut.sources().size() == problem.sources().size() && cut.sources().size() > 1) {
      full.add("the total supply");
    } else if (!cut.sources().isEmpty()) {
      full.add("the supply of " + names(cut.sources().stream().map(problem::sourceName)));
    }
    if (!cut.depots().isEmpty()) {
      full.add(
          "the capacity of "
              + names(cut.depots().stream().map(depot -> problem.depots().get(depot).name())));
    }
    if (!cut.routes().isEmpty()) {
      full.add(
          (cut.routes().size() == 1 ? "the route " : "the routes ")
              + NameList.of(cut.routes().stream().map(r -> Terms.route(problem, r)).toList()));
    }
    if (full.isEmpty()) {
      return "No route brings anything to " + behind + ".";
    }
    return "The bottleneck"
        + (all ? "" : " for " + behind)
        + " is "
        + String.join(", together with ", full)
        + ".";
  }

  private static String names(Stream<String> names) {
    return NameList.of(names.map(Excerpt::label).toList());
  }

  private static String treatment(Result result, ShortScenarios scenarios, String subject) {
    Problem problem = result.problem();
    boolean priced = problem.has(Parameter.PENALTY);
    if (scenarios.counted() == Found.NONE) {
      return problem.isCrisp()
          ? "There is no plan, and so no " + Terms.noun(problem.objective()) + "."
          : subject + " leaves such scenarios out, " + whyLeftOut(result) + ".";
    }
    String charges = problem.objective().isMaximised() ? "is net of" : "includes";
    if (problem.isCrisp() && !priced) {
      return "That demand goes unmet at no charge.";
    }
    if (scenarios.leftOut() == Found.NONE) {
      return subject
          + (priced
              ? " " + charges + " the penalties for that demand."
              : " leaves that demand unmet at no charge.");
    }
    String minimums = problem.has(Parameter.MINIMUM) ? ", or whose minimums cannot be met" : "";
    String which = scenarios.leftOut() == Found.SOME ? "each scenario" : "any scenario";
    if (priced) {
      boolean someUnpriced =
          IntStream.range(0, problem.destinations().size())
              .anyMatch(j -> problem.penalty(j).isEmpty());
      return "%s %s the penalties for unmet demand. It leaves out %s %s."
          .formatted(
              subject,
              charges,
              which,
              someUnpriced
                  ? "in which a destination without a penalty goes short" + minimums
                  : "whose minimums cannot be met");
    }
    return ("%s leaves any demand beyond the total supply unmet at no charge. It leaves out %s in"
            + " which demand goes short while some supply cannot be delivered%s.")
        .formatted(subject, which, minimums);
  }

  private static String whyLeftOut(Result result) {
    if (result.problem().has(Parameter.PENALTY) || result.balance() == BalanceRule.EITHER) {
      return "since they have no plan";
    }
    return "since under the balance rule “%s” a plan must meet all demand"
        .formatted(result.balance().name().toLowerCase(Locale.ROOT));
  }
}
