package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Words;
import org.trapeze.problem.Objective;
import org.trapeze.wording.Excerpt;

/**
 * Whether a table holds costs or profits.
 *
 * @param objective what it is read as
 * @param stated whether the file or the user says so, and it is not merely the default
 * @param doubt what the user should check, if the file does not say it plainly
 */
record ObjectiveChoice(Objective objective, boolean stated, Optional<String> doubt) {
  private static final int MOST_NOTES = 2000;

  /** Beside the word for profit, these show that a note speaks of the table's numbers. */
  private static final Set<String> OF_THE_NUMBERS =
      Words.setOf(
          """
          per unit entries values numbers figures cells matrix table maximise maximize maximisation
          maximization por unidad unidade pro par unite""");

  private static final Set<String> DENIALS =
      Words.setOf("not no without excluding non nicht kein sin pas");

  static ObjectiveChoice of(Layout layout, Optional<Objective> chosen, boolean maximises) {
    if (chosen.isPresent()) {
      return new ObjectiveChoice(chosen.get(), true, Optional.empty());
    }
    List<String> captions = layout.captions().texts();
    Optional<String> caption =
        captions.stream()
            .filter(Label::namesRates)
            .findFirst()
            .or(
                () ->
                    Optional.of(layout.grid().info().name())
                        .filter(name -> Label.PROFIT.is(name) || Label.COST.is(name)));

    if (caption.filter(Label.PROFIT::is).isPresent()) {
      return new ObjectiveChoice(Objective.PROFIT, true, Optional.empty());
    }
    boolean costs =
        caption.filter(text -> Label.COST.occursIn(text) && !hintsAtProfit(text)).isPresent();
    if (maximises) {
      return costs
          ? costsDespite("Solver being set to maximise", true)
          : profitsBecause("Solver is set to maximise");
    }
    List<String> hints =
        Stream.concat(
                captions.stream().filter(ObjectiveChoice::hintsAtProfit),
                notes(layout).filter(ObjectiveChoice::mayMeanProfit))
            .toList();
    Optional<String> statement =
        hints.stream().filter(text -> !costs && statesProfit(text)).findFirst();
    if (statement.isPresent()) {
      return profitsBecause("of " + Excerpt.quoted(statement.get()));
    }
    return hints.isEmpty()
        ? new ObjectiveChoice(Objective.COST, costs, Optional.empty())
        : costsDespite(Excerpt.quoted(hints.get(0)), costs);
  }

  private static ObjectiveChoice costsDespite(String hint, boolean stated) {
    return new ObjectiveChoice(
        Objective.COST,
        stated,
        Optional.of(
            "the table is read as costs despite "
                + hint
                + "; to maximise, use --objective profit"));
  }

  private static ObjectiveChoice profitsBecause(String reason) {
    return new ObjectiveChoice(
        Objective.PROFIT,
        true,
        Optional.of(
            "the table is read as profits because "
                + reason
                + "; to minimise, use --objective cost"));
  }

  private static boolean hintsAtProfit(String text) {
    return Label.PROFIT.occursIn(text) || Label.GAIN.occursIn(text);
  }

  /** In a note, a word such as "income" counts only if the note speaks of the table's numbers. */
  private static boolean mayMeanProfit(String note) {
    return Label.PROFIT.occursIn(note)
        ? Label.limit(note).isEmpty()
        : Label.GAIN.occursIn(note) && Words.anyIn(note, OF_THE_NUMBERS);
  }

  private static boolean statesProfit(String text) {
    return Label.PROFIT.occursIn(text)
        && !Label.COST.occursIn(text)
        && !Words.anyIn(text, DENIALS)
        && (Label.PROFIT.is(text) || Words.anyIn(text, OF_THE_NUMBERS));
  }

  /** Returns the texts above, below and to the right of the costs that name no place. */
  static Stream<String> notes(Layout layout) {
    CellRange costs = layout.costRange();
    Set<String> names = layout.names().collect(Collectors.toSet());
    return layout.grid().rows().stream()
        .flatMap(
            row ->
                row.index() >= costs.top() && row.index() <= costs.bottom()
                    ? row.cells(costs.right() + 1, Limits.COLUMNS)
                    : row.cells())
        .filter(cell -> cell.isText() && Captions.titleIn(cell).isEmpty())
        .map(Cell::text)
        .filter(text -> !names.contains(text))
        .limit(MOST_NOTES);
  }
}
