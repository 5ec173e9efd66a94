package org.trapeze.io.report;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Input;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Network;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.wording.Certainty;
import org.trapeze.wording.DriverWords;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The uncertain inputs, ranked by how much knowing each would narrow the range. */
public final class DriversReport implements Report {
  private static final int MOST_ON_A_PAGE = 40;

  private final DriverRanking ranking;

  /**
   * The unmet demand of each plan object. Most drivers reuse a plan of the whole range, and only do
   * so with the same demands, so adding it up once saves much time on a large network.
   */
  private final Map<Plan, Double> unmetByPlan = new ConcurrentHashMap<>();

  /** Reports the inputs that have been examined. */
  public DriversReport(DriverRanking ranking) {
    this.ranking = ranking;
  }

  private double unmet(End end) {
    return unmetByPlan.computeIfAbsent(
        end.witness().plan(), plan -> end.witness().totalUnmetDemand());
  }

  /** Returns one row for each single input. */
  public Table<Driver> drivers() {
    return table("Single inputs", ranking.drivers());
  }

  /** Returns one row for all inputs of each kind. */
  public Table<Driver> groups() {
    return table("Groups of inputs", ranking.groups());
  }

  private Table<Driver> table(String title, List<Driver> drivers) {
    Problem problem = ranking.problem();
    Side worst = Terms.worstCase(problem.objective());
    Side best = worst == Side.MAX ? Side.MIN : Side.MAX;
    String noun = Sentence.capitalised(Terms.noun(problem.objective()));
    Table<Driver> table =
        Table.of(title, drivers)
            .shown(
                "Input",
                d -> Datum.text(Sentence.capitalised(DriverWords.name(problem, d.input()))))
            .stored("kind", d -> Datum.code(d.input().kind()))
            .stored("source", d -> numberOf(d.input(), d.input().source()))
            .stored("destination", d -> numberOf(d.input(), d.input().destination()))
            .stored("source_name", d -> name(problem::sourceName, d.input().source()))
            .stored(
                "destination_name", d -> name(problem::destinationName, d.input().destination()))
            .stored("min", d -> number(d, range -> range.min().value()))
            .stored("max", d -> number(d, range -> range.max().value()))
            .column("Narrowing", "narrowing", DriversReport::narrowing)
            .shown(noun + " once it is known", d -> d.range().map(Datum::span).orElse(noScenario()))
            .stored("proven", d -> Datum.flag(d.proven()))
            .stored("unmet_demand_min", d -> number(d, range -> unmet(range.min())))
            .stored("unmet_demand_max", d -> number(d, range -> unmet(range.max())));
    if (problem.network().isListed()) {
      table =
          table.stored("route", d -> routeOf(d.input())).stored("depot", d -> depotOf(d.input()));
    }
    for (Side side : List.of(best, worst)) {
      ToDoubleFunction<Range> unmet = range -> unmet(range.end(side));
      if (drivers.stream()
          .flatMap(d -> d.range().stream())
          .anyMatch(r -> unmet.applyAsDouble(r) > 0)) {
        table =
            table.shownIn(
                Numerals.PAGE,
                side == best ? "Unmet at best" : "Unmet at worst",
                d ->
                    d.range()
                        .map(r -> PlanTables.unmet(unmet.applyAsDouble(r)))
                        .orElse(Datum.BLANK));
      }
    }
    return table;
  }

  private static Datum narrowing(Driver driver) {
    return driver.range().isPresent()
        ? Datum.share(driver.narrowing(), Certainty.of(driver.proven()))
        : Datum.number(Double.NaN);
  }

  private static Datum noScenario() {
    return Datum.text("no scenario counts").in(Tone.MUTED);
  }

  private static Datum number(Driver driver, ToDoubleFunction<Range> figure) {
    return Datum.number(driver.range().map(figure::applyAsDouble).orElse(Double.NaN));
  }

