package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.Entry;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Sentence;

/**
 * A report as people read it, before it is set as plain text or as LaTeX.
 *
 * @param heading the lines at the top
 * @param sections the tables
 */
record Page(List<String> heading, List<Section> sections) {
  /** Follows a number that is not proven. */
  static final String UNPROVEN = "*";

  /**
   * One table. It may have no rows, and then only its title and notes are shown.
   *
   * @param title what it shows
   * @param header the names of its columns
   * @param rows its cells
   * @param notes the lines under it
   */
  record Section(String title, List<String> header, List<List<Entry>> rows, List<String> notes) {
    static Section of(String title, String note) {
      return new Section(title, List.of(), List.of(), List.of(note));
    }

    /** Returns the columns in which some row has text. */
    int[] filledColumns() {
      return IntStream.range(0, header.size())
          .filter(c -> rows.stream().anyMatch(row -> !row.get(c).text().isEmpty()))
          .toArray();
    }

    boolean isNumeric(int column) {
      return rows.stream().anyMatch(row -> row.get(column).kind() == Entry.Kind.NUMBER);
    }
  }

  static Entry number(double value) {
    return number(value, true);
  }

  static Entry number(double value, boolean proven) {
    return new Entry(Entry.Kind.NUMBER, marked(PAGE.number(value), proven));
  }

  static String marked(String text, boolean proven) {
    return proven ? text : text + UNPROVEN;
  }

  /** Starts with the problem's name, its size, and further facts. */
  static Page of(Problem problem, String facts, List<Section> sections) {
    String size =
        Sentence.count(problem.sources().size(), "source")
            + ", "
            + Sentence.count(problem.destinations().size(), "destination");
    return new Page(
        Stream.of(problem.name(), size + facts).filter(line -> !line.isBlank()).toList(), sections);
  }
}
