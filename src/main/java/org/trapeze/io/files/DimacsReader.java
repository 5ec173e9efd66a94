package org.trapeze.io.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.io.ByteSource;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.TextSource;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.draft.WrittenCell;
import org.trapeze.io.draft.WrittenNetwork;
import org.trapeze.problem.Objective;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/**
 * Reads a minimum-cost flow problem in the format of the first DIMACS implementation challenge. A
 * node with a positive number is a source, one with a negative number a destination, and any other
 * a depot. The comments {@code c name 3 Hale} and {@code c title ...} give names.
 */
final class DimacsReader {
  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?m)^\\h*+p\\h++min\\h++\\d++\\h++\\d++\\h*+$");
  private static final Pattern NAME = Pattern.compile("c (?:name (\\d{1,7})|title) (.+)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final int HEAD = 1 << 16;

  private record Arc(
      int from,
      int to,
      WrittenCell cost,
      @Nullable WrittenCell capacity,
      @Nullable WrittenCell minimum) {}

  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, WrittenCell> amounts = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private int nodes = -1;
  private long declaredArcs;
  private int line;

  private DimacsReader() {}

  static boolean recognises(ByteSource bytes) throws IOException {
    return PROBLEM_LINE
        .matcher(
            new String(bytes.head(HEAD), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .replace("ï»¿", "")
                .replace("ÿþ", ""))
        .find();
  }

  static Imported read(TextSource text) throws IOException {
    DimacsReader reader = new DimacsReader();
    text.forEachLine(reader::take);
    return reader.network();
  }

  private FileException fault(String cause) {
    return new FileException("line " + line + ": " + cause);
  }

  private void take(String text) {
    line++;
    String[] words = text.strip().split("\\s+", 8);
    if (words[0].startsWith("c") || words[0].isEmpty()) {
      Matcher name = NAME.matcher(text);
      if (name.matches()
          && names.size() <= 3 * Limits.PLACES
          && text.length() <= Limits.TEXT_LENGTH) {
        names.put(
            name.group(1) == null ? 0 : Integer.parseInt(name.group(1)), name.group(2).strip());
      }
    } else if (words[0].equals("p") && nodes < 0 && PROBLEM_LINE.matcher(text).matches()) {
      if (words[2].length() > 9 || Integer.parseInt(words[2]) > 3 * Limits.PLACES) {
        throw Limits.exceeded(3L * Limits.PLACES, "places");
      }
      if (words[3].length() > 9 || Integer.parseInt(words[3]) > Limits.ROUTES) {
        throw Limits.exceeded(Limits.ROUTES, "routes");
      }
      nodes = Integer.parseInt(words[2]);
      declaredArcs = Integer.parseInt(words[3]);
    } else if (nodes >= 0 && words[0].equals("n") && words.length == 3) {
      WrittenCell earlier = amounts.put(node(words[1]), number(words[2]));
      if (earlier != null) {
        throw fault("the node " + words[1] + " is listed twice, first at " + earlier.address());
      }
    } else if (nodes >= 0 && words[0].equals("a") && words.length == 6) {
      takeArc(words);
    } else {
      throw fault(
          Excerpt.quoted(text.strip())
              + " is not "
              + (nodes < 0
                  ? "\"p min NODES ARCS\", which comes first"
                  : "\"n NODE SUPPLY\" or \"a FROM TO MINIMUM CAPACITY COST\""));
    }
  }

  private void takeArc(String[] words) {
    if (arcs.size() == declaredArcs) {
      throw fault("there are more arcs than the " + declaredArcs + " that the file declares");
    }
    boolean unlimited = words[4].equals("-1") || words[4].equalsIgnoreCase("inf");
    arcs.add(
        new Arc(
            node(words[1]),
            node(words[2]),
            number(words[5]),
            unlimited ? null : number(words[4]),
            words[3].equals("0") ? null : number(words[3])));
  }

  private int node(String word) {
    if (!word.matches("\\d{1,9}") || Integer.parseInt(word) < 1 || Integer.parseInt(word) > nodes) {
      throw fault(Excerpt.quoted(word) + " is not a node from 1 to " + nodes);
    }
    return Integer.parseInt(word);
  }

  private WrittenCell number(String word) {
    if (!NUMBER.matcher(word).matches()) {
      throw fault(Excerpt.quoted(word) + " is not a number");
    }
    return WrittenCell.ofNumber(word, line);
  }

  private String name(int node) {
    return names.getOrDefault(node, Integer.toString(node));
  }

  private Imported network() {
    if (arcs.size() != declaredArcs) {
      throw new FileException(
          "it declares " + Sentence.count(declaredArcs, "arc") + ", but has " + arcs.size());
    }
    WrittenNetwork network = new WrittenNetwork();
    BigDecimal excess = BigDecimal.ZERO;
    for (int node = 1; node <= nodes; node++) {
      WrittenCell amount = amounts.getOrDefault(node, WrittenCell.ofNumber("0", 0));
      String digits = amount.text().replaceAll("[\\[\\]]", "");
      double value = Double.parseDouble(digits);
      excess = Double.isFinite(value) ? excess.add(BigDecimal.valueOf(value)) : excess;
      network.place(
          value > 0 ? Places.Role.SOURCE : value < 0 ? Places.Role.DESTINATION : Places.Role.DEPOT,
          name(node),
          "node " + node,
          value == 0 ? null : WrittenCell.ofNumber(digits.replaceFirst("^[-+]", ""), amount.line()),
          null);
    }
    List<String> warnings = new ArrayList<>();
    if (excess.signum() != 0) {
      warnings.add(
          "its supplies and demands differ by "
              + excess.abs().stripTrailingZeros().toPlainString()
              + ", so the lesser total is shipped");
    }
    String summary = addRoutes(network);
    return network
        .read(names.getOrDefault(0, ""), Objective.COST, StoredOptions.DEFAULT, Dialect.TYPED)
        .summarised(summary)
        .warning(warnings);
  }

  /**
   * Two places have one route, so each further arc between them passes through a depot of its own.
   */
  private String addRoutes(WrittenNetwork network) {
    RouteEnds ends =
        new RouteEnds.Listed(
            arcs.stream().mapToInt(Arc::from).toArray(), arcs.stream().mapToInt(Arc::to).toArray());
    int detours = 0;
    for (int k = 0; k < arcs.size(); k++) {
      Arc arc = arcs.get(k);
      String end = name(arc.to);
      if (ends.find(arc.from, arc.to) != k || arc.from == arc.to) {
        end = "Arc " + (k + 1);
        network.place(Places.Role.DEPOT, end, arc.cost.address(), null, null);
        detours++;
      }
      network.route(name(arc.from), end, arc.cost, arc.capacity, arc.minimum);
      if (!end.equals(name(arc.to))) {
        network.route(end, name(arc.to), WrittenCell.ofNumber("0", arc.cost.line()), null, null);
      }
    }
    return detours == 0
        ? ""
        : "each arc that repeats another or ends where it starts passes through a depot of its own; there "
            + (detours == 1 ? "is 1" : "are " + detours);
  }
}
