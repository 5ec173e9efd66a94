package org.trapeze.io.report;

import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;
import org.trapeze.result.Bottleneck;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;

/** Each curve's shortfall as the result file nests it, apart from the amounts at the levels. */
final class ShortfallJson {
  private ShortfallJson() {}

  static Fields of(Result result) {
    return Fields.byCurve(
        result.problem().curves().stream().filter(result.shortfalls()::containsKey).toList(),
        curve -> of(result.problem(), result.shortfall(curve).orElseThrow()));
  }

  private static Fields of(Problem problem, Shortfall shortfall) {
    Fields fields = new Fields().put("certainty", shortfall.certainty());
    shortfall.bottleneck().ifPresent(cut -> fields.put("bottleneck", of(problem, cut)));
    shortfall
        .scenarios()
        .ifPresent(
            scenarios ->
                fields
                    .put("counted", Datum.code(scenarios.counted()))
                    .put("leftOut", Datum.code(scenarios.leftOut())));
    return fields;
  }

  private static Fields of(Problem problem, Bottleneck cut) {
    return new Fields()
        .put("sources", Items.of(cut.sources(), Datum::index))
        .put("depots", Items.of(cut.depots(), Datum::index))
        .put("routes", new Routes(problem).inJson(Table.of("", cut.routes()), route -> route))
        .put("destinations", Items.of(cut.destinations(), Datum::index));
  }
}
