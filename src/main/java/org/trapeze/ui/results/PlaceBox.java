package org.trapeze.ui.results;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;

/** A choice among places, each known by its row or its column. */
final class PlaceBox extends ComboBox<String> {
  private final ObservableValue<Map<Integer, String>> places;
  private boolean following;

  /** Follows the chosen place, which is negative while there is none, and reports each choice. */
  PlaceBox(
      String prompt,
      ObservableValue<Map<Integer, String>> places,
      ObservableValue<Integer> chosen,
      IntConsumer onChoice) {
    this.places = places;
    setButtonCell(new PromptCell(prompt));
    setPromptText(prompt);
    setPrefWidth(112);
    setMinWidth(56);
    places.subscribe(any -> show(chosen.getValue()));
    chosen.subscribe(index -> show(index));
    getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (before, index) -> {
              if (!following && index.intValue() >= 0) {
                onChoice.accept(List.copyOf(places.getValue().keySet()).get(index.intValue()));
              }
            });
  }

  private void show(int chosen) {
    Map<Integer, String> all = places.getValue();
    List<String> names = List.copyOf(all.values());
    following = true;
    if (!names.equals(getItems())) {
      getItems().setAll(names);
    }
    getSelectionModel().select(List.copyOf(all.keySet()).indexOf(chosen));
    following = false;
  }

  /** A combo box would lose its prompt once something has been chosen. */
  private static final class PromptCell extends ListCell<String> {
    private final String prompt;

    PromptCell(String prompt) {
      this.prompt = prompt;
    }

    @Override
    protected void updateItem(@Nullable String name, boolean empty) {
      super.updateItem(name, empty);
      setText(name == null || empty ? prompt : name);
    }
  }
}
