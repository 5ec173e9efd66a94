package org.trapeze.fuzzy.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Splits a cell into its lists of numbers, by recursive descent through its brackets and keywords.
 */
final class CellGrammar {
  /** Stands for a comma with no space after it, which may also be a decimal mark. */
  private static final char TIGHT_COMMA = 'c';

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
  private boolean atCloser() {
    return in.atEnd() || CLOSERS.indexOf(in.peek(0)) >= 0;
  }

  private List<NumberList> content(int depth) throws CellSyntaxException {
    in.take(' ');
    if (!atGroup()) {
      return lists(depth);
    }
    List<NumberList> parts = new ArrayList<>();
    boolean more = true;
    while (more) {
      parts.addAll(atGroup() ? group(depth + 1) : lists(depth));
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
      throw atCloser()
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

  /**
   * Reads up to the next closing bracket, inside so many pairs of brackets: a range, a value ± a
   * spread, or lists parted by semicolons.
   */
  private List<NumberList> lists(int depth) throws CellSyntaxException {
    BigDecimal first = in.number();
    boolean spaced = in.take(' ');
    if (in.take('±') || in.take("+/-") || in.take("+-")) {
      return List.of(spreadAbout(first));
    }
    // In "-5 -3" the second dash is a sign; in "10-14" and "10 - 14" it joins a range.
    boolean sign = spaced && in.peek(1) != ' ';
    if (in.take("...")
        || in.take("..")
        || in.take("to")
        || in.take('~')
        || (!sign && in.take('-'))) {
      in.take(' ');
      return List.of(part(List.of(first, in.number())));
    }
    List<BigDecimal> values = new ArrayList<>(List.of(first));
    StringBuilder separators = new StringBuilder();
    while (!atCloser()) {
      separators.append(separator(spaced));
      values.add(in.number());
      spaced = in.take(' ');
    }
    return split(values, separators.toString(), depth);
  }

  private NumberList spreadAbout(BigDecimal centre) throws CellSyntaxException {
    in.take(' ');
    BigDecimal spread = in.number();
    NumberScanner.inRange(centre);
    NumberScanner.inRange(spread);
    if (spread.signum() < 0) {
      throw new CellSyntaxException("the spread after ± cannot be negative");
    }
    if (in.take('%') || in.take(" %")) {
      spread = centre.abs().multiply(spread).movePointLeft(2);
    }
    MathContext digits = MathContext.DECIMAL128;
    return part(List.of(centre.subtract(spread, digits), centre.add(spread, digits)));
  }

  private char separator(boolean spaced) throws CellSyntaxException {
    if (in.take(';')) {
      in.take(' ');
      return ';';
    }
    if (in.take(',')) {
      return in.take(' ') ? ',' : TIGHT_COMMA;
    }
    if (!spaced) {
      throw in.unexpected();
    }
    return ' ';
  }

  private List<NumberList> split(List<BigDecimal> values, String separators, int depth)
      throws CellSyntaxException {
    String others = separators.replace(";", "");
    boolean spaces = others.contains(" ");
    if (spaces && !others.isBlank()) {
      throw new CellSyntaxException(
          "its corners are parted by commas in one place and spaces in another");
    }
    int semicolons = separators.length() - others.length();
    boolean loose = spaces || others.indexOf(TIGHT_COMMA) >= 0;
    // Outside brackets, and in (1,5; 2,5), such separators could also lie within numbers.
    if (loose && (depth == 0 || (semicolons == 1 && values.size() == 4))) {
      in.hints.add(spaces ? NumberFormatHint.SPACE_LIST : NumberFormatHint.COMMA_LIST);
      if (values.size() == 2 * (semicolons + 1)) {
        in.hints.add(NumberFormatHint.PAIR);
      }
    }
    boolean tight = others.indexOf(TIGHT_COMMA) >= 0;
    // (1,5, 6,7, 8,9) is more likely three decimals than six corners.
    if (tight && values.size() > 4 && semicolons == 0 && others.contains(",")) {
      in.hints.add(NumberFormatHint.UNEVEN_LIST);
    }
    // Semicolons part lists in (1, 2, 3; 0.8), but the corners of one list in (1; 4; 9).
    if (semicolons == 0 || others.isEmpty()) {
      return List.of(part(values));
    }
    List<NumberList> parts = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= values.size(); end++) {
      if (end == values.size() || separators.charAt(end - 1) == ';') {
        parts.add(part(values.subList(start, end)));
        start = end;
      }
    }
    // (0,5; 1) is an interval with a decimal comma, and not the interval [0, 5] of height 1.
    if (separators.startsWith(TIGHT_COMMA + ";")
        && parts.stream().anyMatch(part -> part.size() == 1)
        && !in.hints.contains(NumberFormatHint.DECIMAL_POINT)) {
      throw new CellSyntaxException(NumberAssembler.TWO_LISTS);
    }
    return parts;
  }

  private static NumberList part(List<BigDecimal> values) throws CellSyntaxException {
    double[] corners = new double[values.size()];
    for (int k = 0; k < corners.length; k++) {
      corners[k] = NumberScanner.inRange(values.get(k));
    }
    return NumberList.bare(corners);
  }
}
