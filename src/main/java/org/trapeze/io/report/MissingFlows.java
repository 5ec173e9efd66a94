package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The envelopes that were asked for and are absent, each with its cause. */
record MissingFlows(LevelRow level, String envelope, Omission cause) {
  /** Lists those of the levels. */
  static List<MissingFlows> of(List<LevelRow> levels) {
    List<MissingFlows> missing = new ArrayList<>();
    for (LevelRow row : levels) {
      row.feasible()
          .flatMap(Level.Feasible::exactFlowsOmission)
          .ifPresent(cause -> missing.add(new MissingFlows(row, "exact", cause)));
      row.feasible()
          .flatMap(Level.Feasible::outerFlowsOmission)
          .ifPresent(cause -> missing.add(new MissingFlows(row, "outer", cause)));
    }
    return missing;
  }

  /** Returns one row for each, for programs. */
  static Table<MissingFlows> table(List<MissingFlows> missing) {
    return LevelRow.named(Table.of("Missing flows", missing), MissingFlows::level)
        .stored("envelope", row -> Datum.text(row.envelope))
        .stored("cause", row -> Datum.code(row.cause));
  }

  /** Returns one sentence for each envelope and cause. */
  static List<String> sentences(List<MissingFlows> missing) {
    Map<Map.Entry<String, Omission>, Integer> counts = new LinkedHashMap<>();
    missing.forEach(row -> counts.merge(Map.entry(row.envelope, row.cause), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(
            count ->
                "The %s envelope is missing at %s: %s."
                    .formatted(
                        count.getKey().getKey(),
                        Sentence.count(count.getValue(), "level"),
                        Terms.cause(count.getKey().getValue())))
        .toList();
  }
}
