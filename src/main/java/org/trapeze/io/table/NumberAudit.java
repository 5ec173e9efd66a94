package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.Leftovers.Piece;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.SolverModel;
import org.trapeze.wording.Excerpt;

/**
 * Accounts for every number of a file under one layout. A number is used, or is explained as
 * shipments, a total, a label, a copy or a formula, or is named in a warning as left out. Limits
 * and other legs are never left out unless the user says so: they are read, or the file is refused.
 */
final class NumberAudit {
  private static final int MOST_NAMED = 12;

  /** A sheet with more pieces than this, of which none is used, is named as a whole. */
  private static final int MOST_OF_A_SHEET = 3;

  private static final Pattern OPTIMUM = Pattern.compile("(?i)(min|max)(imum)?\\W*");
  private static final Pattern REPORT =
      Pattern.compile("(?i)(answer|sensitivity|limits|population|feasibility) report( \\d+)?");

  /** The layout as it was found, with no limits of routes yet. */
  private final Layout layout;

  private final GivenRanges given;
  private final SolverEvidence solver;
  private final Supplier<SheetContents> contents;
  private final RouteLimits limits;
  private final Explanations explanations;
  private final List<String> warnings = new ArrayList<>();

  /** The keys of the layout's names. */
  private final Set<String> places;

  /** The other tables in the file. */
  private final List<Layout> others;

  NumberAudit(
      Layout layout,
      GivenRanges given,
      SolverEvidence solver,
      Supplier<SheetContents> contents,
      Interpretations found) {
    this.layout = layout;
    this.given = given;
    this.solver = solver;
    this.contents = contents;
    limits = new RouteLimits(layout, given);
    places = Names.keys(layout.names().toList());
    others = found.tablesBeside(layout);
    explanations = new Explanations(layout, solver, places, found.shipments());
  }

  /**
   * Returns the layout with its limits and penalties, and the warning on what it leaves out.
   *
   * @param faults why legs that join by their names make no network
   */
  Layout run(List<Grid> sheets, List<Grid> hidden, List<NetworkSearch.Fault> faults) {
    faults.forEach(this::refuseIfPartOf);
    limits.addGiven(contents);
    List<CellRange> used = new ArrayList<>(limits.addUnderStandardTable());
    solver.modelsOf(layout).forEach(this::addBounds);
    addUsed(used);
    Map<String, Grid> byName = new LinkedHashMap<>();
    Stream.of(sheets, hidden)
        .flatMap(List::stream)
        .forEach(sheet -> byName.putIfAbsent(sheet.name(), sheet));
    given
        .all()
        .flatMap(pointer -> pointer.sheets().stream())
        .forEach(sheet -> byName.putIfAbsent(sheet.name(), sheet));
    List<Piece> pieces = new ArrayList<>();
    for (Grid sheet : byName.values()) {
      Leftovers leftovers = new Leftovers(sheet, used.stream(), places);
      if (!REPORT.matcher(sheet.info().name()).matches() && !leftovers.isEmpty()) {
        pieces.addAll(
            leftovers.pieces(
                sheets.contains(sheet) ? contents.get() : new SheetContents(List.of(sheet))));
      }
    }
    List<Piece> open = pieces.stream().filter(piece -> !explanations.explains(piece)).toList();
    Optional<Penalties> penalties =
        Penalties.among(open.stream().filter(piece -> !isOfAnotherProblem(piece)), layout);
    List<Piece> leftOut = new ArrayList<>();
    for (Piece piece : open) {
      if (penalties.filter(some -> some.range().equals(piece.range())).isEmpty()
          && !addLimit(piece, hidden.contains(piece.grid()))
          && !explanations.isTotal(piece)) {
        refuseIfBound(piece);
        refuseIfLeg(piece, open);
        leftOut.add(piece);
      }
    }
    if (layout.captions().limit().isPresent()
        && layout.isTable()
        && !given.has(ProblemPart.COSTS)) {
      warnings.add(
          "the numbers under "
              + Excerpt.quoted(layout.captions().subject())
              + " are read as costs, since the file has no others");
    }
    if (!leftOut.isEmpty()) {
      warnings.add(
          "these numbers are left out of the problem: " + listed(leftOut) + advice(leftOut));
    }
    Stream<String> shipments =
        explanations.shipments().stream()
            .filter(any -> layout.context().inferred())
            .map(range -> range.describe(layout.grid()) + " holds shipments");
    return penalties
        .map(some -> some.addTo(limits.layout()))
        .orElseGet(limits::layout)
        .withRemarks(shipments.toList())
        .withWarnings(warnings);
  }

