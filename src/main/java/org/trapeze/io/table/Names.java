package org.trapeze.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;

/**
 * The names that stand beside a line of numbers, one for each.
 *
 * @param texts the names, of which a few may be empty
 * @param adjacent whether no other numbers lie between them and the line
 * @param numeric whether they are numbers, and so perhaps no names at all
 */
public record Names(List<String> texts, boolean adjacent, boolean numeric) {
  private static final int MOST_TRIED = 8;

  /**
   * Returns the lines above or to the left of this one that could name its cells, nearest first.
   */
  public static List<Names> beside(CellLine line, Predicate<CellLine> isData) {
    List<Names> found = new ArrayList<>();
    boolean adjacent = true;
    int tried = 0;
    Iterator<Cell> before = line.direction().across().before(line.cell(0)).iterator();
    while (before.hasNext() && tried < MOST_TRIED) {
      // Other numbers are crossed, as the costs are between a supply and its name. Only the
      // first of them can be codes of places, and beyond them every name must be filled.
      Cell first = before.next();
      CellLine other = line.shiftedTo(line.direction().lineOf(first));
      if (first.isNumber()) {
        if (adjacent && areWhole(other) && !isData.test(other)) {
          found.add(new Names(other.texts(), true, true));
        }
        adjacent = false;
      } else if (first.kind() != CellKind.SIGN && (adjacent || !first.isEmpty())) {
        boolean names = areNames(other, adjacent);
        if (names) {
          found.add(new Names(other.texts(), adjacent, false));
        }
        adjacent &= names || !first.isValue();
        tried += names || !first.isValue() ? 1 : 0;
      }
    }
    return found;
  }

  private static boolean areWhole(CellLine line) {
    Set<String> seen = new HashSet<>();
    return line.cells()
        .map(Cell::text)
        .allMatch(
            text -> !text.isEmpty() && text.chars().allMatch(Character::isDigit) && seen.add(text));
  }

  /** A caption fills few of the cells, and a unit fills them all alike. */
  private static boolean areNames(CellLine line, boolean adjacent) {
    if (line.cell(0).kind() == CellKind.PLACEHOLDER && line.cells().noneMatch(Cell::isText)) {
      return false;
    }
    long filled = line.cells().filter(cell -> !cell.isEmpty()).count();
    long words =
        line.cells()
            .filter(
                cell ->
                    cell.isText()
                        || (cell.kind() == CellKind.PLACEHOLDER
                            && Character.isLetter(cell.text().charAt(0))))
            .count();
    return 2 * words > line.size()
        && (adjacent || filled == line.size())
        && (line.size() == 1 || line.cells().map(Cell::text).distinct().limit(2).count() == 2);
  }

  /** Returns what two spellings of one name share: no case, spaces, width or final full stop. */
  public static String key(String name) {
    if (isPlain(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    int length = composed.length() - (composed.length() > 1 && composed.endsWith(".") ? 1 : 0);
    StringBuilder key = new StringBuilder(length);
    for (int at = 0; at < length; at++) {
      char c = composed.charAt(at);
      if (!PlainCharacters.isBlank(c) && Character.getType(c) != Character.FORMAT) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Most names are ASCII, with no space or full stop. */
  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) <= '.' || name.charAt(at) > 'z') {
        return false;
      }
    }
    return true;
  }

  /** Returns where each name first stands, by its key. */
  public static Map<String, Integer> positions(List<String> names) {
    Map<String, Integer> positions = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      if (!names.get(k).isEmpty()) {
        positions.putIfAbsent(key(names.get(k)), k);
      }
    }
    return positions;
  }

  /** Returns whether the two have a name in common. */
  static boolean meet(List<String> these, List<String> those) {
    return !Collections.disjoint(positions(these).keySet(), positions(those).keySet());
  }
}
