package org.trapeze.ui.results;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.wording.Sentence;

/**
 * The tabs, each with buttons for its views. Only those that have something to say are offered. A
 * view is built when it is first opened.
 */
final class ResultTabs extends TabPane {
  private final Map<ResultView, Node> built = new EnumMap<>(ResultView.class);

  private final Map<ResultTab, Tab> tabs = new EnumMap<>(ResultTab.class);
  private final Map<ResultTab, ObservableValue<Boolean>> offered = new EnumMap<>(ResultTab.class);

  /** Whether the tabs are following the selection, and so must not change it. */
  private boolean following;

  ResultTabs(ResultsModel model) {
    Controls.named(this, "result-tabs", "Views of the result");
    getStyleClass().add(Styles.DENSE);
    setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    setMinSize(0, 0);
    ResultSelection selection = model.shown.selection;
    for (ResultTab kind : ResultTab.values()) {
      Tab tab = new Tab(Sentence.title(kind));
      tab.setId("tab-" + Controls.idOf(kind));
      tab.setUserData(kind);
      tabs.put(kind, tab);
      offered.put(kind, selection.offers(1, kind.views()));
    }
    offered.values().forEach(offer -> offer.subscribe((before, now) -> show(model)));
    selection.view.subscribe(view -> show(model));
    getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, tab) -> {
              if (!following && tab != null) {
                selection.tab.set((ResultTab) tab.getUserData());
              }
            });
  }

  private void show(ResultsModel model) {
    ResultView view = model.shown.selection.view.get();
    List<Tab> wanted =
        offered.entrySet().stream()
            .filter(offer -> offer.getKey() == view.tab || offer.getValue().getValue())
            .map(offer -> tabs.get(offer.getKey()))
            .toList();
    Node content = built.computeIfAbsent(view, any -> content(model, view));
    keepFocus(content, view.tab);
    following = true;
    getTabs().retainAll(wanted);
    wanted.stream()
        .filter(tab -> !getTabs().contains(tab))
        .forEachOrdered(tab -> getTabs().add(wanted.indexOf(tab), tab));
    Tab tab = Objects.requireNonNull(tabs.get(view.tab));
    if (tab.getContent() == null) {
      tab.setContent(frame(view.tab, model.shown.selection));
    }
    ((BorderPane) tab.getContent()).setCenter(content);
    getSelectionModel().select(tab);
    following = false;
  }

  /**
   * Takes the focus from controls that are about to go. It would otherwise jump into the editor.
   */
  private void keepFocus(Node nextContent, ResultTab nextTab) {
    Tab open = getSelectionModel().getSelectedItem();
    if (open != null && open.getContent() instanceof BorderPane frame) {
      Node leaving = open.getUserData() == nextTab ? frame.getCenter() : frame;
      if (!leaving.equals(nextContent) && Controls.hasFocus(leaving)) {
        requestFocus();
      }
    }
  }

  private static BorderPane frame(ResultTab tab, ResultSelection selection) {
    BorderPane frame = new BorderPane();
    if (tab.views().size() > 1) {
      ToggleBar<ResultView> views =
          new ToggleBar<>("view", tab.views(), selection.view, selection.view::set)
              .named(view -> view.title, view -> view.description);
      views.getStyleClass().add("views");
      tab.views().forEach(view -> views.offerWhile(view, selection.offers(1, List.of(view))));
      frame.setTop(Controls.shownWhile(new Bar(views), selection.offers(2, tab.views())));
    }
    return frame;
  }

  /** While a view has nothing to show, a line in its place says why. */
  private static Node content(ResultsModel model, ResultView view) {
    ShownResult shown = model.shown;
    ObservableValue<Boolean> empty =
        view == ResultView.ANSWER
            ? shown.latestRequestProperty().map(Optional::isEmpty)
            : shown.solvedProperty().map(Optional::isEmpty);
    Node content = scrolling(ViewContents.of(model, view));
    content.disableProperty().bind(empty);
    Label reason =
        Controls.label(
            Controls.idOf(view) + "-empty", shown.staleReasonProperty().map(why -> why.orElse("")));
    reason.getStyleClass().add("empty-view");
    return new StackPane(content, Controls.shownWhile(reason, empty));
  }

  /** A view fills its tab. Where that is too low for it, it scrolls and does not collapse. */
  private static Node scrolling(Node view) {
    ScrollPane scroll = new ScrollPane(view);
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setMinSize(0, 0);
    return scroll;
  }
}
