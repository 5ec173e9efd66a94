package org.trapeze.ui.results;

import javafx.beans.property.StringProperty;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ReportTableView;

/** The list of routes under its filters. A double click or Enter enlarges one. */
final class RouteListPane extends VBox {

  RouteListPane(RouteListViewModel model, ViewParts parts) {
    ChoiceBox<RouteFacts.UseFilter> use =
        Controls.choice(RouteFacts.UseFilter.class, each -> each.title);
    use.valueProperty().bindBidirectional(model.use);
    ChoiceBox<RouteFacts.Order> order =
        Controls.choice(RouteFacts.Order.class, each -> "By " + Controls.idOf(each));
    order.valueProperty().bindBidirectional(model.order);
    Bar filters =
        new Bar(
            Controls.described(use, "route-filter-use", "Show only the routes with this use"),
            field(
                "α ≥",
                3,
                "degree",
                "Show only the routes that are used up to this level or higher",
                model.degree.text),
            field(
                "Amount ≥",
                6,
                "amount",
                "Show only the routes that can carry this much or more",
                model.amount.text),
            field(
                "Place",
                6,
                "name",
                "Show only the routes from or to a place whose name has this text",
                model.name),
            Controls.described(
                order,
                "route-order",
                "The order. A click on a heading sorts too, and a second one reverses."));
    ReportTableView table =
        parts.table("route-list", "Each route's use at the chosen level", model.table);
    table.setOnRowOpened(model::open);
    table.setOnHeadingClick(model::sortBy);
    Label summary = ViewParts.lead("route-summary", parts.whileOpen(model.summary));
    HBox heading = new HBox(summary, Controls.spring(), parts.outerToggle());
    heading.getStyleClass().add("list-heading");
    heading.setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            heading,
            Controls.shownWhile(filters, model.filtered),
            table,
            table.notes(),
            Controls.note("route-envelopes", model.explanation));
  }

  private static TextField field(
      String prompt, int columns, String id, String description, StringProperty text) {
    TextField field = Controls.described(new TextField(), "route-filter-" + id, description);
    field.setPromptText(prompt);
    field.setPrefColumnCount(columns);
    field.textProperty().bindBidirectional(text);
    return field;
  }
}
