package org.trapeze.ui.editor;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.trapeze.io.draft.Draft;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;

/** What a network adds above the grid: the choice of its view, and its size. */
final class NetworkBar extends HBox {
  NetworkBar(EditorViewModel editor, EditorCommands commands, Runnable focusGrid) {
    setId("network-bar");
    ObservableValue<Layer> layer = editor.snapshotProperty().map(now -> now.sheet().layer());
    ToggleBar<Layer> views =
        EditorPane.layerButtons(
            "view", List.of(Layer.COSTS, Layer.ROUTES, Layer.PLACES), editor, focusGrid);
    views.named(
        view -> view == Layer.COSTS ? "Table" : Sentence.title(view), NetworkBar::description);
    views.offerWhile(Layer.COSTS, editor.canShow(Layer.COSTS));
    Button route = commands.addRoute.button("+ Route");
    route.addEventHandler(ActionEvent.ACTION, event -> focusGrid.run());
    ObservableValue<Draft> draft = editor.checkedProperty().map(CheckedDraft::draft);
    Label size =
        Controls.label(
            "network-size",
            draft.map(
                now ->
                    count(now.routes().size(), "route")
                        + ", "
                        + count(now.places().size(), "place")));
    getChildren()
        .addAll(
            views,
            Controls.shownWhile(size, layer.map(Layer::isList)),
            Controls.spring(),
            Controls.shownWhile(route, layer.map(Layer::isList)));
    Controls.shownWhile(this, draft.map(now -> !now.isTable()));
  }

  private static String description(Layer view) {
    return switch (view) {
      case ROUTES -> "A list of the routes, with their costs and limits";
      case PLACES -> "A list of the places, with their supplies, capacities, demands and penalties";
      default -> "A table of the routes, in which each depot is a row and a column";
    };
  }

  /** Groups the digits as the totals under the grid do. */
  private static String count(int number, String noun) {
    return Numerals.SCREEN.number(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
