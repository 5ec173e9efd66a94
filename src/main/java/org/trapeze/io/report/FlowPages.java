package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Column;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Route;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.RouteUse;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The tables of the shipments that a page shows. They lead with the exact envelope. */
final class FlowPages {
  static final String ASK_FOR_EXACT = "To see which routes optimal plans use, add --flows exact.";

  /** Up to so many routes stay in the problem's order, in which papers print them. */
  private static final int MOST_UNRANKED = 20;

  /** Of more routes than a page lists, the overview keeps so many. */
  private static final int MOST_IMPORTANT = 100;

  private static final String UNPROVEN_OUTER = "* Unproven: the true outer envelope may be wider.";
  private static final String UNPROVEN_EXACT =
      "* Unproven: optimal plans reach these ends, and none passes the bounds in brackets.";

  private final ReportedResult reported;
  private final Routes routes;

  FlowPages(ReportedResult reported) {
    this.reported = reported;
    routes = new Routes(reported.problem());
  }

  /** Returns each envelope at the lowest and the highest level of each curve. */
  List<Table<?>> overview() {
    List<LevelRow> exact = lowestAndHighest(level -> level.exactFlows().isPresent());
    List<LevelRow> outer = lowestAndHighest(level -> level.outerFlows().isPresent());
    List<Table<?>> tables = new ArrayList<>();
    if (!exact.isEmpty()) {
      tables.add(exact(exact));
    }
    if (!outer.isEmpty()) {
      String title = "Shipments, outer envelope";
      Table<?> table =
          routes.ifTooMany(title).orElseGet(() -> outer(title, outer, exact.stream().findFirst()));
      tables.add(table.noteIf(exact.isEmpty(), ASK_FOR_EXACT));
    }
    List<String> missing = MissingFlows.sentences(MissingFlows.of(reported.levels()));
    if (!missing.isEmpty()) {
      tables.add(Table.of("Missing shipments", List.of()).notes(missing));
    }
    return tables;
  }

  private List<LevelRow> lowestAndHighest(Predicate<Level.Feasible> has) {
    List<LevelRow> shown = new ArrayList<>();
    for (Curve curve : reported.problem().curves()) {
      List<LevelRow> levels =
          reported.levels(curve).stream()
              .filter(level -> level.feasible().filter(has).isPresent())
              .toList();
      for (int k = 0; k < levels.size(); k += Math.max(1, levels.size() - 1)) {
        shown.add(levels.get(k));
      }
    }
    return shown;
  }

  private Table<Route> exact(List<LevelRow> shown) {
    LevelRow first = shown.get(0);
    Listed listed = listed(shown, MOST_IMPORTANT);
    RouteRanking ranking = new RouteRanking(reported.result(), first.curve());
    Table<Route> table =
        routes
            .table("Shipments, exact envelope", listed.routes)
            .shown("Used", route -> new RouteFlow(first, route).used())
            .shown("Up to α", route -> ranking.degree(route, PAGE))
            .with(ranges(shown, flow -> flow.exactRange(PAGE)));
    return table
        .note(Terms.EXACT_ENVELOPE)
        .note(
            "Used tells of the optimal plans%s. Up to α is the level of %s above which none uses the route."
                .formatted(first.where(PAGE), Terms.symbol(first.curve())))
        .notes(ranking.notes(listed.routes))
        .noteIf(table.hasUnproven(), UNPROVEN_EXACT)
        .notes(listed.notes);
  }

  private Table<Route> outer(String title, List<LevelRow> shown, Optional<LevelRow> rankedAt) {
    List<Route> listed = rankedAt.map(this::ranked).orElseGet(routes::open);
    Table<Route> table = routes.table(title, listed).with(ranges(shown, RouteFlow::outerRange));
    return table.note(Terms.OUTER_ENVELOPE).noteIf(table.hasUnproven(), UNPROVEN_OUTER);
  }

  private static List<Column<Route>> ranges(
      List<LevelRow> levels, Function<RouteFlow, Datum> range) {
    return Rows.map(
        levels,
        level ->
            Column.shown(
                Terms.symbol(level.curve()) + ", α = " + PAGE.number(level.alpha()),
                route -> range.apply(new RouteFlow(level, route))));
  }

  /** Returns whether each route is used at one level, with its ranges. */
  Table<RouteFlow> atLevel(LevelRow level) {
    Listed listed = listed(List.of(level), Routes.MOST_ON_A_PAGE);
    Optional<Level.Feasible> found = level.feasible();
    Optional<OuterFlows> outer = found.flatMap(Level.Feasible::outerFlows);
    return new FlowTables(reported)
        .atLevel(level, listed.routes)
        .note(Terms.EXACT_ENVELOPE)
        .noteIf(outer.isPresent(), Terms.OUTER_ENVELOPE)
        .notes(new RouteRanking(reported.result(), level.curve()).notes(listed.routes))
        .noteIf(
            !found.flatMap(Level.Feasible::exactFlows).map(ExactFlows::proven).orElse(true),
            UNPROVEN_EXACT)
        .noteIf(!outer.map(OuterFlows::proven).orElse(true), UNPROVEN_OUTER)
        .notes(MissingFlows.sentences(MissingFlows.of(List.of(level))))
        .notes(listed.notes);
  }

  /** The routes that a table lists, and what it says of the others. */
  private record Listed(List<Route> routes, List<String> notes) {}

  /** Of too many routes for a page, keeps those that matter most at the first of the levels. */
  private Listed listed(List<LevelRow> levels, int most) {
    List<Route> ranked = ranked(levels.get(0));
    if (ranked.size() <= Routes.MOST_ON_A_PAGE) {
      return new Listed(ranked, List.of());
    }
    List<Route> used =
        ranked.stream()
            .filter(
                route ->
                    levels.stream()
                        .anyMatch(level -> new RouteFlow(level, route).use() != RouteUse.NEVER))
            .toList();
    List<Route> kept = used.subList(0, Math.min(used.size(), most));
    List<String> others = new ArrayList<>();
    if (kept.size() < used.size()) {
      others.add(Sentence.count(used.size() - kept.size(), "further route"));
    }
    if (used.size() < ranked.size()) {
      others.add(
          Sentence.count(ranked.size() - used.size(), "route") + " that no optimal plan uses");
    }
    return new Listed(
        kept,
        List.of("Not listed: " + String.join(", and ", others) + ". CSV and JSON hold them."));
  }

  private List<Route> ranked(LevelRow level) {
    List<Route> open = routes.open();
    return open.size() <= MOST_UNRANKED
        ? open
        : new RouteRanking(reported.result(), level.curve()).ranked(level, open);
  }
}
