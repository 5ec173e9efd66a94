package org.trapeze.io.table.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises a header whose names each stand over the corners of one number: a name with blanks
 * after it or around it, as a merged cell leaves; a name repeated, perhaps with a count; or heads
 * such as "Cost low", "Cost mode" and "Cost high".
 *
 * @param groups the first column of each number that is spread, and how many columns it takes
 * @param names what each of those groups is called
 */
record CornerHeader(NavigableMap<Integer, Integer> groups, Map<Integer, String> names) {

  private static final Pattern COUNTED =
      Pattern.compile("(.*?\\p{L}.*?)(?:[ _.(-]+[a-h]|[ _.(-]*(?<!\\d)[1-8])\\)?");
  private static final List<Pattern> CORNER_WORDS =
      Stream.of(
              "l|lo|lb|low|lower|lowest|min|minimum|left",
              "m|mid|middle|mode|modal|most likely|likely|peak|medium|mean|centre|center",
              "u|h|r|hi|ub|high|upper|highest|max|maximum|right")
          .map(
              words ->
                  Pattern.compile(
                      "(?i)[ _(-]*+(?<![\\p{L}\\d])(" + words + ")(?![\\p{L}\\d])[ _).-]*"))
          .toList();

  /** Returns the groups that names and blanks mark over a row of numbers, if they are regular. */
  static Optional<CornerHeader> bySpacing(Row header, Row data) {
    List<Cell> numbers = data.cells().filter(Cell::isValue).toList();
    int first = numbers.get(0).column();
    int end = numbers.get(numbers.size() - 1).column() + 1;
    if (numbers.stream().anyMatch(cell -> Brackets.areOpen(cell.text().substring(0, 1)))) {
      return Optional.empty();
    }
    List<Cell> heads = new ArrayList<>();
    header
        .cells(first, end - 1)
        .filter(cell -> !cell.text().startsWith("Unnamed: "))
        .forEach(
            cell -> {
              if (heads.isEmpty() || !stem(header.cell(cell.column() - 1)).equals(stem(cell))) {
                heads.add(cell);
              }
            });
    if (heads.size() < 2 || heads.get(0).column() > first + 1) {
      return Optional.empty();
    }
    boolean allHeaded = header.cells(first, end - 1).count() == end - first;
    boolean centred = heads.get(0).column() > first;
    CornerHeader found = new CornerHeader(new TreeMap<>(), new HashMap<>());
    int start = first;
    for (int k = 0; k < heads.size(); k++) {
      int head = heads.get(k).column();
      int next =
          centred
              ? (head == start ? start + 1 : start + 3)
              : k + 1 < heads.size() ? heads.get(k + 1).column() : end;
      if (head != start + (centred && next > start + 1 ? 1 : 0)) {
        return Optional.empty();
      }
      // Beside D1 to D8, the head D9 shows that the digits count places.
      if (next == start + 1 && allHeaded && Label.margin(heads.get(k).text(), false).isEmpty()) {
        return Optional.empty();
      }
      found.addGroup(
          start,
          filledWidth(data, start, next),
          header.cells(start, next - 1).count() > 1 ? stem(heads.get(k)) : heads.get(k).text());
      start = next;
    }
    boolean regular =
        found.groups.size() > 1
            && Set.copyOf(found.groups.values()).size() == 1
            && found.width() <= Cell.LARGEST_SPAN;
    return regular && found.names.values().stream().noneMatch(Label.SHIPMENTS::occursIn)
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Returns a head without the letter or digit that counts its corners, as in "Graz b". */
  private static String stem(Cell head) {
    Matcher counted = COUNTED.matcher(head.text());
    return head.text().length() < 100 && counted.matches() ? counted.group(1) : head.text();
  }

  /** An empty column may part two groups, and a closed route fills only its group's first cell. */
  private static int filledWidth(Row data, int start, int next) {
    int width = next - start;
    if (data.cells(start, next - 1).anyMatch(Cell::isText)) {
      return 1;
    }
    boolean closed =
        data.cell(start).isValue() && data.cells(start, next - 1).noneMatch(Cell::isNumber);
    while (width > 1 && !closed && !data.cell(start + width - 1).isValue()) {
      width--;
    }
    return width;
  }

  /** Returns the groups whose heads differ only in words such as low, mode and high. */
  static Optional<CornerHeader> byWords(Row header) {
    CornerHeader found = new CornerHeader(new TreeMap<>(), new HashMap<>());
    for (int k = 0; k + 1 < header.size(); k++) {
      Cell low = header.filled(k);
      Optional<String> name = without(low, 0);
      if (name.isPresent()) {
        boolean three = name.equals(without(header.cell(low.column() + 1), 1));
        if (name.equals(without(header.cell(low.column() + (three ? 2 : 1)), 2))) {
          found.addGroup(low.column(), three ? 3 : 2, name.get());
        }
      }
    }
    if (found.groups.size() != 1) {
      return Optional.of(found).filter(some -> !some.groups.isEmpty());
    }
    // Lower and Upper Austria are two places, and so may Low and High be, outside a list.
    String name = found.names.values().iterator().next();
    boolean labelled = Label.margin(name, false).isPresent() || Label.namesRates(name);
    boolean routes =
        header.cells().anyMatch(head -> Label.TO.is(head.text()))
            && header.cells().anyMatch(head -> Label.FROM.is(head.text()));
    boolean alone =
        header.size() <= found.width() + 2
            && found.groups.firstKey() + found.width() > header.last().column();
    if (routes && found.areLimits(header, name)) {
      return Optional.empty();
    }
    return labelled || (name.isEmpty() && (routes || (alone && found.width() > 2)))
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Beside a route's cost, a least and a greatest amount are its minimum and its capacity. */
  private boolean areLimits(Row header, String name) {
    Predicate<String> ofRoutes =
        head -> Label.margin(head, false).isEmpty() || Label.CAPACITY.occursIn(head);
    String low = header.text(groups.firstKey());
    return width() == 2
        && !Label.namesRates(name)
        && ofRoutes.test(name)
        && Label.limit(low).or(() -> Label.limitAmong(low, header.cells().toList())).isPresent()
        && header.cells().map(Cell::text).filter(ofRoutes).count() > 4;
  }

  private static Optional<String> without(Cell head, int corner) {
    String text = head.text();
    Matcher word =
        CORNER_WORDS
            .get(corner)
            .matcher(
                text.length() > 100
                        || (!text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1)))
                    ? ""
                    : text);
    return word.find() ? Optional.of(word.replaceFirst(" ").strip()) : Optional.empty();
  }

  private void addGroup(int start, int width, String name) {
    if (width > 1) {
      groups.put(start, width);
      names.put(start, name);
    }
  }

  int width() {
    return groups.firstEntry().getValue();
  }
}