  /** A listed route and a depot have numbers of their own, in place of a row and a column. */
  private Datum numberOf(Input input, OptionalInt index) {
    return index.isPresent()
            && routeOf(input).equals(Datum.BLANK)
            && depotOf(input).equals(Datum.BLANK)
        ? Datum.index(index.getAsInt())
        : Datum.BLANK;
  }

  private Datum routeOf(Input input) {
    Network network = ranking.problem().network();
    return input
        .route()
        .filter(route -> network.isListed())
        .map(route -> Datum.index(network.route(route)))
        .orElse(Datum.BLANK);
  }

  private Datum depotOf(Input input) {
    return input.kind() == Input.Kind.DEPOT_CAPACITY && input.isPlaced()
        ? Datum.index(input.source().orElseThrow() - ranking.problem().sources().size())
        : Datum.BLANK;
  }

  private static Datum name(IntFunction<String> names, OptionalInt index) {
    return index.isPresent() ? Datum.name(names.apply(index.getAsInt())) : Datum.BLANK;
  }

  @Override
  public Page page() {
    List<String> facts = List.of("balance: " + Codes.of(ranking.balance()));
    Table<Driver> lead =
        Table.<Driver>remark(
                "What drives the " + Terms.noun(ranking.problem().objective()),
                DriverWords.lead(ranking, Numerals.PAGE))
            .notes(DriverWords.warnings(ranking).stream().map(Sentence::of).toList());
    if (ranking.drivers().isEmpty()) {
      return Page.of(ranking.problem(), facts, List.of(lead));
    }
    List<Driver> all = ranking.drivers();
    List<Driver> listed = all.subList(0, Math.min(all.size(), MOST_ON_A_PAGE));
    Table<Driver> single =
        table("Single inputs", listed)
            .noteIf(
                listed.size() < all.size(),
                "CSV and JSON hold the "
                    + Sentence.count(all.size() - listed.size(), "other")
                    + ".")
            .note(DriverWords.NARROWING);
    Table<Driver> last =
        ranking.groups().isEmpty()
            ? Table.remark("Groups of inputs", "None was examined.")
            : groups();
    return Page.of(
        ranking.problem(),
        facts,
        List.of(
            lead,
            single,
            last.noteIf(
                single.hasUnproven() || last.hasUnproven(),
                "* Unproven: the time limit ended the search for a worst case.")));
  }

  @Override
  public Sheet rows() {
    return Sheet.of("Drivers", drivers(), groups());
  }

  @Override
  public Json json() {
    Fields fields =
        new Fields()
            .put("objective", Datum.code(ranking.problem().objective()))
            .put("balance", Datum.code(ranking.balance()))
            .put("alpha", ranking.level().alpha());
    if (ranking.level() instanceof Level.Feasible level) {
      Range whole = level.objective();
      fields
          .put("min", whole.min().value())
          .put("max", whole.max().value())
          .put("proven", whole.proven());
    } else if (ranking.level() instanceof Level.Infeasible none) {
      fields.put("min", Double.NaN).put("max", Double.NaN).put("cause", none.cause());
    }
    fields
        .put("drivers", Items.of(ranking.drivers(), json(drivers())))
        .put("groups", Items.of(ranking.groups(), json(groups())))
        .put("unexamined", Datum.whole(ranking.unexamined()));
    return new Json("trapeze-drivers", 1, 2, fields);
  }

  private Function<Driver, Node> json(Table<Driver> table) {
    Table<Driver> keys =
        table.select("kind", "source", "destination", "min", "max", "narrowing", "proven");
    return driver -> {
      Fields unmet =
          new Fields()
              .put("min", number(driver, range -> unmet(range.min())))
              .put("max", number(driver, range -> unmet(range.max())));
      Input input = driver.input();
      Fields fields = keys.fields(driver).put("depot", depotOf(input));
      if (!routeOf(input).equals(Datum.BLANK)) {
        fields
            .put("route", routeOf(input))
            .put("from", name(ranking.problem()::sourceName, input.source()))
            .put("to", name(ranking.problem()::destinationName, input.destination()));
      }
      return fields.put("unmetDemand", unmet);
    };
  }
}
