package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.engine.Deadline;
import org.trapeze.io.FileException;
import org.trapeze.io.files.PlanReader;
import org.trapeze.io.report.PlanTables;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;
import org.trapeze.wording.Sentence;

/** The user's own plan: its text, and what comes of checking it against the problem. */
final class PlanCheck {
  private static final int MOST_FAULTS = 4;
  private static final FileType TABLES =
      new FileType("Tables", List.of("csv", "tsv", "txt", "xlsx", "md", "tex"));

  private record Request(PlanComparison recommended, String text) {}

  /** The plans with the user's among them, or else why the text is no plan. */
  record Outcome(Optional<PlanComparison> plans, String fault) {}

  final Analysis<?, Outcome> analysis;

  final StringProperty text = new SimpleStringProperty("");

  /** The recommended plans and the user's, as long as the text is a plan. */
  final ObservableValue<Optional<PlanComparison>> plans;

  final ObservableValue<String> verdict;
  final ObservableValue<Boolean> refused;
  final Command open;
  final Command startFromPlausible;

  private final ObservableValue<Optional<PlanComparison>> recommended;
  private final Dialogs dialogs;

  PlanCheck(
      ObservableValue<Optional<PlanComparison>> recommended,
      ObservableValue<Boolean> wanted,
      Dialogs dialogs) {
    this.recommended = recommended;
    this.dialogs = dialogs;
    ObservableValue<Optional<Request>> request =
        Bindings.createObjectBinding(
            () ->
                recommended
                    .getValue()
                    .filter(any -> !text.get().isBlank())
                    .map(others -> new Request(others, text.get())),
            recommended,
            text);
    analysis =
        new Analysis<>(
            "the verdict on your plan",
            request,
            wanted,
            asked -> (progress, stopped) -> check(asked, stopped));

    ObservableValue<Optional<Outcome>> outcome =
        Bindings.createObjectBinding(analysis::value, analysis.stateProperty(), request);
    plans = outcome.map(known -> known.flatMap(Outcome::plans));
    verdict =
        Bindings.createStringBinding(
            () ->
                outcome
                    .getValue()
                    .map(PlanCheck::verdict)
                    .orElse(analysis.stateProperty().getValue().describe("Checking…")),
            outcome,
            analysis.stateProperty());
    refused = outcome.map(known -> known.filter(found -> found.plans().isEmpty()).isPresent());
    open =
        Command.of("check-open", "Open a plan from a table file", this::open)
            .when(recommended.map(Optional::isPresent));
    startFromPlausible =
        Command.of("check-start", "Start from the plausible plan, and change it", this::start)
            .when(recommended.map(all -> all.flatMap(p -> p.plan(PlanKind.PLAUSIBLE)).isPresent()));
  }

  private static Outcome check(Request asked, BooleanSupplier stopped) {
    try {
      Plan plan = PlanReader.read(asked.recommended().problem(), asked.text());
      return new Outcome(
          Optional.of(asked.recommended().withGiven(plan, Deadline.onCancelling(stopped))), "");
    } catch (FileException fault) {
      return new Outcome(Optional.empty(), fault.getMessage());
    }
  }

  private static String verdict(Outcome outcome) {
    if (outcome.plans().isPresent()) {
      return String.join("\n", new PlanTables(outcome.plans().get(), SCREEN).verdict());
    }
    List<String> faults = outcome.fault().lines().map(Sentence::of).toList();
    return String.join("\n", faults.subList(0, Math.min(MOST_FAULTS, faults.size())))
        + (faults.size() > MOST_FAULTS ? " There are more." : "");
  }

  private void start() {
    PlanComparison all = recommended.getValue().orElseThrow();
    text.set(PlanReader.text(all.problem(), all.plan(PlanKind.PLAUSIBLE).orElseThrow().plan()));
  }

  private void open() {
    Problem problem = recommended.getValue().orElseThrow().problem();
    dialogs
        .chooseFileToOpen("Open a Plan", List.of(TABLES))
        .ifPresent(
            file ->
                BackgroundTask.of(
                        "open-plan",
                        stopped -> PlanReader.text(problem, PlanReader.read(problem, file)))
                    .onSuccess(text::set)
                    .onFailure(
                        thrown ->
                            dialogs.showError(
                                "The plan could not be read", BackgroundTask.cause(thrown)))
                    .start());
  }
}
