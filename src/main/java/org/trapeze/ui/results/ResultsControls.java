package org.trapeze.ui.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.OptionItems;
import org.trapeze.ui.solve.StatusBar;
import org.trapeze.wording.Sentence;

/** The commands of the results side, as menu items, buttons and a status bar. */
public final class ResultsControls {
  private final ResultsModel model;
  private final OptionItems options;
  private final Command solve;
  private final Command stop;
  private final Command moreTime;

  /** Names what is still being found besides the sweep, or is empty. */
  private final ObservableValue<String> otherWork;

  /** Binds to the view models. */
  public ResultsControls(ResultsModel model) {
    this.model = model;
    options = new OptionItems(model.choices, model.dialogs);
    solve = Command.of("solve", "_Solve", model.solver::solve).on("F5");
    Observable[] states =
        Stream.concat(
                Stream.of(model.solver.runningProperty()),
                model.searches().stream().map(Analysis::stateProperty))
            .toArray(Observable[]::new);
    otherWork = Bindings.createStringBinding(this::otherWork, states);
    stop =
        Command.of("stop", "S_top", this::stop)
            .on("Shift+F5")
            .when(Bindings.createBooleanBinding(this::isBusy, states));
    moreTime =
        Command.of("more-time", "_Give the Search More Time", model.solver::giveMoreTime)
            .on("Shortcut+T")
            .when(model.solver.improvableProperty());
  }

  /** Returns what stands beside the menus. */
  public Node toolBar() {
    return options.bar(solve, model.reportCommands.report.button("Report…"));
  }

  /** Returns the status bar, which also shows the latest notice. */
  public Node statusBar(ObservableValue<String> notice) {
    return new StatusBar(model.solver, stop, moreTime, otherWork, notice, model.dialogs);
  }

  /** Returns the File menu's items that export figures and results. */
  public List<MenuItem> exportItems() {
    return List.of(
        model.figureCommands.export.menuItem(),
        model.figureCommands.copy.menuItem(),
        model.reportCommands.report.menuItem(),
        model.reportCommands.export.menuItem(),
        model.reportCommands.lpFile.menuItem());
  }

  /** Returns all items of the Solve menu. */
  public List<MenuItem> solveItems() {
    MenuItem pin = Controls.checkItem("pin", "_Pin This Result", model.overlays.pinned);
    pin.setAccelerator(KeyCombination.valueOf("Shortcut+P"));
    MenuItem samples =
        Controls.checkItem("monte-carlo", "_Monte Carlo Points", model.overlays.monteCarlo);
    samples.disableProperty().bind(model.overlays.canSample.map(can -> !can));
    List<MenuItem> items = new ArrayList<>();
    Collections.addAll(
        items,
        solve.menuItem(),
        stop.menuItem(),
        moreTime.menuItem(),
        Controls.checkItem("as-i-type", "Solve _as I Type", model.choices.automaticProperty()),
        new SeparatorMenuItem(),
        pin,
        samples,
        new SeparatorMenuItem());
    items.addAll(options.items());
    return items;
  }

  /** Returns the View menu's items that open the tabs. */
  public List<MenuItem> tabItems() {
    List<MenuItem> items = new ArrayList<>();
    ToggleGroup group = new ToggleGroup();
    for (ResultTab tab : ResultTab.values()) {
      MenuItem item =
          Controls.radioItem(Sentence.title(tab), tab, model.shown.selection.tab, group);
      item.setAccelerator(KeyCombination.valueOf("Shortcut+" + (items.size() + 1)));
      item.disableProperty().bind(model.shown.selection.offers(1, tab.views()).map(on -> !on));
      items.add(item);
    }
    return items;
  }

  private String otherWork() {
    List<String> names =
        model.searches().stream().filter(Analysis::isRunning).map(search -> search.name).toList();
    return names.isEmpty() ? "" : "Working on " + String.join(" and ", names) + "…";
  }

  private boolean isBusy() {
    return model.solver.runningProperty().getValue()
        || model.searches().stream().anyMatch(Analysis::isRunning);
  }

  private void stop() {
    model.solver.stop();
    model.searches().forEach(Analysis::stop);
  }
}
