package org.trapeze.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.InterpretedTable;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.Question;
import org.trapeze.io.table.Ranges;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;

/** The user's choices about one table, and how the table reads under them. It needs no window. */
public final class ImportViewModel {
  private static final String SEPARATOR = "; ";

  private final ImportRequest request;
  private final Dialogs dialogs;
  private final ObjectProperty<InterpretedTable> interpretation;
  private final ObservableValue<ImportOutcome> outcome;
  private final ObjectProperty<ProblemPart> activePart =
      new SimpleObjectProperty<>(ProblemPart.COSTS);
  private final StringProperty sheetName = new SimpleStringProperty("");
  private final ObservableValue<Optional<Grid>> sheet;
  private final List<Ranges> alternatives;
  private TableOptions options;

  /** Whether the user has chosen the active part since the last drag. */
  private boolean partChosen;

  ImportViewModel(ImportRequest request, InterpretedTable first, Dialogs dialogs) {
    this.request = request;
    this.dialogs = dialogs;
    options = request.options();
    alternatives = first.alternatives();
    interpretation = new SimpleObjectProperty<>(first);
    outcome =
        Bindings.createObjectBinding(
            () -> ImportOutcome.of(interpretation.get(), openQuestions(), request.layOut()),
            interpretation);
    sheet =
        Bindings.createObjectBinding(
            () -> sheets().stream().filter(grid -> grid.name().equals(sheetName.get())).findFirst(),
            interpretation,
            sheetName);
    goToMissingPart();
    turnToActivePart();
  }

  String title() {
    return request.title();
  }

  TableOptions options() {
    return options;
  }

  ObservableValue<InterpretedTable> interpretationProperty() {
    return interpretation;
  }

  ObservableValue<ImportOutcome> outcomeProperty() {
    return outcome;
  }

  /** Returns the sheets that hold anything. */
  List<Grid> sheets() {
    return interpretation.get().sheets().stream().filter(grid -> grid.size() > 0).toList();
  }

  /** Returns the name of the sheet in view. Turning to another changes no range. */
  StringProperty sheetNameProperty() {
    return sheetName;
  }

  ObservableValue<Optional<Grid>> sheetProperty() {
    return sheet;
  }

  /** Returns the part that the next drag points at. */
  ObservableValue<ProblemPart> activePartProperty() {
    return activePart;
  }

  /** Returns what a drag would do now. */
  ObservableValue<String> hintProperty() {
    return Bindings.createStringBinding(this::hint, activePart, interpretation);
  }

  private String hint() {
    ProblemPart part = activePart.get();
    String name = Controls.idOf(part);
    if (part.mayRepeat() && !place(part).isEmpty()) {
      return "Drag over more " + name + ", or over a range to correct it.";
    }
    if (!place(part).isEmpty()) {
      return "Drag to correct a range. The " + name + " are chosen.";
    }
    return "Drag over the "
        + name
        + (part == ProblemPart.COSTS ? "" : ", or take them from another file");
  }

  /**
   * Makes a drag that starts inside a range correct that range, unless the user has just chosen a
   * part, or the active one has no place yet.
   */
  void startDragAt(int row, int column) {
    if (!partChosen && !place(activePart.get()).isEmpty()) {
      Stream.of(ProblemPart.values())
          .filter(
              part -> rangesOnSheet(part).stream().anyMatch(range -> range.contains(row, column)))
          .findFirst()
          .ifPresent(activePart::set);
    }
  }

  void activate(ProblemPart part) {
    partChosen = true;
    if (part != activePart.get()) {
      activePart.set(part);
      turnToActivePart();
    }
  }

  /** Returns the interpretations that fitted equally well at the start. */
  List<Ranges> alternatives() {
    return alternatives;
  }

  /** Returns the part's ranges and files as the user gave them, or else as they were found. */
  String place(ProblemPart part) {
    return String.join(SEPARATOR, places(part));
  }

  private List<String> places(ProblemPart part) {
    return options.of(part).isEmpty()
        ? ranges(part).stream().map(this::written).toList()
        : options.of(part);
  }

  /** Returns the part's ranges that lie on the sheet in view. */
  List<CellRange> rangesOnSheet(ProblemPart part) {
    return ranges(part).stream().filter(range -> range.sheet().equals(sheetName.get())).toList();
  }

