package org.trapeze.io.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;

/**
 * Finds the ways to read a file's sheets. Standard tables, blocks with their margins, lists of
 * routes, networks and numbers without labels all go into one list of {@link Interpretations}, and
 * the {@link NumberAudit} of the first says what becomes of every other number. Each step passes
 * over the cells a fixed number of times.
 */
final class LayoutSearch {
  private final List<Grid> sheets;
  private final List<Grid> hidden;
  private final GivenRanges given;
  private final NotationChoices choices;
  private final SolverModels solver;
  private Interpretations readings;
  private List<NetworkSearch.Fault> networkFaults = List.of();
  private @Nullable SheetContents survey;

  /**
   * Prepares a search.
   *
   * @param sheets those that may hold any part of the problem
   * @param hidden the file's other sheets
   */
  LayoutSearch(List<Grid> sheets, List<Grid> hidden, GivenRanges given, NotationChoices choices) {
    this.sheets = sheets;
    this.hidden = hidden;
    this.given = given;
    this.choices = choices;
    solver = new SolverModels(Stream.concat(sheets.stream(), hidden.stream()).toList());
    readings = new Interpretations(solver);
  }

  private SheetContents survey() {
    if (survey == null) {
      survey = new SheetContents(sheets);
    }
    return survey;
  }

  /** Returns the likeliest ranges, for a file that could not be read. */
  Ranges guess() {
    try {
      return survey().guess(given::allowsCostsOn);
    } catch (FileException beyondLimits) {
      return Ranges.NONE;
    }
  }

  /** Returns whether Solver is set to maximise a model that has these costs. */
  boolean solverMaximises(Layout layout) {
    return solver.maximises(layout);
  }

  /**
   * Returns the layouts that come first, of which there is at least one.
   *
   * @throws FileException if there is none
   */
  List<Layout> layouts() {
    if (given.ofTable().findAny().isEmpty()
        && !given.has(ProblemPart.PLACES)
        && !given.has(ProblemPart.LEGS)) {
      return unaided();
    }
    // Pointing at what would have been found anyway must change nothing, not even a name.
    List<Layout> same = List.of();
    try {
      same = unaided().stream().filter(layout -> given.agreeWith(layout.ranges())).toList();
    } catch (FileException noneUnaided) {
      networkFaults = List.of();
    }
    return same.isEmpty() ? aided() : same;
  }

  /**
   * Returns the layout with the limits and penalties that go with it, and a warning that names the
   * numbers which it leaves out.
   *
   * @throws FileException if those are labelled as limits or as another leg
   */
  Layout accountedFor(Layout layout) {
    return new NumberAudit(layout, given, solver, this::survey, readings)
        .close(sheets, hidden, networkFaults);
  }

  private List<Layout> unaided() {
    List<Grid> candidates = sheets.stream().filter(given::allowsCostsOn).toList();
    StandardTables standards = new StandardTables(candidates, choices);
    // Nothing can outrank a standard table that uses every number, so the rest need not be listed.
    List<Layout> trusted = standards.trusted();
    if (trusted.size() == 1
        && Leftovers.areNone(sheets, trusted.get(0))
        && trusted.get(0).isFilled()) {
      return trusted;
    }
    List<SheetContents.Candidate> matrices =
        survey().matrices().stream()
            .filter(some -> given.allowsCostsOn(some.matrix().grid()))
            .toList();
    readings.addPairs(
        matrices,
        survey().lists().stream().filter(list -> given.allowsCostsOn(list.grid())).toList(),
        survey().margin(Label.SUPPLY),
        survey().margin(Label.DEMAND));
    Map<ProblemPart, List<GivenRange>> limits = new HashMap<>(given.parts());
    limits
        .keySet()
        .removeIf(part -> !part.mayRepeat() || (part == ProblemPart.LEGS && given.has(part)));
    addNetworks(new GivenRanges(limits, given.sheet(), given.positive()), standards);
    standards.addTo(readings, candidates.size() == 1 && readings.fault().isEmpty());
    if (!readings.hasAbove(Interpretation.Basis.SHAPE)) {
      candidates.forEach(sheet -> standards.addUnlabelled(sheet, readings));
      matrices.forEach(
          some ->
              OuterMargins.around(some.matrix())
                  .ifPresent(
                      layout ->
                          readings.add(
                              Interpretation.of(
                                  layout,
                                  Interpretation.Basis.SHAPE,
                                  Interpretation.Standing.UNCAPTIONED))));
    }
    List<Layout> best = readings.best().stream().map(Interpretation::layout).toList();
    if (best.isEmpty()) {
      Grid largest = Collections.max(candidates, Comparator.comparingInt(Grid::size));
      throw readings.fault().orElseGet(() -> noLayout(largest, standards.faultOf(largest)));
    }
    return best;
  }

  private void addNetworks(GivenRanges known, StandardTables standards) {
    networkFaults = new NetworkSearch(survey(), solver, known, choices).addTo(readings, standards);
  }

  private List<Layout> aided() {
    Interpretations unaided = readings;
    readings = new Interpretations(solver);
    addNetworks(given, new StandardTables(sheets, choices));
    if (!given.has(ProblemPart.PLACES) && !given.has(ProblemPart.LEGS)) {
      try {
        new TableSearch(given, survey()).addTo(readings);
      } catch (FileException e) {
        readings.add(e);
      }
    }
    List<Layout> best = readings.best().stream().map(Interpretation::layout).toList();
    if (best.isEmpty()) {
      throw readings
          .fault()
          .orElseGet(
              () ->
                  new FileException(
                      "no costs were found whose size and names fit "
                          + given.all().map(GivenRange::name).collect(Collectors.joining(" and "))
                          + "; point at them with --costs"));
    }
    readings = unaided;
    return best;
  }

  /**
   * Says what was found.
   *
   * @param sheet the largest one
   * @param fault why that is no standard table
   */
  private FileException noLayout(Grid sheet, FileException fault) {
    String asStandard =
        (sheet.name().isEmpty() ? fault : fault.within("sheet " + Excerpt.quoted(sheet.name())))
            .getMessage();
    if (fault.isBeyondLimit() || sheet.rows().stream().noneMatch(Row::hasNumber)) {
      return new FileException(asStandard, fault);
    }
    Ranges guess = guess();
    // The standard layout's complaint helps with one table, and misleads with several.
    boolean oneTable =
        guess.costs().stream()
            .allMatch(
                costs ->
                    survey().matrices().stream()
                        .allMatch(some -> some.matrix().range().overlaps(costs)));
    String lacking =
        Stream.of(ProblemPart.SUPPLIES, ProblemPart.DEMANDS)
            .filter(part -> guess.of(part).isEmpty())
            .map(ProblemPart::noun)
            .collect(Collectors.joining(" or "));
    String cause =
        oneTable
            ? asStandard
            : lacking.isEmpty()
                ? "no costs, supplies and demands were found that fit together in size and names"
                : "no "
                    + lacking
                    + " were found to go with the numbers in "
                    + guess.costs().orElseThrow();
    return new FileException(
        cause + "\nto say where the numbers are, use --costs, --supplies and --demands", fault);
  }
}
