package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Drivers;
import org.trapeze.decision.drivers.Input;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.plot.DecisionFigures;
import org.trapeze.figure.plot.Figures;
import org.trapeze.io.draft.Field;
import org.trapeze.io.report.DriversReport;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.SweepRequest;
import org.trapeze.wording.DriverWords;
import org.trapeze.wording.Sentence;

/** The uncertain inputs, ranked by how much knowing each would narrow the range. */
final class DriversViewModel {
  private static final String ALL_CRISP =
      "Every number is crisp. To see which would matter most, select the cells that you are unsure of and choose Make Fuzzy in the Edit menu.";

  private record Request(SweepRequest scenarios, double alpha) {}

  final Analysis<?, DriverRanking> analysis;
  final FigureModel chart;

  final ObjectProperty<Double> alpha = new SimpleObjectProperty<>(0.0);
  final ObservableValue<String> lead;
  final ObservableValue<String> status;
  final ObservableValue<String> explanation;

  /** What to do about a crisp problem. Otherwise the chart explains itself. */
  final ObservableValue<String> advice;

  final ObservableValue<Table<Driver>> drivers;
  final ObservableValue<Table<Driver>> groups;

  private final ObjectProperty<Optional<Input>> chosen =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableValue<Optional<DriverRanking>> ranking;
  private final ShownResult shown;
  private final Consumer<Field> selectCell;

  /** Takes the time that a ranking may take, and who selects an input's cell in the grid. */
  DriversViewModel(ShownResult shown, Supplier<Duration> timeLimit, Consumer<Field> selectCell) {
    this.shown = shown;
    this.selectCell = selectCell;

    ObservableValue<Optional<Request>> request =
        shown.derive(
            solved -> Optional.of(new Request(solved.request().scenariosOnly(), alpha.get())),
            Optional.empty(),
            alpha);
    analysis =
        new Analysis<>(
            "the drivers",
            request,
            shown.selection.isOpen(ResultTab.DRIVERS),
            asked -> work(asked, asked.scenarios().options(timeLimit.get())));
    analysis.setIncompleteIf(found -> !DriverWords.warnings(found).isEmpty());
    request.subscribe(any -> chosen.set(Optional.empty()));
    ranking =
        shown.derive(
            solved -> analysis.value().map(found -> withNames(found, solved.problem())),
            Optional.empty(),
            analysis.stateProperty());
    lead = ranking.map(known -> known.map(found -> DriverWords.lead(found, SCREEN)).orElse(""));
    status = ranking.map(this::status);
    explanation =
        shown.derive(solved -> solved.problem().isCrisp() ? ALL_CRISP : DriverWords.NARROWING, "");
    advice = explanation.map(text -> text.equals(ALL_CRISP) ? text : "");
    drivers = table(DriversReport::drivers);
    groups = table(DriversReport::groups);
    chart =
        new FigureModel(
                ranking.map(
                    known -> known.map(DecisionFigures::drivers).orElse(Figures.notice(""))),
                chosen.map(Highlight::of),
                pick -> {
                  if (pick instanceof Pick.OfInput bar) {
                    choose(bar.input());
                  }
                },
                analysis::isRunning)
            .unzoomedOnChangeOf(request);
  }

  /** Returns the ranking as a report, if there is one. */
  Optional<Report> report() {
    return ranking.getValue().map(DriversReport::new);
  }

  /**
   * Marks an input, and selects its cell. No cell is selected for a group, or once the table has
   * changed.
   */
  void choose(Input input) {
    chosen.set(Optional.of(input));
    shown
        .currentProperty()
        .getValue()
        .flatMap(solved -> fieldOf(solved.problem(), input))
        .ifPresent(selectCell);
  }

  private static Optional<Field> fieldOf(Problem problem, Input input) {
    int i = input.source().orElse(0);
    int j = input.destination().orElse(0);

    Field field =
        switch (input.kind()) {
          case SUPPLY -> Field.supply(i);
          case DEMAND -> Field.demand(j);
          case DEPOT_CAPACITY -> Field.depotCapacity(Math.max(0, i - problem.sources().size()));
          case PENALTY -> Field.penalty(j);
          case CAPACITY -> Field.cost(i, j).as(Field.Kind.CAPACITY);
          case COST -> Field.cost(i, j);
          case DENOMINATOR -> Field.denominator(i, j);
          case FIXED_COST -> Field.FIXED_COST;
          case FIXED_DENOMINATOR -> Field.FIXED_DENOMINATOR;
        };
    return Optional.of(field).filter(any -> input.isPlaced());
  }

  private static BackgroundTask.Work<DriverRanking, DriverRanking> work(
      Request asked, SweepOptions options) {
    return (progress, stopped) ->
        Drivers.rank(asked.scenarios().problem(), options, asked.alpha(), progress, stopped);
  }

  /** A ranking outlives a change of names, so it may hold the earlier ones. */
  private static DriverRanking withNames(DriverRanking found, Problem named) {
    return new DriverRanking(
        named,
        found.balance(),
        found.level(),
        found.drivers(),
        found.groups(),
        found.unexamined(),
        found.status());
  }

  private ObservableValue<Table<Driver>> table(Function<DriversReport, Table<Driver>> part) {
    return ranking.map(
        known ->
            known
                .map(DriversReport::new)
                .map(part)
                .filter(table -> table.size() > 0)
                .orElse(Controls.emptyTable()));
  }

  private String status(Optional<DriverRanking> known) {
    Analysis.State<DriverRanking> state = analysis.stateProperty().getValue();
    if (known.isEmpty()) {
      return state.describe("Finding the whole range…");
    }
    DriverRanking found = known.get();
    if (state.isRunning()) {
      int done = found.drivers().size();
      return "Examined "
          + done
          + " of "
          + Sentence.count(done + (long) found.unexamined(), "input")
          + "…";
    }
    return DriverWords.warnings(found).stream().map(Sentence::of).collect(Collectors.joining(" "));
  }
}
