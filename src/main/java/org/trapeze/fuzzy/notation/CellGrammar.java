package org.trapeze.fuzzy.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Reads the brackets, keywords and polylines of a cell into its parts. */
final class CellGrammar {
  private static final String OPENERS = "([<{";
  private static final String CLOSERS = ")]>}";
  private static final int DEEPEST = 3;
  private static final List<NumberList.Kind> KEYWORDS =
      List.of(NumberList.Kind.PENT, NumberList.Kind.HEX, NumberList.Kind.OCT, NumberList.Kind.LR);
  private static final List<String> SPREAD_SUFFIXES = List.of("LR", "_LR", "_{LR}");

  private final NumberScanner in;

  private CellGrammar(NumberScanner in) {
    this.in = in;
  }

  /** Reads text that is already in plain characters. */
  static Parse read(String text, Punctuation punctuation, NotationChoices choices)
      throws CellSyntaxException {
    NumberScanner in = new NumberScanner(text, punctuation);
    List<NumberList> parts = new CellGrammar(in).content(0);
    if (!in.atEnd()) {
      throw in.unexpected();
    }
    Parsed outcome = NumberAssembler.read(parts, choices);
    if (parts.get(0).size() == 1 && text.indexOf('(') >= 0) {
      in.hints.add(NumberFormatHint.ACCOUNTING);
    }
    return new Parse(parts, outcome, in.hints);
  }

  /** Returns whether a closing bracket, or the end of the cell, comes next. */
  static boolean atCloser(NumberScanner in) {
    return in.atEnd() || CLOSERS.indexOf(in.peek(0)) >= 0;
  }

  private List<NumberList> content(int depth) throws CellSyntaxException {
    in.take(' ');
    if (!atGroup()) {
      return new ListGrammar(in).lists(depth);
    }
    List<NumberList> parts = new ArrayList<>();
    boolean more = true;
    while (more) {
      parts.addAll(atGroup() ? group(depth + 1) : new ListGrammar(in).lists(depth));
      in.take(' ');
      more = in.take(',') || in.take(';');
      in.take(' ');
      more |= atGroup();
    }
    return parts;
  }

  private boolean atGroup() {
    return OPENERS.indexOf(in.peek(0)) >= 0 || keyword().isPresent();
  }

  private Optional<NumberList.Kind> keyword() {
    if (!Character.isLetter(in.peek(0))) {
      return Optional.empty();
    }
    return KEYWORDS.stream()
        .filter(kind -> in.sees(kind.keyword() + "(") || in.sees(kind.keyword() + " ("))
        .findFirst();
  }

  /** Reads a pair of brackets, with the keyword before it or the LR after it. */
  private List<NumberList> group(int depth) throws CellSyntaxException {
    Optional<NumberList.Kind> keyword = keyword();
    if (keyword.isPresent()) {
      in.takeIgnoringCase(keyword.get().keyword());
      in.take(' ');
    }
    List<NumberList> parts = new ArrayList<>(bracketed(depth));
    in.take(' ');
    NumberList.Kind kind =
        keyword.orElseGet(() -> takeSpreadSuffix() ? NumberList.Kind.LR : NumberList.Kind.BARE);
    for (int k = 0; k < parts.size(); k++) {
      // After the first list, one of one or two numbers holds degrees.
      if (parts.get(k).isBare() && (k == 0 || parts.get(k).size() > 2)) {
        parts.set(k, new NumberList(kind, parts.get(k).values));
      }
    }
    return parts;
  }

  /** Takes an LR after a bracket, unless it is the keyword of the next bracket. */
  private boolean takeSpreadSuffix() {
    return !in.atEnd() && !atGroup() && SPREAD_SUFFIXES.stream().anyMatch(in::takeIgnoringCase);
  }

  private List<NumberList> bracketed(int depth) throws CellSyntaxException {
    if (depth > DEEPEST) {
      throw new CellSyntaxException("its brackets are nested too deeply");
    }
    char closer = CLOSERS.charAt(OPENERS.indexOf(in.peek(0)));
    in.take(in.peek(0));
    List<NumberList> parts = closer == '}' && atPolyline() ? List.of(polyline()) : content(depth);
    in.take(' ');
    if (!in.take(closer)) {
      throw atCloser(in)
          ? new CellSyntaxException("a closing \"" + closer + "\" is missing")
          : in.unexpected();
    }
    return parts;
  }

  /** Returns whether a colon comes before the next bracket. */
  private boolean atPolyline() {
    int ahead = 0;
    while ((OPENERS + CLOSERS + ':' + NumberScanner.END).indexOf(in.peek(ahead)) < 0) {
      ahead++;
    }
    return in.peek(ahead) == ':';
  }

  private NumberList polyline() throws CellSyntaxException {
    DoubleStream.Builder values = DoubleStream.builder();
    boolean more = true;
    while (more) {
      values.add(spacedNumber());
      if (!in.take(':')) {
        throw new CellSyntaxException(
            "each corner of a polyline needs a colon and a degree, as in {5: 0, 16: 1, 26: 0}");
      }
      values.add(spacedNumber());
      more = in.take(',') || in.take(';');
    }
    return new NumberList(NumberList.Kind.POLYLINE, values.build().toArray());
  }

  private double spacedNumber() throws CellSyntaxException {
    in.take(' ');
    double value = NumberScanner.inRange(in.number());
    in.take(' ');
    return value;
  }
}
