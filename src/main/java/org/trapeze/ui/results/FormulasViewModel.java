package org.trapeze.ui.results;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.trapeze.io.report.FormulaTable;
import org.trapeze.io.report.format.Table;
import org.trapeze.ui.controls.Clipboards;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.FileType;
import org.trapeze.ui.export.FileExport;
import org.trapeze.ui.solve.SolvedProblem;

/** The best and the worst case as formulas in α, to read or to take as LaTeX. */
final class FormulasViewModel {
  private static final FileType LATEX = new FileType("LaTeX", "tex");

  final ObservableValue<Table<?>> table;
  final Command copy;
  final Command save;

  FormulasViewModel(ShownResult shown, FileExport files) {
    ResultSelection selection = shown.selection;
    table =
        shown.derive(
            solved -> new FormulaTable(solved.reported(), selection.end.get().curve()).table(),
            Controls.emptyTable(),
            selection.end);
    Supplier<SolvedProblem> current = () -> shown.currentProperty().getValue().orElseThrow();
    ObservableValue<Boolean> ready =
        shown.currentProperty().map(now -> now.filter(FormulasViewModel::hasFormulas).isPresent());
    copy =
        Command.of(
                "formulas-copy",
                "Copy every formula as LaTeX cases, which need amsmath",
                () -> {
                  Clipboards.copy(FormulaTable.latex(current.get().reported()));
                  files.feedback().accept("Copied the formulas as LaTeX");
                })
            .when(ready);
    save =
        Command.of(
                "formulas-save",
                "Save every formula as LaTeX cases, which need amsmath",
                () -> save(current.get(), files))
            .when(ready);
  }

  private static void save(SolvedProblem solved, FileExport files) {
    byte[] latex = FormulaTable.latex(solved.reported()).getBytes(StandardCharsets.UTF_8);
    files.save(
        "Export Formulas", solved.problem().name() + " formulas", LATEX, out -> out.write(latex));
  }

  private static boolean hasFormulas(SolvedProblem solved) {
    return solved.problem().curves().stream()
        .anyMatch(curve -> new FormulaTable(solved.reported(), curve).table().size() > 0);
  }
}
