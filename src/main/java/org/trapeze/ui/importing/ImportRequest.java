package org.trapeze.ui.importing;

import java.util.function.Function;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.ui.editor.model.EditorSheet;

/**
 * A table that is to be brought into the window.
 *
 * @param title what it is called, such as its file's name
 * @param options what has been said about it so far
 * @param layOut turns what was read into what the grid will hold
 */
public record ImportRequest(
    String title,
    TableSource source,
    TableOptions options,
    Function<Imported, EditorSheet> layOut) {
  ImportRequest with(TableOptions chosen) {
    return new ImportRequest(title, source, chosen, layOut);
  }
}
