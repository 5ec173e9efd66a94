package org.trapeze.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.Interval;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Quantity;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;

/**
 * The total supply and demand in words, and how they compare.
 *
 * @param supply its range on µ, and likewise the demand
 * @param inFull both totals as fuzzy numbers, a line each
 * @param verdict by how much the supply covers the demand. It is empty if it may not, since the
 *     answer tells of a shortfall.
 * @param balance up to which level the totals can be equal, if the verdict leaves that open
 * @param ruledOut where the balance rule leaves no plan, if it does anywhere
 */
record Totals(
    String supply, String demand, String inFull, String verdict, String balance, String ruledOut) {
  /** The level up to which the totals can be equal is shown in thousandths. */
  private static final int STEPS = 1000;

  static Totals of(CheckedDraft checked) {
    List<String> sources = checked.draft().sources();
    // The source that stands in for unmet demand is no part of the total supply.
    int standIn = checked.penaltySource();
    Optional<FuzzyNumber> supply =
        sum(
            checked,
            IntStream.range(0, sources.size())
                .filter(i -> i != standIn)
                .mapToObj(Field::supply)
                .toList());
    Optional<FuzzyNumber> demand =
        sum(
            checked,
            IntStream.range(0, checked.draft().destinations().size())
                .mapToObj(Field::demand)
                .toList());
    if (supply.isEmpty() || demand.isEmpty()) {
      return new Totals(print(supply), print(demand), "", "", "", "");
    }
    Interval a = supply.get().membershipShape().support();
    Interval b = demand.get().membershipShape().support();

    Draft draft = checked.draft();
    String inFull =
        "Total supply " + inFull(supply.get()) + "\nTotal demand " + inFull(demand.get());
    if (draft.has(Field.Kind.PENALTY)) {
      return new Totals(print(supply), print(demand), inFull, verdict(a, b), "", "");
    }
    return new Totals(
        print(supply),
        print(demand),
        inFull,
        verdict(a, b),
        standIn < 0 ? balance(supply.get(), demand.get()) : "",
        sum(checked, IntStream.range(0, sources.size()).mapToObj(Field::supply).toList())
            .map(
                all ->
                    ruledOut(
                        draft.options().balance(),
                        all.membershipShape(),
                        demand.get().membershipShape()))
            .orElse(""));
  }

  private static String ruledOut(BalanceRule rule, FuzzyShape supply, FuzzyShape demand) {
    DoublePredicate counts =
        alpha ->
            switch (rule) {
              case EITHER -> true;
              case SURPLUS -> reaches(supply.cut(alpha).high(), demand.cut(alpha).low());
              case BALANCED -> overlap(supply.cut(alpha), demand.cut(alpha));
            };
    if (counts.test(Math.min(supply.height(), demand.height()))) {
      return "";
    }
    return "The balance rule “"
        + Sentence.title(rule)
        + "” leaves no plan"
        + (counts.test(0) ? " for the most plausible numbers" : "");
  }

  private static String verdict(Interval supply, Interval demand) {
    if (!reaches(supply.low(), demand.high())) {
      return "";
    }
    if (!reaches(demand.high(), supply.low())) {
      return "Surplus of " + excess(supply, demand);
    }
    return reaches(demand.low(), supply.high())
        ? "Balanced"
        : "Surplus of up to " + Numerals.SCREEN.number(supply.high() - demand.low());
  }

  private static String excess(Interval more, Interval less) {
    return span(more.low() - less.high(), more.high() - less.low());
  }

  private static String span(double low, double high) {
    String from = Numerals.SCREEN.number(low);
    String to = Numerals.SCREEN.number(high);
    return from.equals(to) ? from : from + " to " + to;
  }

  private static String balance(FuzzyNumber supply, FuzzyNumber demand) {
    FuzzyShape a = supply.membershipShape();
    FuzzyShape b = demand.membershipShape();
    if (!overlap(a.support(), b.support())) {
      return overlap(supply.support(), demand.support()) ? "Can balance only on the ν curve" : "";
    }
    double height = Math.min(a.height(), b.height());
    if (overlap(a.cut(height), b.cut(height))) {
      return supply.isCrisp() && demand.isCrisp() ? "" : "Can balance at every level";
    }
    double highest =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> (double) step / STEPS)
            .takeWhile(alpha -> alpha < height && overlap(a.cut(alpha), b.cut(alpha)))
            .max()
            .orElse(0);
    if (highest == 0) {
      return "";
    }
    String larger = a.cut(height).low() > b.cut(height).low() ? "supply" : "demand";
    return "Can balance up to α = "
        + Decimals.exact(highest)
        + "; above it "
        + larger
        + " is greater";
  }

  private static boolean overlap(Interval a, Interval b) {
    return reaches(a.high(), b.low()) && reaches(b.high(), a.low());
  }

  private static boolean reaches(double from, double to) {
    return from >= to || to - from <= Quantity.of(from).slack() + Quantity.of(to).slack();
  }

  private static Optional<FuzzyNumber> sum(CheckedDraft checked, List<Field> fields) {
    FuzzyNumber total = FuzzyNumber.of(0);
    for (Field field : fields) {
      Optional<FuzzyNumber> number = checked.number(field);
      if (number.isEmpty()
          || Double.isInfinite(total.support().high() + number.get().support().high())) {
        return Optional.empty();
      }
      total = total.plus(number.get());
    }
    return Optional.of(total);
  }

  /** Gives a total's range on µ, as the results give theirs. */
  private static String print(Optional<FuzzyNumber> total) {
    return total
        .map(sum -> sum.membershipShape().support())
        .map(range -> span(range.low(), range.high()))
        .orElse("not yet known");
  }

  /** A sum of other shapes than trapezoids may have dozens of corners, so it is put in words. */
  private static String inFull(FuzzyNumber total) {
    FuzzyNumber sum = total.rounded(NumberInWords.DIGITS);
    return sum.isTrapezoidal() ? Notation.print(sum) : NumberInWords.of(sum.membershipShape());
  }
}