  /**
   * Puts the active part there, and goes on to any part that has no place yet. A part that may have
   * several ranges keeps those that this one does not touch.
   */
  void pointAt(CellRange range) {
    partChosen = false;
    add(
        activePart.get(),
        written(range),
        other ->
            CellRange.parse(other)
                .filter(
                    old ->
                        old.on(old.sheet().isEmpty() ? range.sheet() : old.sheet()).overlaps(range))
                .isPresent());
    goToMissingPart();
  }

  private void add(ProblemPart part, String place, Predicate<String> replaces) {
    Stream<String> kept =
        places(part).stream()
            .filter(
                old ->
                    part.mayRepeat()
                        && !old.equalsIgnoreCase(ProblemPart.NONE)
                        && !replaces.test(old));
    correct(options.with(part, Stream.concat(kept, Stream.of(place)).toList()));
  }

  /** Takes typed ranges or files. With an empty text the part is searched for again. */
  void type(ProblemPart part, String text) {
    if (!text.equals(place(part))) {
      correct(
          options.with(
              part,
              Stream.of(part.mayRepeat() ? text.split(SEPARATOR.strip(), -1) : new String[] {text})
                  .map(String::strip)
                  .filter(place -> !place.isEmpty())
                  .toList()));
      turnToActivePart();
    }
  }

  void chooseFile(ProblemPart part) {
    dialogs
        .chooseFileToOpen(
            "Open the " + Controls.idOf(part),
            List.of(new FileType("Tables", ProblemFiles.EXTENSIONS)))
        .ifPresent(
            file -> {
              add(part, file.toString(), file.toString()::equals);
              goToMissingPart();
            });
  }

  void choose(Ranges alternative) {
    reread(
        options.withRanges(
            interpretation.get().sheets().size() > 1 ? alternative : alternative.withoutSheets()));
    turnToActivePart();
  }

  /** Changes an answer about the whole table. */
  void answer(UnaryOperator<TableOptions> change) {
    reread(change.apply(options));
    if (sheet.getValue().isEmpty()) {
      turnToActivePart();
    }
  }

  /** Forgets every choice. */
  void guessAgain() {
    reread(TableOptions.NONE);
    turnToActivePart();
  }

  /** Returns the doubts that the user has not answered. An answer need not settle every cell. */
  Set<Question> openQuestions() {
    return TableQuestion.ALL.stream()
        .filter(asked -> asked.chosen().apply(options).isEmpty())
        .map(TableQuestion::question)
        .filter(interpretation.get().questions()::contains)
        .collect(Collectors.toSet());
  }

  String written(CellRange range) {
    return (interpretation.get().sheets().size() > 1 ? range : range.on("")).toString();
  }

  private List<CellRange> ranges(ProblemPart part) {
    return interpretation.get().ranges().orElse(Ranges.NONE).of(part);
  }

  /**
   * Reads the table again with one part changed. If no other parts are found to fit it, the parts
   * that were on show are kept, so that the refusal says how they disagree.
   */
  private void correct(TableOptions chosen) {
    TableOptions all = chosen;
    for (ProblemPart part : ProblemPart.values()) {
      if (part.isOfEveryTable() && chosen.of(part).isEmpty() && options.of(part).isEmpty()) {
        all = all.with(part, places(part));
      }
    }
    boolean complete =
        all.parts()
                .keySet()
                .containsAll(Set.of(ProblemPart.COSTS, ProblemPart.SUPPLIES, ProblemPart.DEMANDS))
            && !all.parts().containsKey(ProblemPart.PLACES)
            && !all.parts().containsKey(ProblemPart.LEGS);
    reread(chosen);
    if (interpretation.get().imported().isEmpty() && complete && !all.equals(chosen)) {
      reread(all);
    }
  }

  private void reread(TableOptions chosen) {
    options = chosen;
    interpretation.set(request.source().read(chosen));
  }

  private void goToMissingPart() {
    Stream.of(ProblemPart.values())
        .filter(
            part ->
                part.isOfEveryTable()
                    && place(part).isEmpty()
                    && (part == ProblemPart.COSTS || place(ProblemPart.PLACES).isEmpty()))
        .findFirst()
        .ifPresent(activePart::set);
  }

  private void turnToActivePart() {
    ranges(activePart.get()).stream()
        .findFirst()
        .map(CellRange::sheet)
        .or(() -> sheet.getValue().or(() -> sheets().stream().findFirst()).map(Grid::name))
        .ifPresent(sheetName::set);
  }
}
