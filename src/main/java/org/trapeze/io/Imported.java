package org.trapeze.io;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.problem.Problem;

/** What a file or the clipboard held: a problem, or a table with cells to mend. */
public final class Imported {
  /** More lines than anyone reads, and few enough that a wholly wrong file fails quickly. */
  private static final int MOST_LISTED = 1000;

  private final Draft asWritten;
  private final Origin origin;
  private final DraftReading reading;
  private final String place;
  private final List<String> warnings;

  /** Reads the cells of a draft as their origin suggests. */
  public Imported(Draft asWritten, Origin origin) {
    this(asWritten, origin, new DraftReading(asWritten, origin), "", List.of());
  }

  private Imported(
      Draft asWritten, Origin origin, DraftReading reading, String place, List<String> warnings) {
    this.asWritten = asWritten;
    this.origin = origin;
    this.reading = reading;
    this.place = place;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns a copy with these warnings, one line each. */
  public Imported warning(List<String> lines) {
    return new Imported(asWritten, origin, reading, place, lines);
  }

  /** Returns a copy whose messages begin with the place, such as a file's name. */
  public Imported within(String outer) {
    List<String> lines = warnings.stream().map(line -> outer + ": " + line).toList();
    String whole = place.isEmpty() ? outer : outer + ": " + place;
    return new Imported(asWritten, origin, reading, whole, lines);
  }

  /** Returns the numbers and the bad cells, with their addresses in the file. */
  public DraftReading reading() {
    return reading;
  }

  /** Returns what was doubtful but did not stop the reading, one line each. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the problem.
   *
   * @throws FileException listing the bad cells
   */
  public Problem problem() {
    return reading.problem().orElseThrow(this::refusal);
  }

  private FileException refusal() {
    Stream<String> lines =
        reading.faults().limit(MOST_LISTED).mapToObj(reading::badCell).map(BadCell::message);
    long more = reading.faults().count() - MOST_LISTED;
    Stream<String> rest = more > 0 ? Stream.of(more + " more cells are bad") : Stream.empty();
    var refusal = new FileException(Stream.concat(lines, rest).collect(Collectors.joining("\n")));
    return place.isEmpty() ? refusal : refusal.within(place);
  }

  /**
   * Returns the table for editing. A cell that only its file could settle is rewritten in the
   * standard notation. A bad cell keeps its text, and stays bad away from the file.
   */
  public Draft draft() {
    Draft settled = asWritten.withTexts(this::settledText);
    if (reading.problem().isPresent()) {
      return settled;
    }
    DraftReading again = settled.read();
    return settled.withTexts(
        field ->
            settled.text(field)
                + (reading.isBad(field) && !again.isBad(field) ? Conventions.DOUBT : ""));
  }

  private String settledText(Field field) {
    String text = asWritten.text(field);
    return reading
        .number(field)
        .filter(number -> origin.stored().test(field) || !meansAlone(text, number))
        .map(Notation::print)
        .orElse(text);
  }

  private static boolean meansAlone(String text, FuzzyNumber number) {
    return Notation.standsAlone(text) && Notation.parse(text).equals(new Parsed.Value(number));
  }
}
