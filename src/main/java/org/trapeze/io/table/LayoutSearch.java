package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.table.Interpretation.Basis;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Row;
import org.trapeze.io.table.grid.SolverModel;
import org.trapeze.wording.Excerpt;

/**
 * Finds the layout of a file. Every kind of search adds to one list of {@link Interpretations}, and
 * a {@link NumberAudit} of the first says what becomes of every other number. Each step passes over
 * the cells a fixed number of times.
 */
final class LayoutSearch {
  /** Those that may hold any part of the problem. */
  private final List<Grid> sheets;

  private final List<Grid> hidden;
  private final GivenRanges given;
  private final NotationChoices choices;
  private final SolverEvidence solver;
  private final Interpretations found;
  private final Map<Grid, FileException> whyNotStandard = new HashMap<>();
  private List<NetworkSearch.Fault> networkFaults = List.of();
  private @Nullable SheetContents contents;

  /** Prepares a search of the sheets in view, and of the one that the user names. */
  LayoutSearch(List<Grid> all, GivenRanges given, NotationChoices choices) {
    sheets = Stream.concat(given.sheet().stream(), Sheets.inView(all).stream()).distinct().toList();
    hidden = all.stream().filter(sheet -> !sheets.contains(sheet)).toList();
    this.given = given;
    this.choices = choices;
    solver = new SolverEvidence(Stream.concat(sheets.stream(), hidden.stream()).toList());
    found = new Interpretations(solver);
  }

  private SheetContents contents() {
    if (contents == null) {
      contents = new SheetContents(sheets);
    }
    return contents;
  }

  /** Returns the likeliest ranges, for a file that could not be read. */
  Ranges guess() {
    try {
      return contents().guess(given);
    } catch (FileException beyondLimits) {
      return Ranges.NONE;
    }
  }

  /** Returns whether Solver is set to maximise a model that has these costs. */
  boolean solverMaximises(Layout layout) {
    return solver.modelsOf(layout).anyMatch(SolverModel::maximises);
  }

  /**
   * Returns the layouts that come first, of which there is at least one.
   *
   * @throws FileException if there is none
   */
  List<Layout> layouts() {
    if (given.ofTable().findAny().isEmpty() && !given.asksForNetwork()) {
      return searchEverywhere();
    }
    // Pointing at what would have been found anyway must change nothing, not even a name.
    List<Layout> same;
    try {
      same =
          searchEverywhere().stream().filter(layout -> given.agreeWith(layout.ranges())).toList();
    } catch (FileException noLayout) {
      same = List.of();
    }
    return same.isEmpty() ? searchGivenRanges() : same;
  }

  /**
   * Returns the layout with the limits and penalties that go with it, and a warning that names the
   * numbers which it leaves out.
   *
   * @throws FileException if those are labelled as limits or as another leg
   */
  Layout audited(Layout layout) {
    return new NumberAudit(layout, given, solver, this::contents, found)
        .run(sheets, hidden, networkFaults);
  }

  private List<Layout> searchEverywhere() {
    List<Grid> candidates = sheets.stream().filter(given::allowsCostsOn).toList();
    List<StandardTable> standards = standardTables(candidates);
    // Nothing can outrank a standard table that uses every number, so the rest need not be listed.
    List<Layout> trusted =
        standards.stream().filter(StandardTable::isTrusted).map(StandardTable::layout).toList();
    if (trusted.size() == 1
        && Leftovers.areNone(sheets, trusted.get(0))
        && trusted.get(0).isFilled()) {
      return trusted;
    }
    GivenRanges limits = given.onlyLimits();
    new TableSearch(contents(), solver, limits, found).run();
    networkFaults = new NetworkSearch(contents(), solver, limits, choices, found).run(standards);
    boolean alone = candidates.size() == 1 && found.fault().isEmpty();
    standards.forEach(table -> table.addTo(found, alone));
    if (found.best().stream().noneMatch(one -> one.isSound() && one.basis() != Basis.SHAPE)) {
      for (Grid sheet : candidates) {
        Optional<StandardTable> table =
            standards.stream().filter(some -> some.layout().grid().equals(sheet)).findFirst();
        UnlabelledSearch.on(sheet, table).forEach(found::add);
      }
      contents()
          .matrices(given)
          .forEach(some -> UnlabelledSearch.outsideNames(some.matrix()).ifPresent(found::add));
    }
    return best(() -> noLayout(Collections.max(candidates, Comparator.comparingInt(Grid::size))));
  }

  private List<Layout> searchGivenRanges() {
    found.overrule();
    networkFaults =
        new NetworkSearch(contents(), solver, given, choices, found).run(standardTables(sheets));
    if (!given.asksForNetwork()) {
      try {
        new TableSearch(contents(), solver, given.withCornersJoined(), found).run();
      } catch (FileException e) {
        found.addFault(e);
      }
    }
    String names = given.all().map(GivenRange::name).collect(Collectors.joining(" and "));
    return best(
        () ->
            new FileException(
                "no costs were found whose size and names fit "
                    + names
                    + "; point at them with --costs"));
  }

  private List<Layout> best(Supplier<FileException> refusal) {
    List<Layout> best = found.best().stream().map(Interpretation::layout).toList();
    if (best.isEmpty()) {
      throw found.fault().orElseGet(refusal);
    }
    return best;
  }

  private List<StandardTable> standardTables(List<Grid> candidates) {
    List<StandardTable> tables = new ArrayList<>();
    for (Grid sheet : candidates) {
      try {
        tables.add(new StandardTable(sheet, choices));
      } catch (FileException e) {
        whyNotStandard.put(sheet, e);
      }
    }
    return tables;
  }

  /** Says what was found, and why the largest sheet is no standard table. */
  private FileException noLayout(Grid sheet) {
    FileException fault =
        whyNotStandard.getOrDefault(sheet, new FileException("no table was found"));
    String cause =
        (sheet.name().isEmpty() ? fault : fault.within("sheet " + Excerpt.quoted(sheet.name())))
            .getMessage();
    if (fault.isBeyondLimit() || sheet.rows().stream().noneMatch(Row::hasNumber)) {
      return new FileException(cause, fault);
    }
    Ranges guess = guess();
    // The standard layout's complaint helps with one table, and misleads with several.
    Optional<CellRange> costs = guess.costs();
    if (costs.isPresent()
        && !contents().matrices().stream()
            .allMatch(some -> some.matrix().range().overlaps(costs.get()))) {
      String lacking =
          Stream.of(ProblemPart.SUPPLIES, ProblemPart.DEMANDS)
              .filter(part -> !guess.has(part))
              .map(ProblemPart::noun)
              .collect(Collectors.joining(" or "));
      cause =
          lacking.isEmpty()
              ? "no costs, supplies and demands were found that fit together in size and names"
              : "no " + lacking + " were found to go with the numbers in " + costs.get();
    }
    return new FileException(
        cause + "\nto say where the numbers are, use --costs, --supplies and --demands", fault);
  }
}
