package org.trapeze.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import org.trapeze.io.files.Samples;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.results.ResultsControls;

/** The menu bar. */
record Menus(Workbench workbench, ResultsControls results, Guide guide) {

  MenuBar bar(Runnable quit, List<Command> layout) {
    MenuBar bar =
        new MenuBar(
            menu("_File", file(quit)),
            menu("_Edit", workbench.editing.editMenu()),
            menu("_Table", workbench.editing.tableMenu()),
            menu("_Solve", results.solveItems()),
            menu("_View", view(layout)),
            menu("Sa_mples", samples()),
            menu(
                "_Help",
                List.of(
                    Command.of(
                            "guide", "_Terms, Notation and Keys", () -> guide.show(GuidePage.TERMS))
                        .on("F1")
                        .menuItem(),
                    Command.of(
                            "notation",
                            "What a _Cell Can Hold",
                            () -> guide.show(GuidePage.NOTATION))
                        .menuItem(),
                    Command.of("about", "_About Trapeze", this::about).menuItem())));
    // The menus stay in the window on macOS too. JavaFX hands the system's menu bar even the keys
    // that a control has consumed (JDK-8087863), so ⌘Z, ⌘X and ⌘V would each act twice.
    bar.setUseSystemMenuBar(false);
    return Controls.named(bar, "menus", "Menus");
  }

  private List<MenuItem> file(Runnable quit) {
    List<MenuItem> items =
        new ArrayList<>(
            List.of(
                Command.of("new", "_New", workbench.opener::openBlank).on("Shortcut+N").menuItem(),
                Command.of("open", "_Open…", workbench.opener::chooseAndOpen)
                    .on("Shortcut+O")
                    .menuItem(),
                recentFiles(),
                Command.of("import", "_Import Table…", workbench.opener::chooseAndImport)
                    .on("Shortcut+Shift+O")
                    .menuItem(),
                new SeparatorMenuItem(),
                Command.of("save", "_Save", workbench.saver::save).on("Shortcut+S").menuItem(),
                Command.of("save-as", "Save _As…", workbench.saver::saveAs)
                    .on("Shortcut+Shift+S")
                    .menuItem(),
                new SeparatorMenuItem()));
    items.addAll(results.exportItems());
    items.add(new SeparatorMenuItem());
    items.add(Command.of("quit", "_Quit", quit).on("Shortcut+Q").menuItem());
    return items;
  }

  /** Returns the files last used by any window, listed anew each time that the File menu opens. */
  private Menu recentFiles() {
    Menu menu = new Menu("Open _Recent");
    menu.setId("recent-menu");
    menu.parentMenuProperty()
        .subscribe((before, parent) -> parent.setOnShowing(event -> listRecentFiles(menu)));
    return menu;
  }

  private void listRecentFiles(Menu menu) {
    List<MenuItem> items = new ArrayList<>();
    for (Path file : workbench.settings.recentFiles()) {
      MenuItem item =
          Command.of(
                  "recent-" + items.size(),
                  file.getFileName() + "  –  " + file.getParent(),
                  () -> workbench.opener.open(file))
              .menuItem();
      item.setMnemonicParsing(false);
      items.add(item);
    }
    menu.setDisable(items.isEmpty());
    items.add(new SeparatorMenuItem());
    items.add(
        Command.of(
                "clear-recent",
                "_Clear the List",
                () -> workbench.settings.setRecentFiles(List.of()))
            .menuItem());
    menu.getItems().setAll(items);
  }

  private List<MenuItem> view(List<Command> layout) {
    List<MenuItem> items = new ArrayList<>(results.tabItems());
    items.add(new SeparatorMenuItem());
    ToggleGroup themes = new ToggleGroup();
    items.add(Controls.radioItem("_Light Theme", Theme.LIGHT, workbench.theme, themes));
    items.add(Controls.radioItem("_Dark Theme", Theme.DARK, workbench.theme, themes));
    items.add(new SeparatorMenuItem());
    layout.forEach(command -> items.add(command.menuItem()));
    return items;
  }

  private List<MenuItem> samples() {
    return Samples.all().stream()
        .map(
            sample ->
                Command.of(
                        sample.file().replace(".json", ""),
                        sample.title(),
                        () -> workbench.opener.open(sample.problem()))
                    .menuItem())
        .toList();
  }

  private void about() {
    String version =
        Objects.requireNonNullElse(Menus.class.getPackage().getImplementationVersion(), "");
    workbench.dialogs.inform(
        ("Trapeze " + version).strip(),
        """
        Transportation problems whose costs, supplies and demands are fuzzy or intuitionistic \
        fuzzy numbers.

        The method is that of Stanojević and Stanojević 2021, doi 10.15837/ijccc.2021.1.4057.

        MIT licence. The charts are drawn by ChartFX, under the LGPL 3.""");
  }

  private static Menu menu(String text, List<MenuItem> items) {
    Menu menu = new Menu(text, null, items.toArray(MenuItem[]::new));
    menu.setId(text.replace("_", "").toLowerCase(Locale.ROOT) + "-menu");
    return menu;
  }
}
