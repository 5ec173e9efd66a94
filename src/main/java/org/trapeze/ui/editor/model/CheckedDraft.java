package org.trapeze.ui.editor.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.draft.BadCell;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.ParsedDraft;
import org.trapeze.io.draft.TableDoubt;
import org.trapeze.problem.Problem;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.Sentence;

/** A draft whose cells have been parsed: its problem, or else what is wrong with it. */
public final class CheckedDraft {
  private final Draft draft;
  private final ParsedDraft parsed;
  private final Map<Field, BadCell> badCells = new LinkedHashMap<>();

  CheckedDraft(Draft draft) {
    this(draft, draft.read());
  }

  private CheckedDraft(Draft draft, ParsedDraft parsed) {
    this.draft = draft;
    this.parsed = parsed;
    parsed.badCells().forEach(bad -> badCells.put(bad.field(), bad));
  }

  /** Checks a changed draft. If only the options have changed, no cell is parsed again. */
  CheckedDraft changedTo(Draft other) {
    if (other.equals(draft)) {
      return this;
    }
    return other.withOptions(draft.options()).equals(draft)
        ? new CheckedDraft(other, parsed)
        : new CheckedDraft(other);
  }

  /**
   * Rewrites each bad cell that the answers settle. Good cells stay, since they may be the
   * rewritten ones of an earlier answer.
   */
  static Draft withDoubtsSettled(Draft draft, NotationChoices answers) {
    List<BadCell> bad = answers.equals(NotationChoices.NONE) ? List.of() : draft.read().badCells();
    if (bad.isEmpty()) {
      return draft;
    }
    Draft settled = draft.read(answers).settled();
    DraftEdit edit = new DraftEdit(draft);
    bad.forEach(cell -> edit.set(cell.field(), settled.text(cell.field())));
    return edit.draft();
  }

  /** Returns the first question whose answer would settle bad cells, all at once. */
  public Optional<TableDoubt> doubt() {
    return parsed.doubts().stream().findFirst();
  }

  /** Returns the cells as they were typed. */
  public Draft draft() {
    return draft;
  }

  /** Returns the problem, if every cell is good. */
  public Optional<Problem> problem() {
    return parsed.problem();
  }

  /** Returns what was typed but is no part of the problem, and so is not saved with it. */
  public List<String> losses() {
    return problem().isPresent() ? parsed.losses() : List.of();
  }

  /** Says what stands between the draft and a problem, such as "Mend the marked cell". */
  public String whatIsMissing() {
    if (parsed.refusal().isPresent()) {
      return "Mend the fault that is named under the grid";
    }
    long empty = badCells.values().stream().filter(bad -> bad.text().isBlank()).count();
    long wrong = badCells.size() - empty;
    List<String> steps = new ArrayList<>();
    if (wrong > 0) {
      steps.add("mend the " + (wrong == 1 ? "marked cell" : Sentence.count(wrong, "marked cell")));
    }
    if (empty > 0) {
      steps.add("fill in the " + (empty == 1 ? "empty cell" : Sentence.count(empty, "empty cell")));
    }
    return Sentence.capitalised(String.join(" and ", steps));
  }

  /**
   * Says where the first wrongly typed cell is and why, or why good cells make no problem, or
   * nothing.
   */
  public String firstMistake() {
    return badCells.values().stream()
        .filter(bad -> !bad.text().isBlank())
        .map(bad -> Sentence.of(bad.address() + ": " + bad.cause()))
        .findFirst()
        .or(() -> parsed.refusal().map(Sentence::of))
        .orElse("");
  }

  public Optional<FuzzyNumber> number(Field field) {
    return parsed.number(field);
  }

  public Optional<BadCell> fault(Field field) {
    return Optional.ofNullable(badCells.get(field));
  }

  /** Returns whether a cost forbids its route. */
  public boolean isForbidden(Field cost) {
    return number(cost).isEmpty() && fault(cost).isEmpty();
  }

  public boolean hasBadCells() {
    return !badCells.isEmpty();
  }

  /** Says why a field cannot hold the number, if it cannot. */
  public Optional<String> misfit(Field field, FuzzyNumber number) {
    return parsed.misfit(field, number);
  }

  /** Returns the bad fields in the order of the table. */
  public List<Field> badFields() {
    return List.copyOf(badCells.keySet());
  }

  /**
   * Returns the source that stands for unmet demand, whose costs earlier releases used as
   * penalties, or −1 if there is none.
   */
  public int penaltySource() {
    return draft.sources().size() > 1 ? draft.sources().indexOf(LeftOver.PENALTY_SOURCE) : -1;
  }
}
