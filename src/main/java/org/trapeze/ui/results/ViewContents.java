package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Controls;

/** Builds what each view shows. */
record ViewContents(ResultsModel model) {

  Node of(ResultView view) {
    ShownResult shown = model.shown;
    String id = Controls.idOf(view);
    ObservableValue<Boolean> open = shown.selection.isOpen(view);
    PlanPanes plans = new PlanPanes(model.plans, shown.selection, model.figureExports);
    DriverPanes drivers = new DriverPanes(model.drivers, shown.selection, model.figureExports);
    return switch (view) {
      case ANSWER ->
          new VBox(
              new AnswerPane(model.answer, model.budget),
              figure(view, new PinBar(id, model.overlays)).withoutTitle());
      case PLANS -> plans.overview();
      case SHIPPING_LIST -> plans.shippingList(model.reportExports.export);
      case FLOW_DIAGRAM -> plans.figure(view, model.plans.diagram);
      case PRICES -> plans.prices();
      case PLAN_CURVE -> plans.figure(view, model.plans.curve);
      case CHECK_PLAN -> plans.check();
      case ROUTE_LIST -> new RouteListPane(model.routes, open, new OuterToggle(id, shown));
      case ROUTE_PLOTS ->
          figure(
              view,
              new RoutePicker(id, shown, "All routes"),
              Controls.spring(),
              new PinBar(id, model.overlays),
              new OuterToggle(id, shown));
      case DRIVER_CHART -> drivers.chart();
      case DRIVER_TABLE -> drivers.tables();
      case LEVELS ->
          new LevelTablePane(
              new LevelTableViewModel(shown),
              open,
              new RoutePicker(id, shown, "Total"),
              new OuterToggle(id, shown));
      case SHORTFALL -> withShortage(id, figure(view).withoutTitle());
      case READ_OUTS -> withShortage(id, new ReadOutsPane(model.readOuts, open));
      case FORMULAS ->
          withShortage(
              id,
              new FormulasPane(new FormulasViewModel(shown, model.files, model.feedback), open));
      case COMPARE ->
          new ComparePane(
              model.compare, figure(view, new RoutePicker(id, shown, "Total"), Controls.spring()));
    };
  }

  /** For views that would not otherwise say that demand can go short. */
  private Node withShortage(String id, Node view) {
    VBox.setVgrow(view, Priority.ALWAYS);
    return new VBox(new ShortageWarning(id, model.answer), view);
  }

  private FigurePane figure(ResultView view, Node... controls) {
    ResultSelection selection = model.shown.selection;
    FigurePane pane =
        new FigurePane(
            Controls.idOf(view),
            Controls.onlyWhile(selection.isOpen(view), model.figureOf(view)),
            model.figureExports,
            controls);
    pane.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE && selection.subject.getValue().isPresent()) {
            selection.leaveRoute();
            key.consume();
          }
        });
    return pane;
  }
}
