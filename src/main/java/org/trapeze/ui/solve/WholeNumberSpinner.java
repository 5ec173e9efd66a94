package org.trapeze.ui.solve;

import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.scene.control.Spinner;
import javafx.util.StringConverter;
import org.trapeze.wording.Excerpt;

/** A spinner that refuses text outside its range by saying so, and keeps the value it had. */
final class WholeNumberSpinner extends Spinner<Integer> {
  WholeNumberSpinner(
      Property<Integer> value, int least, int most, int step, Consumer<String> onRefusal) {
    super(least, most, value.getValue(), step);
    setEditable(true);
    getValueFactory().valueProperty().bindBidirectional(value);
    getValueFactory()
        .setConverter(
            new StringConverter<>() {
              @Override
              public String toString(Integer number) {
                return String.valueOf(number);
              }

              @Override
              public Integer fromString(String text) {
                int number =
                    text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : least - 1;
                if (number >= least && number <= most) {
                  return number;
                }
                onRefusal.accept(
                    "must be a whole number from "
                        + least
                        + " to "
                        + most
                        + ", not "
                        + Excerpt.quoted(text)
                        + ".");
                getEditor().setText(toString(getValue()));
                return getValue();
              }
            });
  }
}
