package org.trapeze.io.report;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.decision.plan.Prices;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.PlanWords;
import org.trapeze.wording.Terms;

/** One plan's prices and reduced costs, as the textbook's u–v table or route by route. */
record PriceTable(Problem problem, ComparedPlan plan, Numerals numerals) {
  /** A matrix with more destinations is too wide to read, on a page and on the screen. */
  private static final int MOST_ON_A_PAGE = 10;

  private static final int MOST_ON_THE_SCREEN = 30;
  private static final int LONGEST_HEADING = 28;

  Table<?> forPeople() {
    String title = "Prices of the " + PlanWords.title(plan.kind()).toLowerCase(Locale.ROOT);
    if (plan.prices().isEmpty()) {
      return Table.remark("Prices", whyNone());
    }
    Prices prices = plan.prices().get();
    boolean onAPage = numerals == Numerals.PAGE;
    List<String> notes = PlanWords.priceNotes(problem, plan.scenario(), prices);
    if (!problem.isNetwork()
        && problem.destinations().size() <= (onAPage ? MOST_ON_A_PAGE : MOST_ON_THE_SCREEN)) {
      List<Double> u = prices.sources();
      List<Double> v = prices.destinations();
      UnaryOperator<String> heading = name -> onAPage ? name : Excerpt.label(name, LONGEST_HEADING);
      return new Matrix(problem, heading)
          .of(
              "Unit " + Terms.rate(problem.objective()),
              (i, j) -> rateAndAmount(prices, i, j),
              new Matrix.Margin("u", u::get),
              new Matrix.Margin("v", v::get))
          .titled(title)
          .notes(notes);
    }
    Table<?> list = byRoute(title, prices).notes(notes);
    return onAPage ? new Routes(problem).ifTooMany(title).orElse(list) : list;
  }

  private String whyNone() {
    if (problem.ratio().isPresent()) {
      return PlanWords.RATIO_LACKS;
    }
    return plan.kind() == PlanKind.GIVEN
        ? "Prices prove a plan optimal in one scenario, so only the recommended plans have them."
        : "The unit costs in use lie too far apart for the prices to be exact.";
  }

  /** Lists each open route with its amount, rate, prices and reduced cost. */
  Table<Route> byRoute(String title, Prices prices) {
    Routes routes = new Routes(problem);
    return routes
        .table(title, routes.open())
        .column(
            "Ship", "amount", r -> Datum.number(plan.plan().amount(r.source(), r.destination())))
        .stored(
            "per_unit", r -> Datum.number(plan.scenario().costs().get(r.source(), r.destination())))
        .shown(
            "Unit " + Terms.rate(problem.objective()),
            r -> rate(prices, r.source(), r.destination()))
        .column("u", "u", r -> Datum.number(prices.leaving(r.source())))
        .column("v", "v", r -> Datum.number(prices.reaching(r.destination())))
        .stored("reduced_cost", r -> Datum.number(prices.reducedCost(r.source(), r.destination())));
  }

  private Datum rateAndAmount(Prices prices, int i, int j) {
    double amount = plan.plan().amount(i, j);
    Datum rate = rate(prices, i, j);
    return amount > 0
        ? Datum.text(rate.text(numerals) + ", ship " + numerals.number(amount)).in(Tone.STRONG)
        : rate;
  }

  private Datum rate(Prices prices, int i, int j) {
    RouteTable rates = plan.scenario().costs();
    if (!rates.isOpen(i, j)) {
      return Datum.text("forbidden").in(Tone.MUTED);
    }
    String rate = numerals.number(rates.get(i, j));
    double reduced = prices.reducedCost(i, j);
    boolean used = plan.plan().amount(i, j) > 0;
    String brackets = " (" + (reduced > 0 ? "+" : "") + numerals.number(reduced) + ")";
    return Datum.text(used && reduced == 0 ? rate : rate + brackets)
        .in(used ? Tone.STRONG : Tone.PLAIN);
  }
}
