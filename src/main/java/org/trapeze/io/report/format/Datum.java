package org.trapeze.io.report.format;

import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.wording.Certainty;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Terms;

/** One entry of a table: a typed value, and how it stands out. */
public record Datum(Value value, Tone tone) implements Node {
  /** Holds nothing. */
  public static final Datum BLANK = plain(new Value.Absent(""));

  /** Returns a blank, in whose place the window says why. */
  public static Datum absent(String why) {
    return new Datum(new Value.Absent(why), Tone.MUTED);
  }

  /** Returns words that are the same for people and for programs. */
  public static Datum text(String text) {
    return coded(text, text);
  }

  /** Returns words for people, with a code for programs. */
  public static Datum coded(String words, String code) {
    return plain(new Value.Words(words, code));
  }

  /** Returns a constant, which people and programs know by its code. */
  public static Datum code(Enum<?> constant) {
    return text(Codes.of(constant));
  }

  /** Returns µ or ν, with its code. */
  public static Datum curve(Curve curve) {
    return coded(Terms.symbol(curve), Codes.of(curve));
  }

  /** Returns a name that the user chose. */
  public static Datum name(String name) {
    return plain(new Value.Name(name));
  }

  /** Returns yes or no. */
  public static Datum flag(boolean holds) {
    return plain(new Value.Flag(holds));
  }

  /** Returns a whole number that is never rounded. */
  public static Datum whole(long value) {
    return plain(new Value.Whole(value));
  }

  /** Returns a position in a list, given from 0. */
  public static Datum index(int fromZero) {
    return plain(new Value.Index(fromZero));
  }

  /** Returns a number that is not in doubt. NaN stands for "none". */
  public static Datum number(double value) {
    return number(value, Certainty.PROVEN);
  }

  /** Returns a number that is marked unless it is proven. */
  public static Datum number(double value, Certainty certainty) {
    return plain(new Value.Real(value, certainty)).proven(certainty == Certainty.PROVEN);
  }

  /** Returns a share from 0 to 1, which people read in per cent. */
  public static Datum share(double value, Certainty certainty) {
    return plain(new Value.Share(value, certainty)).proven(certainty == Certainty.PROVEN);
  }

  /** Returns what the witness of one end of a range reaches. */
  public static Datum end(Range range, Side side) {
    return number(range.end(side).value(), Certainty.of(range.end(side).proven(), side));
  }

  /** Returns a range that is not in doubt. */
  public static Datum span(Interval range) {
    return span(range.low(), Certainty.PROVEN, range.high(), Certainty.PROVEN);
  }

  /** Returns what the witnesses of a range reach. */
  public static Datum span(Range range) {
    return span(
        range.min().value(), Certainty.of(range.min().proven(), Side.MIN),
        range.max().value(), Certainty.of(range.max().proven(), Side.MAX));
  }

  /** Returns a range that is marked unless both ends are proven. */
  public static Datum span(double low, Certainty ofLow, double high, Certainty ofHigh) {
    return plain(new Value.Span(new Value.Real(low, ofLow), new Value.Real(high, ofHigh)))
        .proven(ofLow == Certainty.PROVEN && ofHigh == Certainty.PROVEN);
  }

  private static Datum plain(Value value) {
    return new Datum(value, Tone.PLAIN);
  }

  /** Returns the same in another tone. */
  public Datum in(Tone other) {
    return new Datum(value, other);
  }

  /** Returns the same, in the tone of doubt unless it is proven. */
  public Datum proven(boolean proven) {
    return proven ? this : in(Tone.UNPROVEN);
  }

  /** Returns what people read. */
  public String text(Numerals numerals) {
    return value.text(numerals);
  }

  /** Returns whether it is a single number, which is set flush right. */
  public boolean isNumeric() {
    return value.isNumeric();
  }
}
