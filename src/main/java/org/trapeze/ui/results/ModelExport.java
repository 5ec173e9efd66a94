package org.trapeze.ui.results;

import java.util.Locale;
import java.util.Optional;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.io.lp.LpFile;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.ui.controls.Command;
import org.trapeze.wording.Terms;

/**
 * Saves the chosen end of the objective, at the chosen level, as an LP file for another solver to
 * check.
 */
final class ModelExport {
  private ModelExport() {}

  static Command command(ResultsModel model) {
    return Command.of("export-model", "Export _LP File…", () -> save(model))
        .when(model.shown.currentProperty().map(Optional::isPresent));
  }

  private static void save(ResultsModel model) {
    Result result = model.shown.currentProperty().getValue().orElseThrow().result();
    Problem problem = result.problem();
    Pick.OfEnd chosen = model.shown.selection.end.get();
    LpFile.Case end =
        chosen.side() == Terms.worstCase(problem.objective())
            ? LpFile.Case.WORST
            : LpFile.Case.BEST;
    double alpha = Math.min(chosen.alpha(), problem.height(chosen.curve()));
    String name =
        "%s %s case at %s%s"
            .formatted(
                problem.name(),
                end.name().toLowerCase(Locale.ROOT),
                Decimals.rounded(alpha, 6),
                chosen.curve() == Curve.MEMBERSHIP ? "" : " of nu");
    model.files.saveModel(
        name, () -> new LpFile(problem, chosen.curve(), alpha, result.balance(), end));
  }
}
