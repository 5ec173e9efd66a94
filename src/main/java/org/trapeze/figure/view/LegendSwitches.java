package org.trapeze.figure.view;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Pane;
import org.trapeze.figure.drawing.LegendLayout;

/**
 * Clear buttons over the painted legend, so that the mouse and the keyboard can switch its entries.
 */
final class LegendSwitches extends Pane {
  private final Consumer<String> onSwitch;
  private List<String> labels = List.of();

  LegendSwitches(Consumer<String> onSwitch) {
    this.onSwitch = onSwitch;
    setPickOnBounds(false);
  }

  /** Keeps its buttons while the entries stay the same, so that a switch keeps the focus. */
  void show(List<LegendLayout.Item> legend, Set<String> hidden) {
    List<LegendLayout.Item> items =
        legend.stream().filter(item -> item.entry().switchable()).toList();
    List<String> next = items.stream().map(item -> item.entry().label()).toList();
    if (!next.equals(labels)) {
      labels = next;
      getChildren().setAll(IntStream.range(0, next.size()).mapToObj(this::button).toList());
    }
    for (int k = 0; k < items.size(); k++) {
      ToggleButton button = (ToggleButton) getChildren().get(k);
      button.setSelected(!hidden.contains(labels.get(k)));
      FigureView.place(button, items.get(k).box());
    }
  }

  private ToggleButton button(int index) {
    String label = labels.get(index);
    ToggleButton button = new ToggleButton();
    button.getStyleClass().setAll("legend-switch");
    button.setId("legend-" + index);
    button.setAccessibleText("Show " + label);
    button.setOnAction(event -> onSwitch.accept(label));
    return button;
  }
}
