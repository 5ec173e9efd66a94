package org.trapeze.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.InterpretedTable;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.GridLimits;
import org.trapeze.ui.importing.TableImport;

/** The table for the window's first frame, which is read while JavaFX starts. */
public final class FilePreview {
  /** A larger file would hold the window up. */
  private static final long MOST_BYTES = 2_000_000;

  private FilePreview() {}

  /**
   * Returns a blank table if the file needs a question or an error, which opening it will bring.
   */
  public static Draft of(Path file, TableOptions options) {
    try {
      return read(file, options)
          .map(Imported::draft)
          .filter(draft -> GridLimits.refusal(draft).isEmpty())
          .orElseGet(EditorViewModel::blank);
    } catch (IOException | FileException toldLater) {
      return EditorViewModel.blank();
    }
  }

  private static Optional<Imported> read(Path file, TableOptions options) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
      return Optional.empty();
    }
    Optional<TableSource> table = ProblemFiles.table(file);
    return table.isEmpty()
        ? Optional.of(ProblemFiles.open(file, options))
        : table
            .map(source -> source.read(options))
            .filter(TableImport::isClear)
            .flatMap(InterpretedTable::imported);
  }
}
