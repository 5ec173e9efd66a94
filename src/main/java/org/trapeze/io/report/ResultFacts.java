package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Table;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Result;
import org.trapeze.wording.Engines;

/** How a result came about: its balance rule, its engines, and whether the sweep finished. */
record ResultFacts(ReportedResult reported) {
  /** Returns them for the top of a page. */
  List<String> heading() {
    Result result = reported.result();
    List<String> facts = new ArrayList<>();
    facts.add("balance: " + Codes.of(result.balance()));
    facts.add(Engines.label(result.engines()));
    Engines.flows(result.engines()).ifPresent(facts::add);
    if (result.status() != Result.Status.FINISHED) {
      facts.add("unfinished");
    }
    return facts;
  }

  /** Returns which engines ran and whether they agreed, for JSON. */
  Fields engines() {
    EngineUse use = reported.result().engines();
    return new Fields()
        .put("ran", Items.texts(use.ran()))
        .put("agreement", Datum.code(use.agreement()))
        .put("confirmed", Items.texts(use.confirmed().stream().map(Codes::of).toList()))
        .put("flows", use.flows().map(Datum::text).orElse(Datum.BLANK));
  }

  /** Returns them with the notes and the warnings, for a workbook. */
  Table<?> table(List<String> notes) {
    Result result = reported.result();
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    facts.add(Map.entry("problem", result.problem().name()));
    facts.add(Map.entry("objective", Codes.of(reported.objective())));
    facts.add(Map.entry("balance", Codes.of(result.balance())));
    facts.add(Map.entry("engine", result.engine()));
    facts.add(Map.entry("engines", Engines.sentences(result.engines())));
    if (result.status() != Result.Status.FINISHED) {
      facts.add(Map.entry("warning", "the sweep was stopped, so levels may be missing"));
    }
    result.warnings().forEach(line -> facts.add(Map.entry("warning", line)));
    notes.forEach(line -> facts.add(Map.entry("note", line)));
    return Table.of("About", facts)
        .stored("fact", fact -> Datum.text(fact.getKey()))
        .stored("value", fact -> Datum.text(fact.getValue()));
  }
}