  private void addBounds(SolverModel model) {
    for (SolverModel.Bound bound : model.bounds()) {
      if (!limits.addSolverBound(bound, model, solver)) {
        warnings.add(
            "Solver's constraint %s %s %s is left out"
                .formatted(
                    bound.cells().describe(layout.grid()),
                    bound.upper() ? "≤" : "≥",
                    Excerpt.of(bound.limit())));
      }
    }
  }

  /** Adds the cells of the layout, those that its formulas compute it from, and Solver's own. */
  private void addUsed(List<CellRange> used) {
    for (CellRange range : limits.ranges().all().toList()) {
      used.add(range);
      used.addAll(solver.formulas().inputsOf(range));
    }
    used.addAll(solver.variables());
    if (layout.isStandard()) {
      // A standard table has checked its names, and the cell in which its margins cross.
      CellRange withNames =
          layout
              .costRange()
              .shifted(
                  layout.destinations().get(0).isEmpty() ? 0 : -1,
                  layout.sources().get(0).isEmpty() ? 0 : -1);
      used.add(layout.ranges().all().reduce(withNames, CellRange::union));
    }
  }

  /** Reads a labelled limit, and returns false if the piece is none or is another problem's. */
  private boolean addLimit(Piece piece, boolean hidden) {
    Label limit = piece.limit().orElse(null);
    boolean lone = piece.numbers().limit(2).count() == 1 && piece.leg().isEmpty();
    if (limit == null
        || limits.areOverruled(limit, piece.leg())
        || isOfAnotherProblem(piece)
        || (lone && (explanations.isTotal(piece) || OPTIMUM.matcher(piece.caption()).matches()))) {
      return false;
    }
    Optional<Leg> leg = piece.leg().filter(limits::knows);
    // Once the user has chosen other supplies or costs, those of the file may be left over.
    boolean replaced =
        piece.isLine()
            ? given.has(ProblemPart.SUPPLIES)
                && layout.isTable()
                && limit == Label.CAPACITY
                && !lone
            : given.choosesCosts() && piece.leg().isPresent();
    if (leg.isEmpty() && replaced) {
      return false;
    }
    if (!hidden && leg.isPresent()) {
      limits.add(limit, leg.get());
    } else if (hidden
        || piece.isLine()
        || piece.leg().isPresent()
        || !limits.addUnnamed(limit, piece.grid(), piece.range(), false)) {
      String fault = hidden ? " on a hidden sheet" : " that fit no routes or depots";
      throw limitRefusal(
          piece.describe(layout.grid()) + " holds " + ProblemPart.of(limit).noun() + fault, limit);
    }
    return true;
  }

  /** Refuses numbers of the routes whose head, such as "Max trucks", may or may not mean limits. */
  private void refuseIfBound(Piece piece) {
    if (piece.leg().filter(leg -> leg.liesBetween(places)).isPresent()
        && !isOfAnotherProblem(piece)) {
      refuseBound(Label.bound(piece.caption()), piece.caption(), piece.range());
    }
    for (RouteList list : contents.get().lists()) {

      for (int column : list.otherColumns().toArray()) {
        String head = list.head(column);
        Optional<Label> limit =
            Label.bound(head)
                .or(
                    () ->
                        Label.shortBound(head)
                            .filter(
                                any ->
                                    head.length() > 1
                                        || Label.limitAmong(head, list.heads()).isPresent()));
        if (limit.isPresent() && layout.ranges().haveCostsIn(list.range())) {
          list.column(column)
              .filter(piece.range()::overlaps)
              .ifPresent(range -> refuseBound(limit, head, range));
        }
      }
    }
  }

  private void refuseBound(Optional<Label> limit, String head, CellRange range) {
    if (limit.isPresent() && !given.settles(ProblemPart.of(limit.get()))) {
      throw limitRefusal(
          Captions.describe(head, range, layout.grid())
              + " may hold "
              + ProblemPart.of(limit.get()).noun(),
          limit.get());
    }
  }

  private static FileException limitRefusal(String fault, Label limit) {
    String option = ProblemPart.of(limit).option();
    return new FileException(
        "%s; point at those of the routes with %s, or leave them out with %s %s"
            .formatted(fault, option, option, ProblemPart.NONE));
  }

  private boolean isOfAnotherProblem(Piece piece) {
    return isSheetOfAnotherProblem(piece.grid())
        || others.stream()
            .anyMatch(
                other ->
                    !other.sharesSuppliesWith(layout) && other.ranges().overlap(piece.range()));
  }

