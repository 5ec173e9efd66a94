package org.trapeze.ui.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.trapeze.io.draft.Field;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;

/** What a ratio adds to the editor: the switch between its two grids, and its fixed terms. */
final class RatioBar extends FlowPane {
  private static final String FORMULA = "The ratio is (c·x + θ) / (d·x + β).";
  private static final int TERM_COLUMNS = 7;

  private final EditorViewModel editor;

  RatioBar(EditorViewModel editor, Runnable focusGrid) {
    this.editor = editor;
    setId("ratio-bar");
    Function<Layer, String> name = layer -> layer == Layer.COSTS ? "Costs c" : "Denominators d";
    Node layers =
        EditorPane.layerButtons("show", List.of(Layer.COSTS, Layer.DENOMINATORS), editor, focusGrid)
            .named(name, name);
    getChildren()
        .addAll(
            layers,
            term(Field.FIXED_COST, "Fixed cost θ", "fixed-cost"),
            term(Field.FIXED_DENOMINATOR, "Fixed denom. β", "fixed-denominator"));
  }

  private Node term(Field term, String label, String id) {
    TextField field = new TextField();
    field.setPrefColumnCount(TERM_COLUMNS);
    editor
        .checkedProperty()
        .subscribe(
            checked -> {
              if (!checked.draft().text(term).equals(field.getText())) {
                field.setText(checked.draft().text(term));
              }
              field.pseudoClassStateChanged(Styles.STATE_DANGER, checked.fault(term).isPresent());
            });
    field.textProperty().addListener((property, old, text) -> editor.typeInto(List.of(term), text));
    return Controls.labelled(label, id, field, FORMULA);
  }
}
