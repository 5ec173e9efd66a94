package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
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
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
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

  private final Layout bare;
  private final GivenRanges given;
  private final SolverModels solver;
  private final Supplier<SheetContents> survey;
  private final RouteLimits limits;
  private final Explanations explanations;
  private final List<String> warnings = new ArrayList<>();

  private final Map<Label, List<Leg>> givenLimits = new EnumMap<>(Label.class);
  private final Set<String> places;
  private final List<Layout> others;
  private List<CellRange> framesOfLimits = List.of();

  NumberAudit(
      Layout layout,
      GivenRanges given,
      SolverModels solver,
      Supplier<SheetContents> survey,
      Interpretations readings) {
    bare = layout;
    this.given = given;
    this.solver = solver;
    this.survey = survey;
    limits = new RouteLimits(layout);
    places = Names.positions(layout.names().toList()).keySet();
    others = readings.tablesBeside(layout);
    explanations = new Explanations(layout, solver, places, readings.shipmentRanges());
  }

  /**
   * Returns the layout with its limits and penalties, and the warning on what it leaves out.
   *
   * @param faults why legs that join by their names make no network
   */
  Layout close(List<Grid> sheets, List<Grid> hidden, List<NetworkSearch.Fault> faults) {
    faults.forEach(this::refuseIfPartOf);
    addGivenLimits();
    framesOfLimits = limits.addUnderStandardTable(part -> !given.parts().containsKey(part));
    solver
        .modelsOf(bare)
        .forEach(
            model ->
                limits
                    .add(model, solver, part -> !given.parts().containsKey(part))
                    .forEach(
                        bound ->
                            warnings.add(
                                "Solver's constraint "
                                    + Captions.where(bound.cells(), bare.grid())
                                    + (bound.upper() ? " ≤ " : " ≥ ")
                                    + Excerpt.of(bound.limit())
                                    + " is left out")));
    List<Grid> files =
        given
            .all()
            .filter(pointer -> pointer.range().isEmpty())
            .flatMap(pointer -> pointer.sheets().stream())
            .toList();
    Set<String> seen = new HashSet<>();
    List<Leftovers.Piece> pieces = new ArrayList<>();
    for (Grid sheet :
        Stream.of(sheets, hidden, files)
            .flatMap(List::stream)
            .filter(sheet -> seen.add(sheet.name()))
            .toList()) {
      Leftovers leftovers = new Leftovers(sheet, used(), places);
      if (!REPORT.matcher(sheet.info().name()).matches()
          && leftovers.free().findAny().isPresent()) {
        pieces.addAll(
            leftovers.pieces(
                sheets.contains(sheet) ? survey.get() : new SheetContents(List.of(sheet))));
      }
    }
    List<Leftovers.Piece> open =
        pieces.stream().filter(piece -> !explanations.explains(piece)).toList();
    Optional<Penalties> penalties =
        Penalties.among(open.stream().filter(piece -> !isOfAnotherProblem(piece)).toList(), bare);
    List<Leftovers.Piece> leftOut = new ArrayList<>();
    for (Leftovers.Piece piece : open) {
      if (penalties.filter(some -> some.range().equals(piece.range())).isEmpty()
          && !addLimit(piece, hidden.contains(piece.grid()))
          && !explanations.isTotal(piece)) {
        refuseIfLeg(piece, open);
        leftOut.add(piece);
      }
    }
    return finished(
        penalties.map(some -> some.addTo(limits.layout())).orElseGet(limits::layout), leftOut);
  }

  /** Returns the cells of the layout, those that its formulas compute it from, and Solver's own. */
  private Stream<CellRange> used() {
    Ranges ranges = limits.ranges();
    Stream<CellRange> inputs =
        ranges.all().flatMap(range -> solver.formulas().inputsOf(range).stream());
    // A standard table has checked its names, and the cell in which its margins cross.
    CellRange costs = bare.costRange();
    Stream<CellRange> table =
        bare.isTable() && !bare.context().inferred()
            ? bare.ranges().all().reduce(CellRange::union).stream()
                .map(
                    cells ->
                        cells.union(
                            costs.shifted(
                                bare.destinations().get(0).isEmpty() ? 0 : -1,
                                bare.sources().get(0).isEmpty() ? 0 : -1)))
            : Stream.empty();
    return Stream.of(
            ranges.all(), inputs, table, framesOfLimits.stream(), solver.variables().stream())
        .flatMap(some -> some);
  }

  private void addGivenLimits() {
    for (Label limit : List.of(Label.CAPACITY, Label.MINIMUM)) {
      for (GivenRange pointer : given.of(ProblemPart.ofLimit(limit))) {
        if (pointer
            .range()
            .filter(range -> bare.ranges().legs().stream().anyMatch(range::overlaps))
            .isPresent()) {
          throw new FileException(pointer.name() + " overlaps the costs");
        }
        // A file may hold the capacities of the depots, which the network has read already.
        if (pointer.range().isEmpty()
            && bare.ranges().of(ProblemPart.PLACES).stream()
                .anyMatch(range -> range.sheet().equals(pointer.sheets().get(0).name()))
            && pointer.legs(survey.get()).isEmpty()) {
          continue;
        }
        List<Leg> legs = pointer.legs(survey.get()).stream().filter(limits::knows).toList();
        List<Leg> unopposed =
            legs.stream()
                .filter(
                    leg ->
                        pointer.range().isPresent()
                            || leg.limit().filter(other -> other != limit).isEmpty())
                .toList();
        for (Leg leg : Ranking.preferring(unopposed, some -> some.limit().isPresent())) {
          limits.add(limit, leg);
          givenLimits.computeIfAbsent(limit, any -> new ArrayList<>()).add(leg);
        }
        Grid sheet = pointer.sheets().get(0);
        CellRange block =
            pointer
                .range()
                .orElseGet(
                    () -> new CellRange(sheet.name(), 0, 0, sheet.height() - 1, sheet.width() - 1));
        if (unopposed.isEmpty() && !limits.add(limit, sheet, block, true)) {
          throw new FileException(
              pointer.name() + " has neither the names of the routes nor the shape of their costs");
        }
      }
    }
  }

  /** Reads a labelled limit, and returns false if the piece is none or is another problem's. */
  private boolean addLimit(Leftovers.Piece piece, boolean hidden) {
    Optional<Label> limit = piece.limit();
    boolean lone = piece.numbers().limit(2).count() == 1 && piece.leg().isEmpty();
    if (limit.isEmpty()
        || isOverruled(piece, limit.get())
        || isOfAnotherProblem(piece)
        || (lone && (explanations.isTotal(piece) || OPTIMUM.matcher(piece.caption()).matches()))) {
      return false;
    }
    Optional<Leg> leg = piece.leg().filter(limits::knows);
    boolean chosen = given.has(ProblemPart.COSTS) || given.sheet().isPresent();
    if (leg.isEmpty()
        && (piece.isLine()
            ? given.has(ProblemPart.SUPPLIES)
                && bare.isTable()
                && limit.get() == Label.CAPACITY
                && !lone
            : chosen && piece.leg().isPresent())) {
      return false;
    }
    if (!hidden && leg.isPresent()) {
      limits.add(limit.get(), leg.get());
    } else if (hidden
        || piece.isLine()
        || piece.leg().isPresent()
        || !limits.add(limit.get(), piece.grid(), piece.range(), false)) {
      ProblemPart part = ProblemPart.ofLimit(limit.get());
      throw new FileException(
          piece.describe(bare.grid())
              + " holds "
              + part.noun()
              + (hidden ? " on a hidden sheet" : " that fit no routes or depots")
              + "; point at those of the routes with "
              + part.option()
              + ", or leave them out with "
              + part.option()
              + " "
              + ProblemPart.NONE);
    }
    return true;
  }

  /** Limits that the user gives replace the file's own, except for those of other routes. */
  private boolean isOverruled(Leftovers.Piece piece, Label limit) {
    List<Leg> legs = givenLimits.getOrDefault(limit, List.of());
    return given.parts().containsKey(ProblemPart.ofLimit(limit))
        && (legs.isEmpty()
            || piece
                .leg()
                .filter(limits::knows)
                .filter(leg -> legs.stream().noneMatch(leg::rivals))
                .isEmpty());
  }

  private boolean isOfAnotherProblem(Leftovers.Piece piece) {
    return isSheetOfAnotherProblem(piece.grid())
        || others.stream()
            .filter(
                other ->
                    !other
                        .ranges()
                        .of(ProblemPart.SUPPLIES)
                        .equals(bare.ranges().of(ProblemPart.SUPPLIES)))
            .anyMatch(other -> other.ranges().all().anyMatch(piece.range()::overlaps));
  }

  private boolean isSheetOfAnotherProblem(Grid sheet) {
    return bare.ranges().all().noneMatch(range -> range.sheet().equals(sheet.name()))
        && survey.get().holdsAProblem(sheet);
  }

  /** One leg of a network that cannot be read is no answer to the whole. */
  private void refuseIfPartOf(NetworkSearch.Fault fault) {
    Predicate<Leg> used = leg -> bare.ranges().legs().stream().anyMatch(leg.range()::overlaps);
    if (fault.legs().stream().anyMatch(used)
        && !fault.legs().stream().allMatch(used.or(this::mayBeLeftOut))) {
      throw fault.cause();
    }
  }

  /** The user may have chosen one of several problems, which each have their own quantities. */
  private boolean mayBeLeftOut(Leg leg) {
    return given.leavesOut(ProblemPart.LEGS)
        || ((given.sheet().isPresent() || given.has(ProblemPart.COSTS))
            && (isSheetOfAnotherProblem(leg.grid())
                || others.stream()
                    .anyMatch(
                        other ->
                            other.costRange().overlaps(leg.range())
                                && !other.hasQuantitiesOf(bare)
                                && other.context().warnings().isEmpty())));
  }

  /** Another leg has the layout's places along one side only, or a caption that says what it is. */
  private void refuseIfLeg(Leftovers.Piece piece, List<Leftovers.Piece> all) {
    if (piece.leg().isEmpty() || mayBeLeftOut(piece.leg().get())) {
      return;
    }
    Leg leg = piece.leg().get();
    List<List<String>> strange =
        Stream.of(leg.starts(), leg.ends())
            .filter(side -> Collections.disjoint(Names.positions(side).keySet(), places))
            .toList();
    boolean captioned = leg.isCalledALeg();
    boolean linked =
        strange.size() == 1
            && (captioned
                || Label.COST.occursIn(Captions.telling(leg.grid(), leg.captions()))
                || Label.LEG.occursIn(strange.get(0).get(0))
                || all.stream()
                    .flatMap(other -> other.leg().stream())
                    .anyMatch(
                        other ->
                            strange.get(0).equals(leg.ends())
                                && Names.meet(leg.ends(), other.starts())));
    // Places that are only counted cannot be told apart by their names.
    boolean counted =
        captioned && leg.names().allMatch(name -> name.matches("\\d+")) && leg.matrix().isPresent();
    // Its places have the supplies or the demands, so what was taken for the costs is not all.
    boolean hasQuantities =
        strange.size() == 1
            && leg.matrix().isPresent()
            && bare.isTable()
            && !given.has(ProblemPart.COSTS)
            && Stream.of(ProblemPart.SUPPLIES, ProblemPart.DEMANDS)
                .flatMap(part -> bare.ranges().of(part).stream())
                .anyMatch(line -> line.equals(leg.marginOf(strange.get(0))));
    if (linked || counted || hasQuantities) {
      throw new FileException(
          piece.describe(bare.grid())
              + " is another leg, which cannot be joined to the rest"
              + (counted
                  ? " unless each place has a name of its own"
                  : " by the names of its places")
              + (linked || counted ? "" : " alone; if it holds costs, write Cost in its corner")
              + "; to leave it out, use --leg "
              + ProblemPart.NONE);
    }
  }

  private Layout finished(Layout limited, List<Leftovers.Piece> leftOut) {
    Layout layout = limited;
    Optional<CellRange> shipped = explanations.shipments();
    if (shipped.isPresent() && bare.context().inferred()) {
      layout = layout.withRemark(Captions.where(shipped.get(), bare.grid()) + " holds shipments");
    }
    if (Captions.limit(bare.grid(), bare.context().captions()).isPresent()
        && bare.isTable()
        && !given.has(ProblemPart.COSTS)) {
      warnings.add(
          "the numbers under "
              + Excerpt.quoted(ShipmentBlocks.caption(bare))
              + " are read as costs, since the file has no others");
    }
    Map<String, Long> counts =
        leftOut.stream()
            .collect(Collectors.groupingBy(piece -> piece.grid().name(), Collectors.counting()));
    List<String> names =
        leftOut.stream()
            .map(
                piece ->
                    counts.getOrDefault(piece.grid().name(), 0L) > MOST_OF_A_SHEET
                            && piece.grid().file().isEmpty()
                            && limits
                                .ranges()
                                .all()
                                .noneMatch(range -> range.sheet().equals(piece.grid().name()))
                        ? "the sheet " + Excerpt.quoted(piece.grid().name())
                        : piece.describe(bare.grid()))
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      warnings.add(
          "these numbers are left out of the problem: "
              + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
              + (names.size() > MOST_NAMED
                  ? ", and " + (names.size() - MOST_NAMED) + " more blocks"
                  : "")
              + advice(leftOut));
    }
    for (String warning : warnings) {
      layout = layout.withWarning(warning);
    }
    return layout;
  }

  /** A table without a caption may be trial shipments for the costs on another sheet. */
  private String advice(List<Leftovers.Piece> leftOut) {
    return others.stream()
        .filter(
            other ->
                given.sheet().isEmpty()
                    && !given.has(ProblemPart.COSTS)
                    && !other.grid().equals(bare.grid())
                    && Label.namesRates(ShipmentBlocks.caption(other))
                    && !Label.namesRates(ShipmentBlocks.caption(bare))
                    && leftOut.stream()
                        .anyMatch(piece -> piece.range().overlaps(other.costRange())))
        .findFirst()
        .map(
            other ->
                "; if "
                    + other.costRange()
                    + " holds the costs, add --sheet "
                    + Excerpt.quoted(other.grid().name()))
        .orElse("");
  }
}
