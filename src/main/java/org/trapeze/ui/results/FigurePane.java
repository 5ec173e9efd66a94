package org.trapeze.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.view.FigureView;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;

/**
 * A figure under a bar of controls, which takes no room while it shows none. It holds a figure only
 * while it is in view.
 */
final class FigurePane extends VBox {
  /** A figure that is lower than this cannot be read. */
  private static final double LEAST_HEIGHT = 150;

  private final BooleanProperty titled = new SimpleBooleanProperty(true);

  /** Takes the prefix of its ids, the figure while it is in view, and the controls for its bar. */
  FigurePane(
      String id, ObservableValue<FigureModel> inView, FigureCommands exports, Node... controls) {
    ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.WHOLE);
    FigureView view = new FigureView(viewport, pick -> inView.getValue().pick(pick));
    inView.flatMap(model -> model.viewport).orElse(Viewport.WHOLE).subscribe(viewport::set);
    viewport.subscribe(
        (before, now) ->
            Optional.ofNullable(inView.getValue()).ifPresent(model -> model.viewport.set(now)));
    view.setId(id + "-figure");
    view.getStyleClass().add("dimmed-when-stale");
    view.figureProperty()
        .bind(
            inView
                .flatMap(model -> model.figure)
                .map(figure -> figure.withPrintedNotes(List.of()))
                .flatMap(figure -> titled.map(on -> on ? figure : figure.withTitle("")))
                .orElse(Figures.notice("")));
    view.highlightProperty().bind(inView.flatMap(model -> model.highlight).orElse(Highlight.NONE));

    Command fit =
        Command.of(id + "-fit", "Show the Whole Figure", view::resetZoom)
            .when(viewport.map(seen -> seen.zoom().isPresent()));
    ContextMenu menu =
        new ContextMenu(
            exports.copy.withoutKeys().menuItem(),
            exports.export.withoutKeys().menuItem(),
            new SeparatorMenuItem(),
            Command.of(id + "-zoom-in", "Zoom _In (wheel, or +)", view::zoomIn).menuItem(),
            Command.of(id + "-zoom-out", "Zoom _Out (wheel, or −)", view::zoomOut).menuItem(),
            fit.menuItem());
    view.setOnContextMenuRequested(
        event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    setVgrow(this, Priority.ALWAYS);
    view.setMinHeight(LEAST_HEIGHT);
    Button whole = fit.offer("Fit");
    whole.getStyleClass().add(Styles.SMALL);
    StackPane.setAlignment(whole, Pos.TOP_RIGHT);
    StackPane.setMargin(whole, new Insets(Controls.GAP));
    StackPane stack = new StackPane(view, whole);
    setVgrow(stack, Priority.ALWAYS);
    getChildren().addAll(new Bar(controls), stack);
  }

  /** Leaves out the title, for a view whose own heading says as much. An export keeps it. */
  FigurePane withoutTitle() {
    titled.set(false);
    return this;
  }
}
