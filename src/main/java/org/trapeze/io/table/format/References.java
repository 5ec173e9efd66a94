package org.trapeze.io.table.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.CellRange;

/** Finds the ranges that a formula refers to, by their addresses or by the workbook's names. */
final class References {
  private static final int LONGEST_FORMULA = 8192;
  private static final int MOST_INPUTS = 32;
  private static final String CELL = "(\\$?)([A-Z]{1,3}+)(\\$?)(\\d{1,7}+)";
  private static final Pattern CELLS = Pattern.compile(CELL);
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*+\"|(?<sheet>(?:'[^']*+')++!|[\\p{L}\\d_.]++!)?(?<word>[\\p{L}\\d_.$]++(?::[A-Z\\d$]++)?)(?<call>[(\\[])?");

  private final Map<String, String> names = new HashMap<>();

  /** Notes a name, which holds on one sheet, or on all if that is empty. */
  void define(String sheet, String name, String formula) {
    if (names.size() < WorkbookSize.MOST_PARTS && formula.length() <= LONGEST_FORMULA) {
      names.put(key(sheet, name), formula);
    }
  }

  private static String key(String sheet, String name) {
    return sheet + "!" + name.toLowerCase(Locale.ROOT);
  }

  /** Returns what a name of this sheet stands for, or empty text. */
  String definition(String sheet, String name) {
    return names.getOrDefault(key(sheet, name), names.getOrDefault(key("", name), ""));
  }

  /** Returns the ranges of a formula on this sheet. */
  List<CellRange> in(String formula, String sheet) {
    return in(formula, sheet, true).toList();
  }

  private Stream<CellRange> in(String formula, String sheet, boolean byName) {
    List<CellRange> ranges = new ArrayList<>();
    Matcher token = TOKEN.matcher(formula.length() > LONGEST_FORMULA ? "" : formula);
    while (token.find() && ranges.size() < MOST_INPUTS) {
      String word = token.group("word");
      if (word != null && token.group("call") == null) {
        if (word.contains(":") || CELLS.matcher(word).matches()) {
          CellRange.parse(token.group())
              .map(range -> range.sheet().isEmpty() ? range.on(sheet) : range)
              .ifPresent(ranges::add);
        } else if (byName) {
          in(definition(sheet, word), sheet, false).forEach(ranges::add);
        }
      }
    }
    return ranges.stream();
  }

  /** Returns a formula as it reads when it is filled so many rows down and columns right. */
  static String filled(String formula, int rows, int columns) {
    return TOKEN
        .matcher(formula)
        .replaceAll(token -> Matcher.quoteReplacement(filled(token, rows, columns)));
  }

  private static String filled(MatchResult token, int rows, int columns) {
    String word = token.group(2);
    if (word == null
        || token.group(3) != null
        || !CELLS.matcher(word.split(":", -1)[0]).matches()) {
      return token.group();
    }
    return Objects.toString(token.group(1), "")
        + CELLS.matcher(word).replaceAll(cell -> moved(cell, rows, columns));
  }

  /** A dollar sign keeps a column or a row in its place. */
  private static String moved(MatchResult cell, int rows, int columns) {
    int down = cell.group(3).isEmpty() ? rows : 0;
    int right = cell.group(1).isEmpty() ? columns : 0;
    return CellRange.parse(cell.group()).map(at -> at.shifted(down, right).toString()).orElse("");
  }
}
