package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Table;
import org.trapeze.result.Level;
import org.trapeze.result.Result;

/** The result of a sweep. */
public final class ResultReport implements Report {
  private static final List<String> LEVEL_KEYS = List.of("curve", "alpha", "quantity");
  private static final List<String> RANGE_KEYS =
      List.of("min", "max", "min_bound", "max_bound", "status", "note");
  private static final List<String> KEYS =
      Stream.of(LEVEL_KEYS, Routes.KEYS, RANGE_KEYS).flatMap(List::stream).toList();
  private static final List<String> KEYS_WITHOUT_ROUTE =
      Stream.of(LEVEL_KEYS, RANGE_KEYS).flatMap(List::stream).toList();

  private static final List<String> FORMULA_KEYS =
      List.of("curve", "quantity", "alpha", "alpha_to", "c0", "c1", "c2");
  private static final List<String> LINE_KEYS =
      Stream.of(LEVEL_KEYS, Routes.KEYS, List.of("min", "max")).flatMap(List::stream).toList();

  private final Result result;
  private final ReportOptions options;
  private final ReportedResult reported;
  private final ReadOutTable readOuts;
  private final ResultNotes notes;

  /** Reports the curves and their read-outs. */
  public ResultReport(Result result) {
    this(result, ReportOptions.NONE);
  }

  /** Also reports what the options ask for. */
  public ResultReport(Result result, ReportOptions options) {
    this.result = result;
    this.options = options;
    reported = ReportedResult.inFile(result);
    readOuts = new ReadOutTable(reported, options.budget(), options.cutShort());
    notes = new ResultNotes(reported, options);
  }

  /** Says what a network got in place of the outer flows, if those were asked for. */
  public Optional<String> noteOnOuterFlows() {
    return notes.onOuterFlows();
  }

  @Override
  public Page page() {
    return new ResultPage(reported, options, readOuts, notes).page();
  }

  @Override
  public Sheet rows() {
    List<Table<?>> tables = new ArrayList<>(List.of(levels()));
    tables.addAll(flows());
    if (options.budget().isPresent()) {
      tables.add(readOuts.rows());
    }
    tables.addAll(formulas());
    tables.addAll(lines());
    return Sheet.startingWith(KEYS, "Results", tables).endingWith(LevelTable.LAST_KEYS);
  }

  @Override
  public List<Sheet> sheets() {
    List<Table<?>> witnesses = new ArrayList<>();
    reported
        .levels()
        .forEach(level -> witnesses.addAll(new WitnessTables(result.problem(), level).tables()));
    List<Sheet> sheets = new ArrayList<>();
    sheets.add(Sheet.startingWith(KEYS_WITHOUT_ROUTE, "Objective", List.of(levels())));
    List<Table<?>> flows = flows();
    if (!flows.isEmpty()) {
      sheets.add(Sheet.startingWith(KEYS, "Shipments", flows));
    }
    sheets.add(Sheet.startingWith(KEYS_WITHOUT_ROUTE, "Read-outs", List.of(readOuts.rows())));
    sheets.add(new Sheet("Witnesses", WitnessTables.KEYS, witnesses));
    sheets.add(Sheet.of("About", notes.table()));
    if (options.formulas()) {
      sheets.add(Sheet.startingWith(FORMULA_KEYS, "Formulas", formulas()));
      sheets.add(Sheet.startingWith(LINE_KEYS, "Lines", lines()));
    }
    return sheets;
  }

  @Override
  public Json json() {
    LevelJson json = new LevelJson(reported, options.witnesses());
    Table<LevelRow> infeasible =
        LevelRow.named(
                Table.of(
                    "", reported.levels().stream().filter(row -> row.cause().isPresent()).toList()),
                row -> row)
            .stored("cause", row -> Datum.text(row.cause().orElseThrow()));
    Fields fields =
        new Fields()
            .put("balance", Datum.code(result.balance()))
            .put("engine", result.engine())
            .put("engines", notes.engines())
            .put(
                "curves",
                Fields.byCurve(
                    result.problem().curves(),
                    curve -> Items.of(reported.levels(curve), json::inFull)))
            .put("infeasible", infeasible)
            .put("readOuts", readOuts.json());
    if (!result.shortfalls().isEmpty()) {
      fields.put("shortfall", json.shortfalls());
    }
    List<String> sentences = notes.all();
    if (!sentences.isEmpty()) {
      fields.put("notes", Items.texts(sentences));
    }
    List<MissingFlows> missing = MissingFlows.of(reported.levels());
    if (!missing.isEmpty()) {
      fields.put("missingFlows", MissingFlows.table(missing));
    }
    if (!options.chosen().isEmpty()) {
      Fields at = new Fields();
      options
          .chosen()
          .forEach(
              (curve, level) ->
                  at.put(Codes.of(curve), json.withRouteUse(LevelRow.of(curve, level))));
      fields.put("at", at);
    }
    if (options.formulas()) {
      fields.put(
          "formulas",
          Fields.byCurve(
              result.problem().curves(), curve -> new TraceTables(result, curve).json()));
    }
    return new Json("trapeze-result", 1, 5, fields);
  }

  private Table<LevelRow> levels() {
    return LevelTable.of(reported, "", reported.levels());
  }

  private List<Table<?>> formulas() {
    return tracedCurves()
        .<Table<?>>map(curve -> new FormulaTable(reported, curve).table())
        .toList();
  }

  private List<Table<?>> lines() {
    return tracedCurves()
        .flatMap(curve -> new TraceTables(result, curve).tables().stream())
        .toList();
  }

  private Stream<Curve> tracedCurves() {
    return options.formulas() ? result.problem().curves().stream() : Stream.empty();
  }

  /** Returns the envelopes at every level, the chosen one among them. */
  private List<Table<?>> flows() {
    List<Table<?>> tables = new ArrayList<>();
    for (Curve curve : result.problem().curves()) {
      Map<Double, Level> levels = new TreeMap<>();
      result.feasibleLevels(curve).forEach(level -> levels.put(level.alpha(), level));
      if (options.chosen().get(curve) instanceof Level.Feasible chosen) {
        levels.put(chosen.alpha(), chosen);
      }
      levels
          .values()
          .forEach(
              level -> tables.addAll(new FlowTables(reported).rows(LevelRow.of(curve, level))));
    }
    return tables;
  }
}
