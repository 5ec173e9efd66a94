package org.trapeze.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.trapeze.io.ByteSource;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.InterpretedTable;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.problem.Problem;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.GridLimits;
import org.trapeze.ui.importing.ImportRequest;
import org.trapeze.ui.importing.ReaderMessages;
import org.trapeze.ui.importing.TableImport;

/**
 * Brings another problem into the window. Whatever its origin, unsaved work is asked about first,
 * the old file is left behind, and Undo returns to both. A file that cannot be read leaves the open
 * one as it is.
 */
public final class DocumentOpener {
  private static final List<FileType> FILE_TYPES =
      List.of(new FileType("Problems and tables", ProblemFiles.EXTENSIONS));

  /** A larger file would hold up the window's first frame. */
  private static final long MOST_PREVIEW_BYTES = 2_000_000;

  private final Document document;
  private final DocumentSaver saver;
  private final TableImport tables;
  private final Settings settings;
  private final Dialogs dialogs;

  /** Why a file is being opened. */
  private enum Occasion {
    /** Its preview is in the editor, and may have been typed into. */
    START,
    OPEN,
    /** The user has asked for the import view. */
    REVIEW
  }

  /**
   * Takes the document, what guards its unsaved work, how tables are read, and where recent files
   * and questions go.
   */
  public DocumentOpener(
      Document document,
      DocumentSaver saver,
      TableImport tables,
      Settings settings,
      Dialogs dialogs) {
    this.document = document;
    this.saver = saver;
    this.tables = tables;
    this.settings = settings;
    this.dialogs = dialogs;
  }

  /** Starts an empty table. */
  public void openBlank() {
    replace(EditorViewModel.blank(), Optional.empty(), true, saver::mayDiscardChanges);
  }

  /** Opens a problem that has no file, such as a sample or a scenario. */
  public void open(Problem problem) {
    replace(Draft.of(problem), Optional.empty(), true, saver::mayDiscardChanges);
  }

  /** Opens a file of any format. Bad cells are marked in the grid, to be mended there. */
  public void open(Path file) {
    read(file, TableOptions.NONE, Occasion.OPEN);
  }

  /**
   * Opens a pasted problem, which is unsaved work from the start, and returns whether it is now
   * open.
   *
   * @param expendable a draft that may go without a question, such as another interpretation of the
   *     same text
   */
  public boolean openPasted(Draft draft, Optional<Draft> expendable) {
    return replace(
        draft,
        Optional.empty(),
        false,
        () -> expendable.equals(Optional.of(document.draft())) || saver.mayDiscardChanges());
  }

  boolean openRecovered(Draft draft, Optional<DocumentFile> file) {
    return replace(draft, file, false, saver::mayDiscardChanges);
  }

  /** Asks for a file, and opens it. */
  public void chooseAndOpen() {
    dialogs.chooseFileToOpen("Open a problem", FILE_TYPES).ifPresent(this::open);
  }

  /** Asks for a file, and shows it in the import view. */
  public void chooseAndImport() {
    dialogs
        .chooseFileToOpen("Import a table", FILE_TYPES)
        .ifPresent(file -> read(file, TableOptions.NONE, Occasion.REVIEW));
  }

  /**
   * Opens the file that was named at the start, and keeps what was typed into its {@link #preview}.
   */
  public void openAtStart(Path file, TableOptions options) {
    read(file, options, Occasion.START);
  }

  /**
   * Returns the table for the window's first frame, which is read while JavaFX starts. It is blank
   * if the file needs a question or an error, which {@link #openAtStart} will bring.
   */
  public static Draft preview(Path file, TableOptions options) {
    try {
      return readUnasked(file, options)
          .map(Imported::draft)
          .filter(draft -> GridLimits.refusal(draft).isEmpty())
          .orElseGet(EditorViewModel::blank);
    } catch (IOException | FileException toldLater) {
      return EditorViewModel.blank();
    }
  }

  private static Optional<Imported> readUnasked(Path file, TableOptions options)
      throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MOST_PREVIEW_BYTES) {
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

  private void read(Path file, TableOptions options, Occasion occasion) {
    try {
      DocumentFile opened = DocumentFile.opened(file);
      ByteSource bytes = ProblemFiles.bytesOf(file);
      Optional<TableSource> table = ProblemFiles.table(file, bytes);
      if (table.isPresent()) {
        readTable(opened, table.get(), options, occasion);
        return;
      }
      Imported imported = ProblemFiles.open(file, bytes, options);
      if (show(imported.draft(), opened, occasion) && !imported.warnings().isEmpty()) {
        dialogs.inform(
            "Check how " + opened.name() + " was read",
            ReaderMessages.plain(String.join("\n", imported.warnings())));
      }
    } catch (FileException e) {
      dialogs.showError(file.getFileName() + " was not opened", e.getMessage());
    }
  }

  private void readTable(
      DocumentFile file, TableSource source, TableOptions options, Occasion occasion) {
    ImportRequest request =
        new ImportRequest(
            file.name(), source, options, imported -> EditorSheet.of(imported.draft()));
    tables
        .read(request, occasion == Occasion.REVIEW)
        .ifPresent(
            taken -> {
              TableOptions chosen = taken.request().options();
              if (show(taken.sheet().draft(), file, occasion)) {
                tables.announce(taken, () -> read(file.path(), chosen, Occasion.REVIEW));
              }
            });
  }

  /** Returns whether this draft is now the document. */
  private boolean show(Draft draft, DocumentFile file, Occasion occasion) {
    if (occasion == Occasion.START && document.hasBaseline(draft)) {
      document.attach(file);
    } else if (!replace(draft, Optional.of(file), true, () -> mayGiveWayTo(file))) {
      return false;
    }
    settings.addRecentFile(file.path());
    return true;
  }

  private boolean mayGiveWayTo(DocumentFile file) {
    boolean unsaved = document.unsavedProperty().getValue();
    if (!saver.mayDiscardChanges()) {
      return false;
    }
    if (unsaved
        && !document.unsavedProperty().getValue()
        && document.file().filter(saved -> saved.path().equals(file.path())).isPresent()) {
      // The unsaved work has just been saved to this very file, so what was read is out of date.
      open(file.path());
      return false;
    }
    return true;
  }

  /** The one way in which a problem takes another's place. Returns whether it did. */
  private boolean replace(
      Draft draft, Optional<DocumentFile> file, boolean safe, BooleanSupplier mayDiscard) {
    Optional<String> refusal = GridLimits.refusal(draft);
    refusal.ifPresent(why -> dialogs.showError("The problem was not opened", why));
    if (refusal.isPresent() || !mayDiscard.getAsBoolean()) {
      return false;
    }
    document.load(draft, file, safe);
    return true;
  }
}
