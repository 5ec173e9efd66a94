package org.trapeze.io.table.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.trapeze.io.table.grid.CellKind;

/** Puts together again the names and sentences that spaces have cut apart, in one run of lines. */
final class SpacedNames {
  private SpacedNames() {}

  static List<List<Token>> joined(List<List<Token>> lines) {
    Set<String> numbered = numberedWords(lines);
    BiPredicate<Token, Token> counts =
        (word, next) -> numbered.contains(word.text()) && !next.apart() && isCount(next);
    List<List<Token>> named =
        lines.stream()
            .map(line -> joined(line, counts))
            .map(line -> isSentence(line) ? List.of(Token.whole(line)) : line)
            .toList();
    Set<Integer> columnStarts = new HashSet<>();
    named.stream()
        .flatMap(List::stream)
        .filter(Token::apart)
        .map(Token::start)
        .forEach(columnStarts::add);
    // Two words before the numbers of every line are the ends of a route, and not one name.
    if (columnStarts.isEmpty()
        && named.stream()
            .filter(SpacedNames::hasNumber)
            .allMatch(line -> leadingWords(line) == 2)) {
      return named;
    }
    BiPredicate<Token, Token> oneName =
        (word, next) ->
            word.isText() && next.isText() && !next.apart() && !columnStarts.contains(next.start());
    return named.stream().map(line -> hasNumber(line) ? joined(line, oneName) : line).toList();
  }

  /** Joins each token to the one before it where the test says so. */
  static List<Token> joined(List<Token> line, BiPredicate<Token, Token> belongTogether) {
    List<Token> tokens = new ArrayList<>();
    int start = 0;
    for (int k = 1; k <= line.size(); k++) {
      if (k == line.size() || !belongTogether.test(line.get(k - 1), line.get(k))) {
        tokens.add(k == start + 1 ? line.get(start) : Token.whole(line.subList(start, k)));
        start = k;
      }
    }
    return tokens;
  }

  /** Finds the words that are followed by each of 1, 2 and so on, as in Plant 1 and Plant 2. */
  private static Set<String> numberedWords(List<List<Token>> lines) {
    Map<String, Set<Integer>> numbers = new HashMap<>();
    for (List<Token> line : lines) {
      for (int k = 1; k < line.size(); k++) {
        // In a list of routes, a name recurs with its cost as the last token of each line.
        boolean cost = k == 2 && line.size() == 3 && line.get(0).isText() && !line.get(1).apart();
        if (line.get(k - 1).isText() && isCount(line.get(k)) && !line.get(k).apart() && !cost) {
          numbers
              .computeIfAbsent(line.get(k - 1).text(), word -> new HashSet<>())
              .add(Integer.parseInt(line.get(k).text()));
        }
      }
    }
    numbers.values().removeIf(seen -> seen.size() < 2 || Collections.max(seen) > seen.size());
    return numbers.keySet();
  }

  private static boolean isCount(Token token) {
    return token.text().length() < 7
        && !token.text().isEmpty()
        && token.text().chars().allMatch(c -> c >= '0' && c <= '9');
  }

  static boolean hasNumber(List<Token> line) {
    return line.stream().anyMatch(token -> token.kind() == CellKind.NUMBER);
  }

  static int leadingWords(List<Token> line) {
    return (int) line.stream().takeWhile(Token::isText).count();
  }

  /** A sentence has words on both sides of a number, and more words than numbers. */
  private static boolean isSentence(List<Token> line) {
    long words = line.stream().filter(Token::isText).count();
    return hasNumber(line)
        && leadingWords(line) > 0
        && words > leadingWords(line)
        && 2 * words > line.size()
        && line.stream().skip(1).noneMatch(Token::apart);
  }
}
