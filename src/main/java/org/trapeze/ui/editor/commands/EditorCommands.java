package org.trapeze.ui.editor.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.dialog.Dialogs;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.Cursor;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.help.Guide;
import org.trapeze.ui.help.GuidePage;
import org.trapeze.ui.importing.TableImport;
import org.trapeze.ui.settings.OperatingSystem;

/** The editor's commands with their texts and shortcuts, for the menus, buttons and keys. */
public final class EditorCommands {
  public final Cursor cursor;
  public final CellCommands cells;
  public final TableCommands table;
  public final ClipboardCommands clipboard;
  public final Command addSource;
  public final Command addDestination;
  public final Command rename;
  public final Command nextBadCell;
  public final Command priceUnmetDemand;
  public final Command notation;
  public final Command help;

  private final List<Command> history;
  private final List<Command> transfer;
  private final List<Command> filling;
  private final Command resize;

  /**
   * Takes the table to act on, how whole tables are read, how they replace it, and where questions
   * and passing remarks go.
   */
  public EditorCommands(
      EditorViewModel editor,
      TableImport tables,
      ProblemReplacement replacement,
      Dialogs dialogs,
      Consumer<String> notices) {
    cursor = new Cursor(editor);
    cells = new CellCommands(editor, dialogs, notices);
    table = new TableCommands(editor, dialogs, notices);
    clipboard =
        new ClipboardCommands(editor, TextClipboard.SYSTEM, tables, replacement, dialogs, notices);
    addSource =
        Command.of("add-source", "Add _Source", () -> table.append(Axis.SOURCES)).on("Shortcut+J");
    addDestination =
        Command.of("add-destination", "Add _Destination", () -> table.append(Axis.DESTINATIONS))
            .on("Shortcut+Shift+J");
    rename = Command.of("rename", "Re_name Problem…", table::rename);
    resize = Command.of("resize", "_Resize…", table::resize);
    nextBadCell =
        Command.of("next-bad-cell", "Go to Next _Bad Cell", cursor::nextBadCell)
            .on("F8")
            .when(editor.checkedProperty().map(checked -> checked.problem().isEmpty()));
    priceUnmetDemand =
        Command.of(
            "price-unmet-demand",
            "_Price Unmet Demand…",
            new UnmetDemandCommand(editor, dialogs, notices)::run);
    Guide guide = new Guide();
    help =
        Command.of("guide", "_Terms, Notation and Keys", () -> guide.show(GuidePage.TERMS))
            .on("F1");
    notation =
        Command.of("notation", "What a _Cell Can Hold", () -> guide.show(GuidePage.NOTATION));
    history =
        List.of(
            Command.of("undo", "_Undo", editor::undo)
                .on("Shortcut+Z")
                .when(editor.history().canUndo()),
            Command.of("redo", "_Redo", editor::redo)
                .on(
                    OperatingSystem.current() == OperatingSystem.MAC
                        ? "Shortcut+Shift+Z"
                        : "Shortcut+Y")
                .when(editor.history().canRedo()));
    transfer =
        List.of(
            Command.of("cut", "Cu_t", clipboard::cut).on("Shortcut+X"),
            Command.of("copy", "_Copy", clipboard::copy).on("Shortcut+C"),
            Command.of("paste", "_Paste", clipboard::paste).on("Shortcut+V"),
            Command.of("import-clipboard", "Paste as Whole Tabl_e…", clipboard::importTable)
                .on("Shortcut+Shift+V"),
            Command.of("clear", "C_lear", cells::clear));
    filling = filling();
  }

  private List<Command> filling() {
    return List.of(
        Command.of("select-all", "Select _All", cursor::selectAll).on("Shortcut+A"),
        Command.of("select-rows", "Select Whole Ro_ws", () -> cursor.selectWhole(Axis.SOURCES)),
        Command.of(
            "select-columns", "Select Whole Colu_mns", () -> cursor.selectWhole(Axis.DESTINATIONS)),
        Command.of("fill-down", "Fill _Down", () -> cells.fill(Axis.SOURCES)).on("Shortcut+D"),
        Command.of("fill-right", "Fill R_ight", () -> cells.fill(Axis.DESTINATIONS))
            .on("Shortcut+R"));
  }

  private List<Command> numbers() {
    return List.of(
        Command.of("make-fuzzy", "Make _Fuzzy by ± %…", cells::makeFuzzy).on("Shortcut+Shift+F"),
        Command.of("forbid", "F_orbid Routes", cells::forbid).on("Shortcut+Shift+M"));
  }

  private List<Command> inserting() {
    return List.of(
        Command.of("insert-sources", "Insert Source _Above", () -> table.insert(Axis.SOURCES))
            .on("Shortcut+I"),
        Command.of(
                "insert-destinations",
                "Insert Destination to the _Left",
                () -> table.insert(Axis.DESTINATIONS))
            .on("Shortcut+Shift+I"));
  }

  private List<Command> deleting() {
    return List.of(
        Command.of("delete-sources", "D_elete Source", () -> table.delete(Axis.SOURCES))
            .on("Shortcut+K"),
        Command.of(
                "delete-destinations", "Dele_te Destination", () -> table.delete(Axis.DESTINATIONS))
            .on("Shortcut+Shift+K"));
  }

  /** Returns the items of the Edit menu. */
  public List<MenuItem> editMenu() {
    return items(List.of(history, transfer, filling, numbers(), List.of(nextBadCell)));
  }

  /** Returns the items of the Table menu. */
  public List<MenuItem> tableMenu() {
    return items(
        List.of(
            List.of(addSource, addDestination, priceUnmetDemand),
            inserting(),
            deleting(),
            List.of(resize, rename)));
  }

  /** Pastes text that came by another way than the clipboard, such as a drop. */
  public void paste(String text) {
    clipboard.paste(text);
  }

  public List<MenuItem> contextMenu() {
    return items(List.of(transfer, numbers(), inserting(), deleting()));
  }

  /** Returns the command for a shortcut that a text field would otherwise take for itself. */
  public Optional<Command> commandFor(KeyEvent event) {
    return Stream.of(history, transfer, filling)
        .flatMap(List::stream)
        .filter(command -> command.keys().filter(keys -> keys.match(event)).isPresent())
        .findFirst();
  }

  private static List<MenuItem> items(List<List<Command>> groups) {
    List<MenuItem> items = new ArrayList<>();
    for (List<Command> group : groups) {
      if (!items.isEmpty()) {
        items.add(new SeparatorMenuItem());
      }
      group.forEach(command -> items.add(command.menuItem()));
    }
    return items;
  }
}
