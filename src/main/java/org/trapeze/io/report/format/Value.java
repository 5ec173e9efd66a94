package org.trapeze.io.report.format;

import static org.trapeze.wording.Numerals.SCREEN;

import org.trapeze.wording.Certainty;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Numerals;

/** What a datum holds. People read its rounded text, and programs get every digit. */
public sealed interface Value {
  /** Returns what people read. */
  String text(Numerals numerals);

  /** Returns whether it is a single number, which is set flush right. */
  default boolean isNumeric() {
    return this instanceof Real
        || this instanceof Share
        || this instanceof Whole
        || this instanceof Index;
  }

  /** Nothing. JSON leaves its key out, and the window may say why it is missing. */
  record Absent(String why) implements Value {
    @Override
    public String text(Numerals numerals) {
      return numerals == SCREEN ? why : "";
    }
  }

  /** Words for people, and the code by which programs know the same thing. */
  record Words(String words, String code) implements Value {
    @Override
    public String text(Numerals numerals) {
      return words;
    }
  }

  /** A name that the user chose. The window shortens a long one. */
  record Name(String name) implements Value {
    @Override
    public String text(Numerals numerals) {
      return numerals == SCREEN ? Excerpt.label(name) : name;
    }
  }

  /** Yes or no. */
  record Flag(boolean holds) implements Value {
    @Override
    public String text(Numerals numerals) {
      return holds ? "yes" : "no";
    }
  }

  /** A whole number with all its digits, such as a seed. */
  record Whole(long value) implements Value {
    @Override
    public String text(Numerals numerals) {
      return Long.toString(value);
    }
  }

  /** A position in a list. JSON counts from 0, and people and spreadsheets count from 1. */
  record Index(int fromZero) implements Value {
    @Override
    public String text(Numerals numerals) {
      return Integer.toString(fromZero + 1);
    }
  }

  /** A real number. One that is not finite is null in JSON and blank in a spreadsheet. */
  record Real(double value, Certainty certainty) implements Value {
    /** Returns whether a spreadsheet for people can hold it as a number, since it needs no mark. */
    boolean isPlain() {
      return certainty == Certainty.PROVEN && Double.isFinite(value);
    }

    @Override
    public String text(Numerals numerals) {
      return Double.isNaN(value) ? "none" : numerals.number(value, certainty);
    }
  }

  /** A share of a whole, which people read in per cent. */
  record Share(double value, Certainty certainty) implements Value {
    @Override
    public String text(Numerals numerals) {
      return numerals.marked(numerals.percent(value), certainty);
    }
  }

  /** A range, such as "3 to 5". JSON has the list of its ends. */
  record Span(Real low, Real high) implements Value {
    @Override
    public String text(Numerals numerals) {
      return numerals.range(low.value(), low.certainty(), high.value(), high.certainty());
    }
  }
}