  private boolean isSheetOfAnotherProblem(Grid sheet) {
    return !layout.ranges().reach(sheet) && contents.get().holdsAProblem(sheet);
  }

  /** Refuses a layout that is only some legs of a network which cannot be read. */
  private void refuseIfPartOf(NetworkSearch.Fault fault) {
    Predicate<Leg> used = leg -> layout.ranges().haveCostsIn(leg.range());
    if (fault.legs().stream().anyMatch(used)
        && !fault.legs().stream().allMatch(used.or(this::mayBeLeftOut))) {
      throw fault.cause();
    }
  }

  /** The user may have chosen one of several problems, which each have their own quantities. */
  private boolean mayBeLeftOut(Leg leg) {
    Predicate<Layout> hasLeg =
        other ->
            other.costRange().overlaps(leg.range())
                && !other.hasQuantitiesOf(layout)
                && other.context().warnings().isEmpty();
    return given.leavesOut(ProblemPart.LEGS)
        || (given.choosesCosts()
            && (isSheetOfAnotherProblem(leg.grid()) || others.stream().anyMatch(hasLeg)));
  }

  /** Another leg has the layout's places along one side only, or a caption that says what it is. */
  private void refuseIfLeg(Piece piece, List<Piece> all) {
    Leg leg = piece.leg().orElse(null);
    if (leg == null || mayBeLeftOut(leg)) {
      return;
    }
    List<List<String>> unknown =
        Stream.of(leg.starts(), leg.ends())
            .filter(side -> Collections.disjoint(Names.keys(side), places))
            .toList();
    String cause;
    if (leg.isCalledALeg()
        && leg.isMatrix()
        && leg.names().allMatch(name -> name.matches("\\d+"))) {
      cause = " unless each place has a name of its own";
    } else if (unknown.size() == 1 && isLinked(leg, unknown.get(0), all)) {
      cause = " by the names of its places";
    } else if (unknown.size() == 1 && hasQuantitiesAlong(leg, unknown.get(0))) {
      cause = " by the names of its places alone; if it holds costs, write Cost in its corner";
    } else {
      return;
    }
    throw new FileException(
        "%s is another leg, which cannot be joined to the rest%s; to leave it out, use --leg %s"
            .formatted(piece.describe(layout.grid()), cause, ProblemPart.NONE));
  }

  /** Returns whether a caption, a name or a further leg shows that the unknown side is places. */
  private static boolean isLinked(Leg leg, List<String> unknown, List<Piece> all) {
    return leg.isCalledALeg()
        || Label.COST.occursIn(leg.captions().subject())
        || Label.LEG.occursIn(unknown.get(0))
        || (unknown.equals(leg.ends())
            && all.stream()
                .flatMap(other -> other.leg().stream())
                .anyMatch(other -> Names.meet(unknown, other.starts())));
  }

  /** Returns whether the table took its supplies or demands from that side of the leg. */
  private boolean hasQuantitiesAlong(Leg leg, List<String> side) {
    return leg.isMatrix()
        && layout.isTable()
        && !given.has(ProblemPart.COSTS)
        && Stream.of(ProblemPart.SUPPLIES, ProblemPart.DEMANDS)
            .anyMatch(part -> layout.ranges().of(part).contains(leg.marginOf(side)));
  }

  private String listed(List<Piece> leftOut) {
    Map<String, Long> counts =
        leftOut.stream()
            .collect(Collectors.groupingBy(piece -> piece.grid().name(), Collectors.counting()));
    Set<String> names = new LinkedHashSet<>();
    for (Piece piece : leftOut) {
      Grid sheet = piece.grid();
      boolean whole =
          counts.getOrDefault(sheet.name(), 0L) > MOST_OF_A_SHEET
              && sheet.file().isEmpty()
              && !limits.ranges().reach(sheet);
      names.add(
          whole ? "the sheet " + Excerpt.quoted(sheet.name()) : piece.describe(layout.grid()));
    }
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED
            ? ", and " + (names.size() - MOST_NAMED) + " more blocks"
            : "");
  }

  /** A table without a caption may be trial shipments for the costs on another sheet. */
  private String advice(List<Piece> leftOut) {
    for (Layout other :
        given.choosesCosts() || layout.captions().nameRates() ? List.<Layout>of() : others) {
      if (!other.grid().equals(layout.grid())
          && other.captions().nameRates()
          && leftOut.stream().anyMatch(piece -> piece.range().overlaps(other.costRange()))) {
        return "; if %s holds the costs, add --sheet %s"
            .formatted(other.costRange(), Excerpt.quoted(other.grid().name()));
      }
    }
    return "";
  }
}
