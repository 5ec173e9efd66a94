package org.trapeze.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.files.ProblemFormat;
import org.trapeze.problem.Problem;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.wording.Sentence;

/** Save and Save As, and the question that comes before unsaved work is dropped. */
public final class DocumentSaver {
  static final String SAVE = "Save";
  static final String DISCARD = "Don't save";
  static final String ANYWAY = "Save anyway";
  static final String ELSEWHERE = "Save as…";

  private static final int LONGEST_STEM = 80;

  private final Document document;
  private final EditorViewModel editor;
  private final Settings settings;
  private final Dialogs dialogs;
  private final Consumer<String> notices;
  private List<String> acceptedLosses = List.of();

  /** Takes the document, and where recent files, questions and remarks go. */
  public DocumentSaver(
      Document document, Settings settings, Dialogs dialogs, Consumer<String> notices) {
    this.document = document;
    editor = document.editor;
    this.settings = settings;
    this.dialogs = dialogs;
    this.notices = notices;
  }

  /** Asks about any unsaved work, and returns whether the table may now be dropped. */
  public boolean mayDiscardChanges() {
    editor.commitTyping();
    if (!document.unsavedProperty().getValue()) {
      return true;
    }
    return dialogs
        .ask(
            "Save the changes to " + document.name() + "?",
            "If you do not, they are lost once the window closes.",
            List.of(SAVE, DISCARD))
        .map(answer -> answer.equals(DISCARD) || save())
        .orElse(false);
  }

  /** Saves to the document's own file, or asks for one. Returns whether it was saved. */
  public boolean save() {
    editor.commitTyping();
    Optional<DocumentFile> target =
        document.file().filter(DocumentFile::replaceable).filter(own -> canHold(own.path()));
    if (target.isEmpty()) {
      return saveAs();
    }
    Path file = target.get().path();
    return target.get().changedOnDisk()
        ? confirm(
            target.get().name() + " may have changed on disk",
            "Saving replaces what another program or window wrote there.",
            () -> write(file))
        : saveTo(file, false);
  }

  /** Asks for a file and a format, and saves. Returns whether it was saved. */
  public boolean saveAs() {
    editor.commitTyping();
    String stem =
        document.file().isPresent()
            ? document.name().replaceFirst("\\.[^.]*$", "")
            : document.name();
    stem = stem.replaceAll("[\\\\/:*?\"<>|]+", " ").strip();
    int kept =
        stem.offsetByCodePoints(0, Math.min(stem.codePointCount(0, stem.length()), LONGEST_STEM));
    return dialogs
        .chooseFileToSave(
            "Save the problem",
            (stem.isEmpty() ? "Untitled" : stem.substring(0, kept)) + ".json",
            fileTypes())
        .map(file -> saveTo(file, true))
        .orElse(false);
  }

  /** Returns every format for a problem, and only the one that keeps bad cells for a draft. */
  private List<FileType> fileTypes() {
    return Stream.of(ProblemFormat.values())
        .filter(format -> problem().isPresent() || format == ProblemFormat.JSON)
        .map(FileType::of)
        .toList();
  }

  private boolean canHold(Path file) {
    return ProblemFormat.of(file)
        .filter(
            format ->
                problem()
                    .map(whole -> format.refusal(whole).isEmpty())
                    .orElse(format == ProblemFormat.JSON))
        .isPresent();
  }

  /**
   * Asks first if the format would drop something. A plain Save does not ask again about the same
   * losses.
   */
  private boolean saveTo(Path file, boolean chosen) {
    List<String> ofFormat =
        canHold(file)
            ? problem()
                .flatMap(
                    whole ->
                        ProblemFormat.of(file)
                            .map(format -> format.losses(whole, document.draft().options())))
                .orElse(List.of())
            : List.of();
    List<String> ofAny = canHold(file) ? editor.checkedProperty().getValue().losses() : List.of();
    List<String> losses = Stream.concat(ofFormat.stream(), ofAny.stream()).toList();
    if (losses.isEmpty() || (!chosen && losses.equals(acceptedLosses))) {
      return write(file);
    }
    String detail = losses.stream().map(Sentence::of).collect(Collectors.joining("\n"));
    return confirm(
        file.getFileName() + " cannot hold everything",
        detail.contains(".json") || !ofAny.isEmpty()
            ? detail
            : detail + "\nA .json file keeps it all.",
        () -> {
          acceptedLosses = losses;
          return write(file);
        });
  }

  /** Enter takes the answer that loses nothing. */
  private boolean confirm(String headline, String detail, BooleanSupplier proceed) {
    return dialogs
        .ask(headline, detail, List.of(ELSEWHERE, ANYWAY))
        .map(answer -> answer.equals(ANYWAY) ? proceed.getAsBoolean() : saveAs())
        .orElse(false);
  }

  private boolean write(Path file) {
    try {
      problem()
          .ifPresentOrElse(
              whole -> ProblemFiles.write(whole, document.draft().options(), file),
              () -> ProblemFiles.writeUnfinished(document.draft(), file));
    } catch (FileException e) {
      return dialogs
          .ask("The problem was not saved", Sentence.of(e.getMessage()), List.of(ELSEWHERE))
          .map(answer -> saveAs())
          .orElse(false);
    }
    DocumentFile target = DocumentFile.saved(file);
    document.saved(target);
    settings.addRecentFile(target.path());
    notices.accept(
        "Saved " + target.name() + (problem().isPresent() ? "." : ", with its unfinished cells."));
    return true;
  }

  private Optional<Problem> problem() {
    return editor.checkedProperty().getValue().problem();
  }
}
