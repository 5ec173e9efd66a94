package org.trapeze.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Places;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.OperatingSystem;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.importing.TableImport;
import org.trapeze.wording.Excerpt;

/** The editor's commands with their texts and shortcuts, for the menus, buttons and keys. */
public final class EditorCommands {
  /** What belongs to one kind of problem is left out of the menus of the others. */
  private static final Set<String> LISTED_WHILE_ENABLED =
      Set.of("add-route", "delete-depots", "delete-routes", "list-routes");

  final Cursor cursor;
  final CellCommands cells;
  final TableCommands table;
  final ClipboardCommands clipboard;
  final Command addSource;
  final Command addDepot;
  final Command addDestination;
  final Command addRoute;
  final Command makeFuzzy;
  final LimitsViewModel limits;
  final Command rename;
  final Command nextBadCell;

  private final List<Command> history;
  private final List<Command> transfer;
  private final List<Command> filling;
  private final EditorViewModel editor;
  private final Dialogs dialogs;
  private final Consumer<String> notices;
  private String sought = "";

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
    this.editor = editor;
    this.dialogs = dialogs;
    this.notices = notices;
    cursor = new Cursor(editor);
    cells = new CellCommands(editor, dialogs, notices);
    table = new TableCommands(editor, dialogs, notices);
    clipboard =
        new ClipboardCommands(editor, TextClipboard.SYSTEM, tables, replacement, dialogs, notices);
    addSource =
        Command.of("add-source", "Add _Source", () -> table.append(Places.Role.SOURCE))
            .on("Shortcut+J");
    addDestination =
        Command.of(
                "add-destination", "Add _Destination", () -> table.append(Places.Role.DESTINATION))
            .on("Shortcut+Shift+J");
    addDepot = Command.of("add-depot", "Add Dep_ot", () -> table.append(Places.Role.DEPOT));
    addRoute =
        Command.of("add-route", "Add Ro_ute", table::appendRoute)
            .when(whileDraft(draft -> !draft.isTable()));
    limits = new LimitsViewModel(editor);
    makeFuzzy =
        Command.of("make-fuzzy", "Make _Fuzzy by ± %…", cells::makeFuzzy).on("Shortcut+Shift+F");
    rename = Command.of("rename", "Re_name Problem…", table::rename);

    nextBadCell =
        Command.of("next-bad-cell", "Go to Next _Bad Cell", cursor::nextBadCell)
            .on("F8")
            .when(editor.checkedProperty().map(CheckedDraft::hasBadCells));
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

  private ObservableValue<Boolean> whileDraft(Predicate<Draft> test) {
    return editor.checkedProperty().map(checked -> test.test(checked.draft()));
  }

  /** Asks for a penalty, and gives it to the destinations. */
  public void priceUnmetDemand() {
    if (!table.refusesRatio("Penalties")) {
      new UnmetDemandCommand(editor, dialogs, notices).run();
    }
  }

  private Command limitsCommand() {
    return Command.of("edit-limits", "_Capacity, Minimum or Penalty", this::editLimits)
        .on("Shortcut+Shift+L");
  }

  private void editLimits() {
    if (!table.refusesRatio("Capacities, minimums and penalties") && !limits.edit()) {
      notices.accept(
          editor.sheet().layer().isList()
              ? "In a list, these have columns of their own."
              : "Select open routes, a depot or a demand first.");
    }
  }

  private List<Command> searching() {
    Runnable ask =
        () -> dialogs.askText("Find a place", "Part of its name", sought).ifPresent(this::find);
    return List.of(
        Command.of("find", "Fi_nd a Place…", ask).on("Shortcut+F"),
        Command.of("find-next", "Find Ne_xt", () -> find(sought)).on("F3"),
        nextBadCell);
  }

  private List<Command> reshaping() {
    return List.of(
        Command.of("list-routes", "Turn _into a List of Routes", table::listRoutes)
            .when(whileDraft(Draft::isTable)),
        Command.of("resize", "_Resize…", table::resize),
        rename);
  }

  private void find(String text) {
    sought = text;
    if (!cursor.find(text)) {
      notices.accept("No name here holds " + Excerpt.quoted(text) + ".");
    }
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
        makeFuzzy, Command.of("forbid", "F_orbid Routes", cells::forbid).on("Shortcut+Shift+M"));
  }

  private List<Command> inserting() {
    return List.of(
        Command.of("insert-sources", "Insert Source _Above", () -> table.insert(Places.Role.SOURCE))
            .on("Shortcut+I"),
        Command.of(
                "insert-destinations",
                "Insert Destination to the _Left",
                () -> table.insert(Places.Role.DESTINATION))
            .on("Shortcut+Shift+I"));
  }

  private List<Command> deleting() {
    return List.of(
        Command.of("delete-sources", "D_elete Source", () -> table.delete(Places.Role.SOURCE))
            .on("Shortcut+K"),
        Command.of(
                "delete-destinations",
                "Dele_te Destination",
                () -> table.delete(Places.Role.DESTINATION))
            .on("Shortcut+Shift+K"),
        Command.of("delete-depots", "Delete Depot", () -> table.delete(Places.Role.DEPOT))
            .when(whileDraft(draft -> !draft.places().depots().isEmpty())),
        Command.of("delete-routes", "Delete Route", table::deleteRoutes)
            .when(editor.snapshotProperty().map(now -> now.sheet().layer() == Layer.ROUTES)));
  }

  /** Returns the items of the Edit menu. */
  public List<MenuItem> editMenu() {
    return items(List.of(history, transfer, filling, numbers(), searching()));
  }

  /** Returns the items of the Table menu. */
  public List<MenuItem> tableMenu() {
    return items(
        List.of(
            List.of(addSource, addDepot, addDestination, addRoute),
            List.of(
                limitsCommand(),
                Command.of("price-unmet-demand", "_Price Unmet Demand…", this::priceUnmetDemand)),
            inserting(),
            deleting(),
            reshaping()));
  }

  /** Pastes text that came by another way than the clipboard, such as a drop. */
  public void paste(String text) {
    clipboard.paste(text);
  }

  List<MenuItem> contextMenu() {
    return items(List.of(transfer, numbers(), List.of(limitsCommand()), inserting(), deleting()));
  }

  /** Returns the command for a shortcut that a text field would otherwise take for itself. */
  Optional<Command> commandFor(KeyEvent event) {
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
      for (Command command : group) {
        MenuItem item = command.menuItem();
        if (LISTED_WHILE_ENABLED.contains(command.id())) {
          item.visibleProperty().bind(command.enabled());
        }
        items.add(item);
      }
    }
    return items;
  }
}
