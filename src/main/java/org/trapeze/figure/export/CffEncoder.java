package org.trapeze.figure.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.trapeze.figure.surface.OutlineStep;

/**
 * Encodes glyph outlines as a CID-keyed font in the Compact Font Format, after Adobe's Technical
 * Notes 5176 (the format) and 5177 (Type 2 charstrings). Glyph k has CID k. There are no hints.
 */
final class CffEncoder {
  private static final int CHARSET = 15;
  private static final int CHAR_STRINGS = 17;
  private static final int PRIVATE = 18;
  private static final int NOMINAL_WIDTH = 21;
  private static final int FONT_BOX = 5;

  /** The next four operators follow this byte. */
  private static final int ESCAPE = 12;

  private static final int REGISTRY = 30;
  private static final int CID_COUNT = 34;
  private static final int FONT_DICTS = 36;
  private static final int FONT_DICT_SELECT = 37;

  private static final int RLINETO = 5;
  private static final int RRCURVETO = 8;
  private static final int ENDCHAR = 14;
  private static final int RMOVETO = 21;

  /** Strings of the font's own are numbered from here. */
  private static final int FIRST_STRING = 391;

  /** Left, bottom, right and top: generous for any script. */
  static final List<Integer> BOX = List.of(-1200, -600, 2400, 1400);

  /** A glyph's advance and outline, in thousandths of the type size. */
  record Drawn(int advance, List<OutlineStep> outline) {}

  private CffEncoder() {}

  /** Takes at least two glyphs, of which the first stands for missing ones. */
  static byte[] encode(String name, List<Drawn> glyphs) {
    int count = glyphs.size();
    Bytes names = index(List.of(new Bytes().ascii(name)));
    Bytes strings = index(List.of(new Bytes().ascii("Adobe"), new Bytes().ascii("Identity")));
    Bytes noSubroutines = new Bytes().u16(0);
    Bytes charset = new Bytes().u8(2).u16(1).u16(count - 2);
    Bytes select = new Bytes().u8(3).u16(1).u16(0).u8(0).u16(count);
    Bytes outlines = index(glyphs.stream().map(CffEncoder::charString).toList());
    Bytes privateDict = new Bytes().operand(0).u8(NOMINAL_WIDTH);
    Bytes header = new Bytes().u8(1).u8(0).u8(4).u8(4);

    // Every operand takes five bytes, so the top dictionary's length is known before its offsets.
    int charsetAt =
        header.size()
            + names.size()
            + topDict(count, 0, 0, 0, 0).size()
            + strings.size()
            + noSubroutines.size();
    int selectAt = charsetAt + charset.size();
    int outlinesAt = selectAt + select.size();
    int privateAt = outlinesAt + outlines.size();
    Bytes fontDicts =
        index(List.of(new Bytes().operand(privateDict.size()).operand(privateAt).u8(PRIVATE)));
    Bytes top = topDict(count, charsetAt, selectAt, outlinesAt, privateAt + privateDict.size());
    Stream.of(names, top, strings, noSubroutines, charset, select, outlines, privateDict, fontDicts)
        .forEach(header::append);
    return header.out.toByteArray();
  }

  private static Bytes topDict(int count, int charset, int select, int outlines, int fontDicts) {
    Bytes dict =
        new Bytes()
            .operand(FIRST_STRING)
            .operand(FIRST_STRING + 1)
            .operand(0)
            .u8(ESCAPE)
            .u8(REGISTRY);
    BOX.forEach(dict::operand);
    dict.u8(FONT_BOX);
    dict.operand(count).u8(ESCAPE).u8(CID_COUNT);
    dict.operand(charset).u8(CHARSET);
    dict.operand(select).u8(ESCAPE).u8(FONT_DICT_SELECT);
    dict.operand(outlines).u8(CHAR_STRINGS);
    dict.operand(fontDicts).u8(ESCAPE).u8(FONT_DICTS);
    return index(List.of(dict));
  }

  /** The advance comes first, and then each step as distances from the point before. */
  private static Bytes charString(Drawn glyph) {
    Bytes code = new Bytes().shortOperand(glyph.advance());
    int x = 0;
    int y = 0;
    for (OutlineStep step : glyph.outline()) {
      for (Point2D point : step.points()) {
        int nextX = (int) Math.round(point.getX());
        int nextY = (int) Math.round(point.getY());
        code.shortOperand(nextX - x).shortOperand(nextY - y);
        x = nextX;
        y = nextY;
      }
      int draw = step.points().size() == 1 ? RLINETO : RRCURVETO;
      code.u8(step.startsContour() ? RMOVETO : draw);
    }
    return code.u8(ENDCHAR);
  }

  /** A count, the offset of each item and of the end, and then the items. */
  private static Bytes index(List<Bytes> items) {
    Bytes index = new Bytes().u16(items.size()).u8(4).u32(1);
    int offset = 1;
    for (Bytes item : items) {
      offset += item.size();
      index.u32(offset);
    }
    items.forEach(index::append);
    return index;
  }

  /** Big-endian bytes. */
  private static final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes u8(int value) {
      out.write(value);
      return this;
    }

    Bytes u16(int value) {
      return u8(value >> 8).u8(value);
    }

    Bytes u32(int value) {
      return u16(value >> 16).u16(value);
    }

    Bytes shortOperand(int value) {
      return u8(28).u16(value);
    }

    Bytes operand(int value) {
      return u8(29).u32(value);
    }

    Bytes ascii(String text) {
      out.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
      return this;
    }

    void append(Bytes more) {
      out.writeBytes(more.out.toByteArray());
    }

    int size() {
      return out.size();
    }
  }
}
