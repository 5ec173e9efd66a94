package org.trapeze.io.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.io.FileException;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;
import org.trapeze.wording.Excerpt;

/**
 * Reads a plan for a problem from a table file, or from typed or pasted text. A refusal is a {@link
 * FileException} with a line for each fault, which names its place and cause.
 */
public final class PlanReader {
  private PlanReader() {}

  /** Reads typed or pasted text. */
  public static Plan read(Problem problem, String text) {
    return read(problem, TableSource.ofText(text), TableOptions.NONE);
  }

  /** Reads a file in any table format. */
  public static Plan read(Problem problem, Path file) {
    return read(problem, file, TableOptions.NONE);
  }

  /** Likewise. Of the options, the sheet, the encoding and the notation count. */
  public static Plan read(Problem problem, Path file, TableOptions options) {
    TableSource source =
        ProblemFiles.table(file)
            .orElseThrow(
                () ->
                    new FileException(
                        file + ": a plan must be a table, such as a CSV file, and not JSON"));
    try {
      return read(problem, source, options);
    } catch (FileException refusal) {
      throw refusal.within(file.toString());
    }
  }

  /** Returns the plan on the one sheet that holds one. */
  private static Plan read(Problem problem, TableSource source, TableOptions options) {
    List<Grid> sheets = source.sheets(options);
    Map<String, Plan> plans = new LinkedHashMap<>();
    List<FileException> refusals = new ArrayList<>();
    for (Grid sheet : sheets) {
      try {
        plans.put(sheet.name(), read(problem, sheet, options));
      } catch (FileException refusal) {
        refusals.add(
            sheets.size() > 1 ? refusal.within("sheet " + Excerpt.quoted(sheet.name())) : refusal);
      }
    }
    if (plans.size() > 1) {
      throw new FileException(
          "several sheets could be the plan ("
              + plans.keySet().stream().map(Excerpt::quoted).collect(Collectors.joining(", "))
              + "); name one with --check-sheet, or copy and paste the plan");
    }
    return plans.values().stream()
        .findFirst()
        .orElseThrow(() -> refusals.isEmpty() ? new FileException("it is empty") : refusals.get(0));
  }

  /** Writes a plan as text that reads back exactly: a list, or a matrix if names cannot say it. */
  public static String text(Problem problem, Plan plan) {
    StringBuilder text = new StringBuilder();
    boolean plain =
        PlaceNames.ofSources(problem).arePlain() && PlaceNames.ofDestinations(problem).arePlain();
    if (plain || problem.network().isListed()) {
      UnaryOperator<String> cell =
          name -> plain ? name + ", " : '"' + name.replace("\"", "\"\"") + "\",";
      text.append(plain ? "From, To, Amount\n" : "From,To,Amount\n");
      for (Shipment shipment : plan.shipments()) {
        text.append(cell.apply(problem.sourceName(shipment.source())));
        text.append(cell.apply(problem.destinationName(shipment.destination())));
        text.append(Decimals.exact(shipment.amount())).append('\n');
      }
      return text.toString();
    }
    for (int i = 0; i < problem.sources().size(); i++) {
      for (int j = 0; j < problem.destinations().size(); j++) {
        text.append(j == 0 ? "" : "\t").append(Decimals.exact(plan.amount(i, j)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static Plan read(Problem problem, Grid sheet, TableOptions options) {
    ShipmentCollector collector = new ShipmentCollector(problem, sheet, options.cells());
    return PlanList.find(sheet)
        .map(list -> list.read(collector))
        .or(() -> PlanList.readTyped(sheet, collector))
        .orElseGet(() -> new PlanMatrix(problem, sheet, collector).read());
  }
}
