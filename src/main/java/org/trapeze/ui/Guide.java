package org.trapeze.ui;

import java.util.Arrays;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.DialogPlacement;

/** A small window that explains the terms, the notation and the keys. It can stay open. */
final class Guide {
  private static final double TERM_WIDTH = 165;
  private static final double SPELLING_WIDTH = 290;

  private final Stage owner;
  private @Nullable Dialog<ButtonType> dialog;
  private @Nullable TabPane pages;

  Guide(Stage owner) {
    this.owner = owner;
  }

  /** Opens the guide at a page. */
  void show(GuidePage page) {
    if (dialog == null || pages == null) {
      pages = new TabPane(Arrays.stream(GuidePage.values()).map(Guide::tab).toArray(Tab[]::new));
      pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
      dialog = new Dialog<>();
      DialogPlacement.over(owner, dialog);
      dialog.initModality(Modality.NONE);
      dialog.setResizable(true);
      dialog.setTitle("Guide to Trapeze");
      dialog.getDialogPane().setId("guide");
      dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
      dialog.getDialogPane().setContent(Controls.named(pages, "guide-pages", "Pages of the guide"));
    }
    pages.getSelectionModel().select(List.of(GuidePage.values()).indexOf(page));
    dialog.show();
    // The arrow keys then turn the pages.
    Platform.runLater(pages::requestFocus);
  }

  private static Tab tab(GuidePage page) {
    double width = page == GuidePage.TERMS ? TERM_WIDTH : SPELLING_WIDTH;
    VBox lines =
        new VBox(page.entries.stream().map(entry -> line(entry, width)).toArray(Node[]::new));
    lines.getStyleClass().add("guide-page");
    ScrollPane scroll =
        Controls.named(new ScrollPane(lines), "guide-" + Controls.idOf(page), page.title);
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    return new Tab(page.title, scroll);
  }

  private static Node line(GuidePage.Entry entry, double width) {
    FlowPane headwords =
        new FlowPane(entry.headwords().stream().map(Label::new).toArray(Node[]::new));
    headwords.getStyleClass().add("guide-headwords");
    headwords.setMinWidth(width);
    headwords.setPrefWrapLength(width);
    Label meaning = new Label(entry.meaning());
    meaning.setWrapText(true);
    meaning.setMinHeight(Region.USE_PREF_SIZE);
    return new HBox(headwords, meaning);
  }
}
