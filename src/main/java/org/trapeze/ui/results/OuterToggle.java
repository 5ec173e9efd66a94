package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import org.trapeze.sweep.Flows;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.Terms;

/**
 * Adds the outer envelope to a view of the routes. It is offered only where there are both
 * envelopes.
 */
final class OuterToggle extends CheckBox {
  private final ObservableValue<Boolean> offered;

  /** Takes the prefix of its id. */
  OuterToggle(String id, ShownResult shown) {
    super("Outer envelope");
    Controls.described(this, id + "-outer", Terms.OUTER_ENVELOPE);
    setMinWidth(USE_PREF_SIZE);
    ResultSelection selection = shown.selection;
    selectedProperty().bindBidirectional(selection.outer);
    offered =
        shown.derive(
            solved ->
                solved.definedFlows() == Flows.BOTH
                    && (selection.tab.get() == ResultTab.ROUTES
                        || selection.route.get().isPresent()),
            false,
            selection.tab,
            selection.route);
    Controls.shownWhile(this, offered);
  }
}
