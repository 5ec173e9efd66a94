package org.trapeze.io.table.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trapeze.io.table.grid.Grid;

/**
 * Puts the tokens of one run of lines into columns. Where the lines are padded so that their
 * numbers stand under each other, each token goes by where it stands. Otherwise tokens go by their
 * count: a header often lacks its corner, and a line of demands its name.
 */
final class SpacedColumns {
  /** So many lines under a header show its columns. */
  private static final int REACH = 10;

  private final List<List<Token>> lines;

  /** The line with the most numbers. */
  private final List<Token> widest;

  /** The start and the end of each column, or none if the lines are not aligned. */
  private final NavigableMap<Integer, Integer> spans = new TreeMap<>();

  private final Map<Integer, Integer> columnByStart = new HashMap<>();

  SpacedColumns(List<List<Token>> lines) {
    this.lines = lines;
    List<List<Token>> numbers = lines.stream().filter(SpacedNames::hasNumber).toList();
    widest = widestOf(numbers);
    numbers.forEach(line -> line.forEach(this::cover));
    spans.keySet().forEach(start -> columnByStart.put(start, columnByStart.size()));
    boolean padded = numbers.stream().anyMatch(line -> line.stream().anyMatch(Token::apart));
    boolean aligned =
        numbers.stream().allMatch(line -> byPosition(line).isPresent())
            && numbers.stream()
                .filter(line -> line.size() == widest.size())
                .allMatch(this::sharesMostColumns);
    if (!padded || !aligned) {
      spans.clear();
    }
  }

  /**
   * Returns whether a full line has the columns of the widest. With a fixed gap after each number,
   * it may not.
   */
  private boolean sharesMostColumns(List<Token> line) {
    int[] own = byPosition(line).orElseThrow();
    int[] reference = byPosition(widest).orElseThrow();
    return Arrays.equals(own, reference)
        || own[0] != reference[0]
        || line.get(0).kind() != widest.get(0).kind();
  }

  /** Widens the columns to hold the token, and joins those that it touches. */
  private void cover(Token token) {
    int start = token.start();
    int end = token.end();
    for (Map.Entry<Integer, Integer> span = spans.lowerEntry(end);
        span != null && span.getValue() > start;
        span = spans.lowerEntry(end)) {
      start = Math.min(start, span.getKey());
      end = Math.max(end, span.getValue());
      spans.remove(span.getKey());
    }
    spans.put(start, end);
  }

  void addTo(Grid.Builder grid, int firstRow) {
    for (int r = 0; r < lines.size(); r++) {
      List<Token> line = lines.get(r);
      if (!line.isEmpty()) {
        boolean numbers = SpacedNames.hasNumber(line) || line.stream().noneMatch(Token::isText);
        List<Token> reference = numbers ? widest : widestUnder(r);
        List<Token> cells = numbers ? line : withoutStrays(headerOrSentence(line, reference));
        int[] columns = columnsOf(cells, numbers, reference);
        for (int k = 0; k < cells.size(); k++) {
          grid.add(firstRow + r, columns[k], cells.get(k).text());
        }
      }
    }
  }

  /** A run may hold several tables, and a header belongs to the one right under it. */
  private List<Token> widestUnder(int header) {
    return widestOf(
        lines.subList(header + 1, lines.size()).stream()
            .limit(REACH)
            .filter(line -> !line.isEmpty())
            .takeWhile(SpacedNames::hasNumber)
            .toList());
  }

  private static List<Token> widestOf(List<List<Token>> lines) {
    return lines.stream()
        .max(Comparator.comparingLong(line -> line.stream().filter(Token::isValue).count()))
        .orElse(List.of());
  }

  private List<Token> headerOrSentence(List<Token> line, List<Token> under) {
    List<Token> words =
        SpacedNames.joined(line, (word, next) -> !next.apart() && next.text().startsWith("("));
    if (words.stream().skip(1).anyMatch(Token::apart)) {
      // One space parts two heads only where each has a column of its own under it.
      return SpacedNames.joined(
          words, (word, next) -> !next.apart() && byPosition(List.of(word, next)).isEmpty());
    }
    boolean fits =
        words.size() <= under.size()
            && words.size() >= under.size() - 2 * Math.min(1, SpacedNames.leadingWords(under));
    return (fits || byPosition(words).isPresent()) && !readsAsSentence(words)
        ? words
        : List.of(Token.whole(words));
  }

  /** Drops each word that stands over no numbers, so that the other heads keep their columns. */
  private List<Token> withoutStrays(List<Token> heads) {
    List<Token> placed =
        heads.stream().filter(head -> byPosition(List.of(head)).isPresent()).toList();
    boolean oneTable =
        spans.size() == widest.size()
            && SpacedNames.leadingWords(widest) + widest.stream().filter(Token::isValue).count()
                == widest.size();
    return !oneTable && !placed.isEmpty() && byPosition(placed).isPresent() ? placed : heads;
  }

  private static boolean readsAsSentence(List<Token> words) {
    String last = words.get(words.size() - 1).text();
    return last.endsWith(":")
        || (last.length() > 1 && last.endsWith("."))
        || (words.size() > 1
            && Character.isUpperCase(words.get(0).text().charAt(0))
            && words.stream().skip(1).filter(word -> word.text().matches("\\p{Ll}+")).count() * 2
                >= words.size());
  }

  private int[] columnsOf(List<Token> cells, boolean numbers, List<Token> reference) {
    Optional<int[]> placed = byPosition(cells);
    if (placed.isPresent() && isPlacedWithCare(cells, placed.get())) {
      return placed.get();
    }
    int missing = Math.max(0, reference.size() - cells.size());
    boolean named = cells.get(0).isText();
    boolean endsInLabel = numbers && !named && cells.get(cells.size() - 1).isText();
    boolean atMargin = numbers ? named : cells.size() == 1 && cells.get(0).start() == 0;
    int first =
        atMargin ? 0 : Math.min(missing, endsInLabel ? 1 : SpacedNames.leadingWords(reference));
    return IntStream.range(first, first + cells.size()).toArray();
  }

  /**
   * Returns whether a column is skipped only after a wide gap. After one space, that would be
   * chance.
   */
  private static boolean isPlacedWithCare(List<Token> cells, int[] columns) {
    return IntStream.range(1, cells.size())
        .allMatch(k -> cells.get(k).apart() || columns[k] == columns[k - 1] + 1);
  }

  /** Returns the column that each token overlaps most, if each has one to itself. */
  private Optional<int[]> byPosition(List<Token> cells) {
    int[] columns = new int[cells.size()];
    for (int k = 0; k < cells.size(); k++) {
      Token cell = cells.get(k);
      int most = 0;
      for (Map.Entry<Integer, Integer> span = spans.lowerEntry(cell.end());
          span != null && span.getValue() > cell.start();
          span = spans.lowerEntry(span.getKey())) {
        int overlap = Math.min(cell.end(), span.getValue()) - Math.max(cell.start(), span.getKey());
        if (overlap >= most) {
          most = overlap;
          columns[k] = columnByStart.getOrDefault(span.getKey(), 0);
        }
      }
      if (most == 0 || (k > 0 && columns[k] <= columns[k - 1])) {
        return Optional.empty();
      }
    }
    return Optional.of(columns);
  }
}
