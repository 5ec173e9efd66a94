package org.trapeze.ui.controls;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.report.format.Table;

/** Makes and arranges controls, each with an id and a text for screen readers. */
public final class Controls {
  /** The space between the controls of a bar. */
  public static final double GAP = 6;

  private static final double TOOLTIP_WIDTH = 420;

  private Controls() {}

  /** Returns the address of a stylesheet or an image that lies beside a class. */
  public static String resource(Class<?> beside, String name) {
    return Objects.requireNonNull(beside.getResource(name), name).toExternalForm();
  }

  /**
   * Returns the value while the condition holds, and else null. In the meantime the value is
   * neither computed nor held, so a closed tab costs nothing.
   */
  public static <T> ObservableValue<T> onlyWhile(
      ObservableValue<Boolean> condition, ObservableValue<T> value) {
    return condition.flatMap(holds -> holds ? value : null);
  }

  /** Returns a constant's name as it stands in an id, such as "read-outs". */
  public static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Gives the node its id and accessible text. */
  public static <T extends Node> T named(T node, String id, String accessibleText) {
    node.setId(id);
    node.setAccessibleText(accessibleText);
    return node;
  }

  /** Returns a label that follows the text, and that a screen reader reads as it stands. */
  public static Label label(String id, ObservableValue<String> text) {
    Label label = new Label();
    label.setId(id);
    label.textProperty().bind(text);
    label.accessibleTextProperty().bind(text);
    return label;
  }

  /** Gives the control its id, and the description as both its tooltip and its accessible text. */
  public static <C extends Control> C described(C control, String id, String description) {
    control.setTooltip(tooltip(description));
    return named(control, id, description);
  }

  /** Returns a tooltip that wraps, and stays while it is read. */
  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(TOOLTIP_WIDTH);
    tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
    return tooltip;
  }

  /** Gives the control a tooltip that follows the text. */
  public static <C extends Control> C explained(C control, ObservableValue<String> text) {
    Tooltip tooltip = tooltip("");
    tooltip.textProperty().bind(text);
    control.tooltipProperty().bind(text.map(words -> words.isEmpty() ? null : tooltip));
    control.accessibleHelpProperty().bind(text);
    return control;
  }

  /** Gives the node a pseudo-class, for its stylesheet, while the condition holds. */
  public static void marked(Node node, String pseudoClass, ObservableValue<Boolean> condition) {
    condition.subscribe(
        on -> node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), on));
  }

  /** Returns whether the keyboard is in the pane, or will be once its window is in front. */
  public static boolean hasFocus(Node pane) {
    return pane.getScene() != null
        && Stream.iterate(pane.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
            .anyMatch(pane::equals);
  }

  /** Returns a button that is down while the value is true. */
  public static ToggleButton toggle(
      String text, String id, String description, Property<Boolean> on) {
    ToggleButton toggle = described(new ToggleButton(text), id, description);
    toggle.selectedProperty().bindBidirectional(on);
    toggle.setMinWidth(Region.USE_PREF_SIZE);
    return toggle;
  }

  /** Returns a button whose text is never cut short. */
  public static Button button(String text, String id, String description, Runnable action) {
    Button button = described(new Button(text), id, description);
    button.setOnAction(event -> action.run());
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }

  /** Lets the label take as many lines as its text needs. */
  public static Label wrapped(Label label) {
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** Returns a label for a remark under a table. It wraps, and takes no room while it is empty. */
  public static Label note(String id, ObservableValue<String> text) {
    Label note = wrapped(label(id, text));
    note.getStyleClass().addAll("table-note", "dimmed-when-stale");
    return shownWhile(note, note.textProperty().isNotEmpty());
  }

  /** Returns the space that pushes the rest of a bar to the right. */
  public static Node spring() {
    Region spring = new Region();
    HBox.setHgrow(spring, Priority.ALWAYS);
    return spring;
  }

  /** Takes a node out of the layout for as long as it is invisible. */
  public static <N extends Node> N shownWhile(N node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  /** Returns the control behind its label, with a tooltip that explains it. */
  public static Node labelled(String text, String id, Control control, String help) {
    Label label = new Label(text);
    label.setLabelFor(named(control, id, text));
    label.setMinWidth(Region.USE_PREF_SIZE);
    Tooltip tooltip = tooltip(help);
    label.setTooltip(tooltip);
    control.setTooltip(tooltip);
    control.setAccessibleHelp(help);
    HBox box = new HBox(GAP, label, control);
    box.setAlignment(Pos.CENTER_LEFT);
    box.setMinWidth(Region.USE_PREF_SIZE);
    return box;
  }

  /** Returns a choice among the constants of an enum, each shown by its title. */
  public static <T extends Enum<T>> ChoiceBox<T> choice(Class<T> type, Function<T, String> title) {
    ChoiceBox<T> box = new ChoiceBox<>();
    box.getItems().addAll(List.of(type.getEnumConstants()));
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : title.apply(item);
          }

          @Override
          public T fromString(String text) {
            return box.getItems().stream()
                .filter(item -> title.apply(item).equals(text))
                .findFirst()
                .orElseThrow();
          }
        });
    return box;
  }

  /** Returns a menu item that switches the value on and off. */
  public static MenuItem checkItem(String id, String text, Property<Boolean> value) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setId(id + "-item");
    item.selectedProperty().bindBidirectional(value);
    return item;
  }

  /**
   * Returns a menu item that sets the value to one option, and is marked while the value is that.
   */
  public static <T extends Enum<T>> MenuItem radioItem(
      String text, T option, Property<T> value, ToggleGroup group) {
    RadioMenuItem item = new RadioMenuItem(text);
    item.setId(idOf(option) + "-item");
    item.setToggleGroup(group);
    value.subscribe(now -> item.setSelected(now == option));
    item.setOnAction(
        event -> {
          value.setValue(option);
          item.setSelected(true);
        });
    return item;
  }

  /** Returns what a view model gives while it has nothing to list. Its view then takes no room. */
  public static <R> Table<R> emptyTable() {
    return Table.of("", List.of());
  }
}
