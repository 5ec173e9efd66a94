package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Table;
import org.trapeze.result.Proof;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.wording.ReadOut;
import org.trapeze.wording.Terms;

/** The read-outs of the objective: its support, core and expected value, and a budget's chances. */
public final class ReadOutTable {
  private final ReportedResult reported;
  private final OptionalDouble budget;
  private final Set<Curve> cutShort;
  private final List<Row> found = new ArrayList<>();

  private record Row(Curve curve, ReadOut readOut, Reading<Interval> reading) {}

  /** Reads every curve but those that were cut short. A height is listed only if it is below 1. */
  ReadOutTable(ReportedResult reported, OptionalDouble budget, Set<Curve> cutShort) {
    this.reported = reported;
    this.budget = budget;
    this.cutShort = cutShort;
    for (Curve curve : wholeCurves()) {
      ReadOuts readOuts = ReadOuts.of(reported.result(), curve);
      boolean endsEarly =
          reported.result().firstInfeasibleLevel(curve).isPresent()
              || (readOuts.height() < 1 && !readOuts.heightReading().interpolated());
      for (ReadOut readOut : ReadOut.given(budget)) {
        if (readOut != ReadOut.HEIGHT || endsEarly) {
          readOut
              .from(readOuts, reported.result().shortfall(curve), budget)
              .ifPresent(reading -> found.add(new Row(curve, readOut, reading)));
        }
      }
    }
  }

  /** Returns the table for people, with a column for each curve. */
  public static Table<ReadOut> of(ReportedResult reported, OptionalDouble budget) {
    return new ReadOutTable(reported, budget, reported.cutShort()).byCurve();
  }

  /** A page leaves out what no curve has, while the window keeps its rows in place. */
  Table<ReadOut> byCurve() {
    List<ReadOut> rows =
        ReadOut.given(budget).stream()
            .filter(readOut -> !readOut.isOfShortfall() || reported.canGoShort())
            .filter(
                readOut ->
                    (reported.numerals() == SCREEN && readOut != ReadOut.HEIGHT)
                        || found.stream().anyMatch(row -> row.readOut == readOut))
            .toList();
    String corner = reported.numerals() == SCREEN ? Terms.quantity(reported.objective()) : "";
    Table<ReadOut> table = Table.of("Read-outs", rows).shown(corner, this::label);
    for (Curve curve : reported.problem().curves()) {
      table = table.shown("From " + Terms.symbol(curve), readOut -> datum(curve, readOut));
    }
    List<String> notes = new ArrayList<>(ReadOut.notes(found.stream().map(Row::reading).toList()));
    for (Curve curve : wholeCurves()) {
      ReadOut.noteOnHeight(reported.result(), curve, reported.numerals()).ifPresent(notes::add);
    }
    return table.notes(notes);
  }

  /** Returns one row for each read-out of each curve. */
  Table<?> rows() {
    Table<Row> table =
        Table.of("Read-outs", found)
            .stored("curve", row -> Datum.curve(row.curve))
            .stored("quantity", row -> Datum.text(row.readOut.key()))
            .stored("min", row -> Datum.number(row.reading.value().low()))
            .stored("max", row -> Datum.number(row.reading.value().high()))
            .stored("status", row -> Datum.code(row.reading.proof()))
            .stored("note", row -> label(row.readOut));
    return found.stream().anyMatch(row -> row.reading.interpolated())
        ? table.stored("interpolated", row -> Datum.flag(row.reading.interpolated()))
        : table;
  }

  Fields json() {
    Fields fields = new Fields();
    budget.ifPresent(amount -> fields.put("budget", amount));
    for (Curve curve : reported.problem().curves()) {
      Fields ofCurve = new Fields();
      found.stream()
          .filter(row -> row.curve == curve)
          .forEach(row -> ofCurve.put(row.readOut.key(), json(row)));
      fields.put(Codes.of(curve), ofCurve);
    }
    return fields;
  }

  private static Fields json(Row row) {
    Interval value = row.reading.value();
    Fields fields =
        row.readOut.isRange()
            ? new Fields().put("min", value.low()).put("max", value.high())
            : new Fields().put("value", value.low());
    // The safe level comes from maximum flows alone, which are never in doubt.
    return row.readOut == ReadOut.SAFE_LEVEL
        ? fields
        : TraceTables.proof(fields, row.reading.proof())
            .putIf("interpolated", row.reading.interpolated());
  }

  private List<Curve> wholeCurves() {
    return reported.problem().curves().stream().filter(curve -> !cutShort.contains(curve)).toList();
  }

  private Datum label(ReadOut readOut) {
    return Datum.text(readOut.label(reported.objective(), budget, reported.numerals()));
  }

  private Datum datum(Curve curve, ReadOut readOut) {
    return found.stream()
        .filter(row -> row.curve == curve && row.readOut == readOut)
        .findFirst()
        .map(
            row ->
                Datum.text(ReadOut.text(row.reading, reported.numerals()))
                    .proven(row.reading.proof() != Proof.UNPROVEN))
        .orElseGet(() -> Datum.absent(cutShort.contains(curve) ? reported.whyMissing() : "none"));
  }
}
