package org.trapeze.ui.results;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Excerpt;

/** Chooses one route by the places that it leaves and reaches, or goes back to the whole. */
final class RoutePicker extends HBox {
  private final ShownResult shown;
  private final ObjectProperty<Optional<Route>> route;

  /** Takes the prefix of its ids, and the name of what is shown while no route is. */
  RoutePicker(String id, ShownResult shown, String whole) {
    super(4);
    this.shown = shown;
    route = shown.selection.route;
    ObservableValue<Problem> problem =
        shown.solvedProperty().map(now -> now.map(SolvedProblem::problem).orElse(null));
    PlaceBox from =
        new PlaceBox(
            "From…",
            problem
                .map(now -> places(now, any -> true, Route::source, now::sourceName))
                .orElse(Map.of()),
            route.map(chosen -> chosen.map(Route::source).orElse(-1)),
            i -> choose(one -> one.source() == i));
    PlaceBox to =
        new PlaceBox(
            "To…",
            problem
                .flatMap(
                    now ->
                        route.map(
                            chosen ->
                                places(
                                    now,
                                    this::leavesChosen,
                                    Route::destination,
                                    now::destinationName)))
                .orElse(Map.of()),
            route.map(chosen -> chosen.map(Route::destination).orElse(-1)),
            j -> choose(one -> one.destination() == j && leavesChosen(one)));
    Button back =
        Controls.button(
            "‹ " + whole, id + "-whole", "Leave this route", shown.selection::leaveRoute);
    getChildren()
        .addAll(
            Controls.described(from, id + "-from", "Where the route to show starts"),
            Controls.described(to, id + "-to", "Where the route to show ends"),
            Controls.shownWhile(back, route.map(Optional::isPresent)));
    setMinWidth(0);
    Controls.shownWhile(this, problem.map(now -> now.objective().hasFlows()).orElse(false));
  }

  private boolean leavesChosen(Route one) {
    return route.get().map(chosen -> chosen.source() == one.source()).orElse(true);
  }

  /**
   * Returns the names at one end of some routes, by their rows or columns. The numbers tell equal
   * names apart.
   */
  private static Map<Integer, String> places(
      Problem problem,
      Predicate<Route> routes,
      ToIntFunction<Route> end,
      IntFunction<String> name) {
    BitSet used = new BitSet();
    problem.routes().stream().filter(routes).forEach(one -> used.set(end.applyAsInt(one)));
    Map<Integer, String> names = new LinkedHashMap<>();
    used.stream().forEach(k -> names.put(k, (k + 1) + ". " + Excerpt.label(name.apply(k))));
    return names;
  }

  /** Takes the first such route, unless one of them ends where the chosen route does. */
  private void choose(Predicate<Route> wanted) {
    int end = route.get().map(Route::destination).orElse(-1);
    route.set(
        shown.solvedProperty().getValue().stream()
            .flatMap(solved -> solved.problem().routes().stream())
            .filter(wanted)
            .reduce((first, next) -> next.destination() == end ? next : first));
  }

  /** A choice among places, each known by its row or its column. */
  private static final class PlaceBox extends ComboBox<String> {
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
}
