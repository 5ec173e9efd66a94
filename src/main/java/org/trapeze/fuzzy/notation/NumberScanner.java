package org.trapeze.fuzzy.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.Set;

/** Walks along a cell, taking real numbers under one punctuation and noting the hints it meets. */
final class NumberScanner {
  static final char END = '\uFFFF';

  private static final int LONGEST_NUMBER = 100;

  /** A double holds every whole number of so many digits. */
  static final int LONGEST_WHOLE = 15;

  private static final int LONGEST_EXPONENT = 5;

  /** Far beyond real data, and small enough that sums of products stay finite and distinct. */
  private static final double LARGEST = 1e100;

  private static final double SMALLEST = 1e-100;

  final Set<NumberFormatHint> hints = EnumSet.noneOf(NumberFormatHint.class);
  private final String text;
  private final Punctuation punctuation;
  private int at;

  NumberScanner(String text, Punctuation punctuation) {
    this.text = text;
    this.punctuation = punctuation;
  }

  /** Returns the character so far ahead of the next one, or {@link #END}. */
  char peek(int ahead) {
    int index = at + ahead;
    return index >= 0 && index < text.length() ? text.charAt(index) : END;
  }

  private boolean digitAt(int ahead) {
    return PlainCharacters.isDigit(text, at + ahead);
  }

  boolean atEnd() {
    return at == text.length();
  }

  boolean take(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  /** Returns whether the word comes next, in either letter case. */
  boolean sees(String word) {
    return text.regionMatches(true, at, word, 0, word.length());
  }

  /** Takes the word, in either letter case. */
  boolean takeIgnoringCase(String word) {
    boolean found = sees(word);
    at += found ? word.length() : 0;
    return found;
  }

  boolean take(char c) {
    boolean found = !atEnd() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  CellSyntaxException unexpected() {
    if (atEnd()) {
      return new CellSyntaxException("a number is missing at the end");
    }
    return new CellSyntaxException(
        at == 0
            ? "it is not a number such as 12, [10, 14] or (1, 4, 9)"
            : "\"" + Character.toString(text.codePointAt(at)) + "\" does not belong in a number");
  }

  /** Takes a decimal number or a fraction, with any sign and currency symbol. */
  BigDecimal number() throws CellSyntaxException {
    skipCurrency();
    boolean negative = take('-');
    if (negative || take('+')) {
      take(' ');
      skipCurrency();
    }
    BigDecimal value = unsigned();
    if (take('/') || take(" / ")) {
      BigDecimal divisor = unsigned();
      if (divisor.signum() == 0) {
        throw new CellSyntaxException("a fraction cannot divide by 0");
      }
      value = value.divide(divisor, MathContext.DECIMAL128);
    }
    if (isCurrency(peek(0)) || (peek(0) == ' ' && isCurrency(peek(1)) && !digitAt(2))) {
      take(' ');
      at++;
    }
    return negative ? value.negate() : value;
  }

  /** Returns the nearest double, unless it is beyond the limits. */
  static double inRange(BigDecimal value) throws CellSyntaxException {
    double size = Math.abs(value.doubleValue());
    if (size > LARGEST) {
      throw new CellSyntaxException("it is beyond the limit of 1e100; write M to forbid a route");
    }
    if (size < SMALLEST && value.signum() != 0) {
      throw new CellSyntaxException("it is closer to 0 than the limit of 1e-100");
    }
    return Math.copySign(size, value.signum());
  }

  private static boolean isCurrency(char c) {
    return c < 0x80 ? c == '$' : Character.getType(c) == Character.CURRENCY_SYMBOL;
  }

  private void skipCurrency() {
    if (isCurrency(peek(0))) {
      at++;
      take(' ');
    }
  }

  private BigDecimal unsigned() throws CellSyntaxException {
    if (peek(0) == '0' && digitAt(1) && digitAt(-2) && ", -".indexOf(peek(-1)) >= 0) {
      throw new CellSyntaxException("a corner starts with a needless 0");
    }
    // Most numbers are a few digits that nothing continues, and need no text of their own.
    int end = at;
    long whole = 0;
    for (; end < at + LONGEST_WHOLE && PlainCharacters.isDigit(text, end); end++) {
      whole = 10 * whole + (text.charAt(end) - '0');
    }
    char next = peek(end - at);
    if (end > at
        && !PlainCharacters.isDigit(text, end)
        && !PlainCharacters.isDigit(text, end + 1)
        && next != 'e'
        && next != 'E') {
      at = end;
      return BigDecimal.valueOf(whole);
    }
    StringBuilder digits = new StringBuilder();
    wholePart(digits);
    if (peek(0) == punctuation.decimal && digitAt(1) && (peek(0) == '.' || !digits.isEmpty())) {
      at++;
      copyDigits(digits.append('.'));
      hints.add(punctuation.decimalHint());
    }
    if (digits.isEmpty()) {
      throw unexpected();
    }
    if (digits.length() > LONGEST_NUMBER) {
      throw new CellSyntaxException("a number may have at most " + LONGEST_NUMBER + " digits");
    }
    exponent(digits);
    boolean ownMark = peek(0) == punctuation.decimal || peek(0) == punctuation.group;
    if (ownMark && digitAt(1)) {
      throw unexpected();
    }
    return new BigDecimal(digits.toString());
  }

  private void wholePart(StringBuilder digits) {
    copyDigits(digits);
    if (digits.isEmpty() || digits.length() > 3 || digits.charAt(0) == '0') {
      return;
    }
    if (punctuation == Punctuation.LAKH_GROUPS && digits.length() < 3 && lakhs(digits)) {
      return;
    }
    while (groupAt(0, 3)) {
      at++;
      copyDigits(digits);
      punctuation.groupHint().ifPresent(hints::add);
    }
  }

  /** Takes the groups of 1,25,500 after its first: one or more of two digits, then one of three. */
  private boolean lakhs(StringBuilder digits) {
    int pairs = 0;
    while (groupAt(3 * pairs, 2)) {
      pairs++;
    }
    if (pairs == 0 || !groupAt(3 * pairs, 3)) {
      return false;
    }
    for (int group = 0; group <= pairs; group++) {
      at++;
      copyDigits(digits);
    }
    hints.add(NumberFormatHint.LAKH_GROUPS);
    return true;
  }

  /** Returns whether a thousands separator and exactly so many digits lie so far ahead. */
  private boolean groupAt(int ahead, int length) {
    int digits = 0;
    while (digits <= length && digitAt(ahead + 1 + digits)) {
      digits++;
    }
    return peek(ahead) == punctuation.group && digits == length;
  }

  private void exponent(StringBuilder digits) throws CellSyntaxException {
    int lead = peek(1) == '-' || peek(1) == '+' ? 2 : 1;
    if ((peek(0) == 'e' || peek(0) == 'E') && digitAt(lead)) {
      digits.append(text, at, at + lead);
      at += lead;
      if (copyDigits(digits) > LONGEST_EXPONENT) {
        throw new CellSyntaxException("its exponent is beyond the limit of ±100");
      }
    }
  }

  private int copyDigits(StringBuilder digits) {
    int start = at;
    while (digitAt(0)) {
      digits.append(text.charAt(at++));
    }
    return at - start;
  }
}
