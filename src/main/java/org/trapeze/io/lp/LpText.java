package org.trapeze.io.lp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trapeze.fuzzy.Decimals;

/**
 * A linear model in the CPLEX LP format, in the part of it that CBC, GLPK and other solvers all
 * read. Users' text goes into comments alone, where it is kept to one short line.
 */
final class LpText {
  /** Readers limit a line to some hundreds of characters. */
  private static final int TERMS_PER_LINE = 4;

  private static final int LONGEST_NAME = 40;

  private final StringBuilder head = new StringBuilder();
  private final StringBuilder objective = new StringBuilder();
  private final StringBuilder constraints = new StringBuilder();
  private final StringBuilder bounds = new StringBuilder();
  private final StringBuilder binaries = new StringBuilder();

  /** A weighted sum of variables. */
  static final class Sum {
    private final Map<String, Double> terms = new LinkedHashMap<>();

    Sum plus(double weight, String variable) {
      terms.merge(variable, weight, Double::sum);
      return this;
    }

    Sum plus(double weight, Sum other) {
      other.terms.forEach((variable, own) -> plus(weight * own, variable));
      return this;
    }

    /** A term of weight 0 is written only if there is no other, since no sum may be empty. */
    private String text() {
      StringBuilder text = new StringBuilder();
      List<String> shown =
          terms.keySet().stream()
              .filter(variable -> terms.getOrDefault(variable, 0.0) != 0)
              .toList();
      int count = 0;
      for (String variable : shown.isEmpty() ? terms.keySet().stream().limit(1).toList() : shown) {
        double weight = terms.getOrDefault(variable, 0.0);
        text.append(count > 0 && count % TERMS_PER_LINE == 0 ? "\n   " : "")
            .append(weight < 0 ? " - " : count > 0 ? " + " : " ");
        text.append(Math.abs(weight) == 1 ? "" : Decimals.exact(Math.abs(weight)) + " ")
            .append(variable);
        count++;
      }
      return text.toString();
    }
  }

  static Sum sum(double weight, String variable) {
    return new Sum().plus(weight, variable);
  }

  /** Returns a user's text as it may stand in a comment. */
  static String harmless(String text) {
    int[] kept =
        text.codePoints()
            .map(
                c ->
                    Character.isISOControl(c)
                            || Character.isWhitespace(c)
                            || Character.getType(c) == Character.SURROGATE
                        ? ' '
                        : c)
            .limit(LONGEST_NAME + 1)
            .toArray();
    return kept.length > LONGEST_NAME
        ? new String(kept, 0, LONGEST_NAME) + "..."
        : new String(kept, 0, kept.length);
  }

  void comment(String line) {
    head.append("\\ ").append(line).append('\n');
  }

  void optimise(boolean maximise, Sum sum) {
    objective.append((maximise ? "Maximize" : "Minimize") + "\n objective:" + sum.text() + "\n");
  }

  /** Takes "<=", ">=" or "=". Adding 0.0, here and to a bound, turns −0 into 0. */
  void require(String name, Sum sum, String relation, double value) {
    constraints.append(
        " " + name + ":" + sum.text() + " " + relation + " " + Decimals.exact(value + 0.0) + "\n");
  }

  void bound(String variable, double low, double high) {
    bounds.append(
        " " + Decimals.exact(low) + " <= " + variable + " <= " + Decimals.exact(high + 0.0) + "\n");
  }

  /** Declares a binary variable, and returns its name. */
  String binary(String variable) {
    binaries.append(' ').append(variable).append('\n');
    return variable;
  }

  void writeTo(OutputStream out) throws IOException {
    String text =
        head.toString()
            + objective
            + "Subject To\n"
            + constraints
            + "Bounds\n"
            + bounds
            + (binaries.isEmpty() ? "" : "Binaries\n" + binaries)
            + "End\n";
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
