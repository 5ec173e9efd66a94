package org.trapeze.io.draft;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** What a file or the clipboard held: a problem, or a table with cells to mend. */
public final class Imported {
  /** More lines than anyone reads, and few enough that a wholly wrong file fails quickly. */
  private static final int MOST_LISTED = 1000;

  /** What there is to say about the file. Each line begins with its place already. */
  private record Remarks(String place, String summary, List<String> warnings) {}

  private final Draft asWritten;
  private final DraftOrigin origin;
  private final ParsedDraft parsed;
  private final boolean statesObjective;
  private final Remarks remarks;

  /** Reads the cells of a draft as their origin suggests, and as the user has said. */
  public Imported(Draft asWritten, DraftOrigin origin, NotationChoices choices) {
    this.asWritten = asWritten;
    this.origin = origin;
    parsed = new ParsedDraft(asWritten, origin, choices);
    statesObjective = true;
    remarks = new Remarks("", "", parsed.warnings());
  }

  /**
   * Fills a draft that has its places and routes with a file's cells, and reads them. A cell that
   * the file lacks is blank, or 0 if it is a fixed term.
   *
   * @param ofRoutes the kinds of number that the file gives for any route
   */
  public static Imported of(
      Draft blank,
      Set<Field.Kind> ofRoutes,
      Function<Field, Optional<WrittenCell>> cell,
      Dialect dialect) {
    Draft draft = blank;
    for (Field.Kind kind : Field.Kind.values()) {
      String absent =
          kind == Field.Kind.FIXED_COST || kind == Field.Kind.FIXED_DENOMINATOR ? "0" : "";
      if (!kind.isOfRoute()
          || (ofRoutes.contains(kind) && (kind.isOptional() || blank.uses(kind)))) {
        draft = draft.withColumn(kind, f -> cell.apply(f).map(WrittenCell::text).orElse(absent));
      }
    }
    DraftOrigin origin =
        new DraftOrigin(
            dialect,
            field -> cell.apply(field).map(WrittenCell::stored).orElse(true),
            field -> cell.apply(field).map(WrittenCell::address).orElse(""));
    return new Imported(draft, origin, NotationChoices.NONE);
  }

  private Imported(Imported read, boolean statesObjective, Remarks remarks) {
    asWritten = read.asWritten;
    origin = read.origin;
    parsed = read.parsed;
    this.statesObjective = statesObjective;
    this.remarks = remarks;
  }

  /** Reads the same cells afresh as the user has said, if they have said anything. */
  public Imported reread(Optional<Objective> objective, NotationChoices choices) {
    if (objective.isEmpty() && choices.equals(NotationChoices.NONE)) {
      return this;
    }
    if (objective.isPresent() && asWritten.objective() == Objective.RATIO) {
      throw new FileException("it is a ratio problem, which --objective cannot change");
    }
    return new Imported(objective.map(asWritten::withObjective).orElse(asWritten), origin, choices);
  }

  /** Returns a copy with these warnings too, one line each. */
  public Imported warning(List<String> lines) {
    List<String> all = Stream.concat(lines.stream(), remarks.warnings.stream()).toList();
    return new Imported(this, statesObjective, new Remarks(remarks.place, remarks.summary, all));
  }

  /** Returns a copy with this line on how the table was read. */
  public Imported summarised(String line) {
    return new Imported(this, statesObjective, new Remarks(remarks.place, line, remarks.warnings));
  }

  /** Returns a copy whose objective is, or is not, more than the default. */
  public Imported stating(boolean objective) {
    return new Imported(this, objective, remarks);
  }

  /** Returns a copy whose messages begin with the place, such as a file's name. */
  public Imported within(String outer) {
    UnaryOperator<String> placed = line -> line.isEmpty() ? "" : outer + ": " + line;
    String place = remarks.place.isEmpty() ? outer : placed.apply(remarks.place);
    return new Imported(
        this,
        statesObjective,
        new Remarks(
            place, placed.apply(remarks.summary), remarks.warnings.stream().map(placed).toList()));
  }

  /** Returns the numbers and the bad cells, with their addresses in the file. */
  public ParsedDraft parsed() {
    return parsed;
  }

  /** Returns the line that says how the table was read, which is empty if nothing was inferred. */
  public String summary() {
    return remarks.summary;
  }

  /** Returns what was doubtful but did not stop the file from opening, one line each. */
  public List<String> warnings() {
    return remarks.warnings;
  }

  /**
   * Returns whether the objective was stated. A table with a blank corner only defaults to cost.
   */
  public boolean statesObjective() {
    return statesObjective;
  }

  /** Returns the balance rule and the levels that the file stores, or else the defaults. */
  public StoredOptions options() {
    return asWritten.options();
  }

  /**
   * Returns the problem.
   *
   * @throws FileException naming each doubt about the whole table once, and each other bad cell
   */
  public Problem problem() {
    return parsed.problem().orElseThrow(this::refusal);
  }

  private FileException refusal() {
    var refusal = new FileException(String.join("\n", parsed.messages(MOST_LISTED)));
    return remarks.place.isEmpty() ? refusal : refusal.within(remarks.place);
  }

  /**
   * Returns the table for editing. A cell that only its file could settle is rewritten in the
   * standard notation. A bad cell keeps its text, and stays bad away from the file.
   */
  public Draft draft() {
    return parsed.settled();
  }
}
