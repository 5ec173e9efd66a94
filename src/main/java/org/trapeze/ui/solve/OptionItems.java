package org.trapeze.ui.solve;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.trapeze.problem.BalanceRule;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/**
 * The options of a sweep as menu items: the balance rule, the levels, the flows, the engine and the
 * time limit.
 */
public final class OptionItems {
  private static final int MOST_SECONDS = 86_400;

  private final SweepChoices choices;
  private final Dialogs dialogs;

  public OptionItems(SweepChoices choices, Dialogs dialogs) {
    this.choices = choices;
    this.dialogs = dialogs;
  }

  /** Returns new items, for one menu. */
  public List<MenuItem> items() {
    MenuItem levels = Command.of("levels", "", this::askLevels).menuItem();
    levels.textProperty().bind(choices.levels.map(count -> "Le_vels: " + count + "…"));
    MenuItem timeLimit = Command.of("time-limit", "", this::askTimeLimit).menuItem();
    timeLimit
        .textProperty()
        .bind(choices.timeLimit.map(limit -> "Time _Limit: " + limit.toSeconds() + " s…"));
    return List.of(
        menu(
            "balance",
            "_Balance Rule",
            BalanceRule.values(),
            choices.balance,
            OptionItems::explain),
        levels,
        menu("flows", "_Flows", Flows.values(), choices.flows, OptionItems::explain),
        menu("engine", "_Engine", EngineChoice.values(), choices.engine, OptionItems::explain),
        timeLimit);
  }

  /**
   * Returns what stands beside the menus: the options that are not as usual, Solve while changes do
   * not solve by themselves, and one more button.
   */
  public Node bar(Command solve, Button last) {
    MenuButton unusual =
        Controls.described(
            new MenuButton(), "unusual-options", "The options that are not as usual");
    unusual
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                this::summary,
                choices.balance,
                choices.levels,
                choices.flows,
                choices.engine,
                choices.timeLimit));
    unusual.getItems().addAll(items());
    unusual.getStyleClass().add(Styles.FLAT);
    Button solveButton = solve.button("Solve");
    solveButton.getStyleClass().add(Styles.ACCENT);
    HBox bar =
        new HBox(
            Controls.shownWhile(unusual, unusual.textProperty().isNotEmpty()),
            Controls.shownWhile(solveButton, choices.automaticProperty().not()),
            last);
    bar.getStylesheets().add(Controls.resource(OptionItems.class, "solve.css"));
    return Controls.named(bar, "options", "Options");
  }

  private void askLevels() {
    String headline =
        "How many levels α to solve, evenly spaced from 0 to 1. It is saved with the problem.";
    askNumber(
            headline,
            "The number of levels",
            "Levels",
            2,
            SweepOptions.MAX_LEVELS,
            choices.levels.get())
        .ifPresent(choices.levels::set);
  }

  void askTimeLimit() {
    String headline = "How long a search may take. What it leaves open is marked as unproven.";
    askNumber(
            headline, "The time limit", "Seconds", 0, MOST_SECONDS, choices.timeLimit().toSeconds())
        .ifPresent(seconds -> choices.timeLimit.set(Duration.ofSeconds(seconds)));
  }

  /** Asks until the answer is a whole number in range, or the user gives up. */
  private OptionalInt askNumber(
      String headline, String subject, String label, int least, int most, long now) {
    Optional<String> text = dialogs.askText(headline, label, String.valueOf(now));
    while (text.isPresent()) {
      String digits = text.get().strip();
      int number = digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : least - 1;
      if (number >= least && number <= most) {
        return OptionalInt.of(number);
      }
      String fault =
          "%s must be a whole number from %s to %s, not %s."
              .formatted(subject, least, most, Excerpt.quoted(text.get()));
      text = dialogs.askText(fault, label, text.get());
    }
    return OptionalInt.empty();
  }

  /** Names the options that are not as usual, so that none is forgotten. It is empty if all are. */
  String summary() {
    List<String> unusual = new ArrayList<>();
    if (choices.balance.get() != SweepChoices.DEFAULTS.balance()) {
      unusual.add("balance rule “" + Controls.idOf(choices.balance.get()) + "”");
    }
    if (choices.levels.get() != SweepChoices.DEFAULTS.alphas().size()) {
      unusual.add(choices.levels.get() + " levels");
    }
    if (choices.flows.get() != SweepChoices.USUAL_FLOWS) {
      Flows flows = choices.flows.get();
      unusual.add((flows == Flows.NONE ? "no" : Controls.idOf(flows)) + " flows");
    }
    if (choices.engine.get() != SweepChoices.DEFAULTS.engine()) {
      unusual.add(choices.engine.get() == EngineChoice.MILP ? "MILP engine" : "network engine");
    }
    if (!choices.timeLimit().equals(SweepChoices.DEFAULTS.timeLimit())) {
      unusual.add(choices.timeLimit().toSeconds() + " s");
    }
    return Sentence.capitalised(String.join(", ", unusual));
  }

  private static <T extends Enum<T>> Menu menu(
      String id, String text, T[] options, Property<T> value, Function<T, String> label) {
    Menu menu = new Menu(text);
    menu.setId(id + "-menu");
    ToggleGroup group = new ToggleGroup();
    for (T option : options) {
      menu.getItems().add(Controls.radioItem(label.apply(option), option, value, group));
    }
    return menu;
  }

  private static String explain(BalanceRule rule) {
    return switch (rule) {
      case EITHER -> "_Either: every scenario counts";
      case SURPLUS -> "_Surplus: only those whose supply covers the demand";
      case BALANCED -> "_Balanced: only those whose totals are equal";
    };
  }

  private static String explain(Flows flows) {
    return switch (flows) {
      case NONE -> "_None: only the total, which is quickest";
      case OUTER -> "_Outer: the paper's looser range, for plain tables";
      case EXACT -> "_Exact: what optimal plans ship";
      case BOTH -> "_Both";
    };
  }

  private static String explain(EngineChoice engine) {
    return switch (engine) {
      case AUTO -> "_Auto: the network engine, checked by ojAlgo";
      case MILP -> "_MILP only";
      case NETWORK -> "_Network only";
    };
  }
}
