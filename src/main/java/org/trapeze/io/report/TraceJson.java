package org.trapeze.io.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Node;
import org.trapeze.result.Outline;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;
import org.trapeze.result.TracedFlows;

/** One traced curve as the result file nests it under {@code formulas}. */
record TraceJson(Result result, Curve curve) {
  Fields fields() {
    Reading<Double> height = ReadOuts.of(result, curve).heightReading();
    Optional<Trace> trace = result.trace(curve);
    Fields fields = new Fields().put("height", height.value());
    for (Side side : Side.values()) {
      fields.put(
          Codes.of(side),
          Items.of(
              trace.map(found -> found.end(side).pieces()).orElse(List.of()), TraceJson::piece));
    }
    if (trace.isEmpty()) {
      return fields.putIf(
          "interpolated", !result.feasibleLevels(curve).isEmpty() || height.interpolated());
    }
    for (Side side : Side.values()) {
      TracedEnd end = trace.get().end(side);
      if (end.pieces().isEmpty()) {
        fields.put(
            Codes.of(side) + "Line",
            proof(new Fields().put("points", line(end.outline())), end.proof())
                .put("interpolated", true));
      }
    }
    trace.get().outerFlows().ifPresent(flows -> putFlows(fields, "outerFlows", flows));
    trace
        .get()
        .exactFlows()
        .ifPresent(
            flows -> {
              putFlows(fields, "exactFlows", flows);
              fields.put(
                  "usedUpTo",
                  matrix((i, j) -> Datum.number(flows.usedUpTo(i, j).orElse(Double.NaN))));
            });
    return fields.put("unfinished", trace.get().unfinished().map(Datum::code).orElse(Datum.BLANK));
  }

  /** Adds whether something is proven, and if not, whether it is at least confirmed at points. */
  static Fields proof(Fields fields, Proof proof) {
    return fields.put("proven", proof == Proof.PROVEN).putIf("confirmed", proof == Proof.CONFIRMED);
  }

  private static Fields piece(Piece piece) {
    Items coefficients = Items.numbers(List.of(piece.c0(), piece.c1(), piece.c2()));
    return proof(
        new Fields()
            .put("from", piece.from())
            .put("to", piece.to())
            .put("coefficients", coefficients),
        piece.proof());
  }

  private void putFlows(Fields fields, String key, TracedFlows flows) {
    fields
        .put(
            key,
            matrix(
                (i, j) ->
                    new Fields()
                        .put("min", line(flows.outline(i, j, Side.MIN)))
                        .put("max", line(flows.outline(i, j, Side.MAX)))))
        .putIf(key + "Interpolated", !flows.refined())
        .putIf(key + "Confirmed", flows.proof() == Proof.CONFIRMED)
        .putIf(key + "Unproven", flows.proof() == Proof.UNPROVEN);
  }

  private static Items line(Outline outline) {
    return Items.of(
        outline.points(), point -> Items.numbers(List.of(point.alpha(), point.value())));
  }

  private Items matrix(BiFunction<Integer, Integer, Node> entry) {
    return new Routes(result.problem()).matrix(entry);
  }
}
