package org.trapeze.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.trapeze.figure.surface.FontInternals.Glyph;

/**
 * The glyphs that a figure takes from one installed font, each with the text that it stands for.
 *
 * <p>PDFBox can neither subset the OpenType fonts in which Chinese, Japanese and Korean come, nor
 * join Arabic letters. So the subset is built from the outlines that JavaFX has chosen, and is
 * embedded as a composite font (ISO 32000-1, section 9.7).
 */
final class FontSubset {
  private static final int SYMBOLIC = 4;

  private record Key(int index, String text) {}

  private final String name;
  private final Map<Key, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>(List.of(""));
  private final List<CffEncoder.Drawn> glyphs =
      new ArrayList<>(List.of(new CffEncoder.Drawn(0, List.of())));

  FontSubset(String name) {
    this.name = name.replaceAll("[^A-Za-z0-9-]", "");
  }

  /** Adds the glyph if it is new, and returns its code. */
  int codeOf(Glyph glyph, String text) {
    return codes.computeIfAbsent(
        new Key(glyph.index(), text),
        key -> {
          texts.add(text);
          glyphs.add(new CffEncoder.Drawn(glyph.advance(), glyph.outline()));
          return glyphs.size() - 1;
        });
  }

  int advance(int code) {
    return glyphs.get(code).advance();
  }

  /** Returns a font that takes each character of a string for a code of this subset. */
  PDFont embed(PDDocument document) throws IOException {
    String tagged = tag() + "+" + name;
    COSStream program = stream(document, CffEncoder.encode(tagged, glyphs));
    program.setName(COSName.SUBTYPE, "CIDFontType0C");

    COSDictionary descriptor = new COSDictionary();
    descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
    descriptor.setName(COSName.FONT_NAME, tagged);
    descriptor.setInt(COSName.FLAGS, SYMBOLIC);
    descriptor.setItem(COSName.FONT_BBOX, integers(CffEncoder.BOX));
    // Readers need these only to mark a selection, so typical values do.
    descriptor.setInt(COSName.ITALIC_ANGLE, 0);
    descriptor.setInt(COSName.ASCENT, 900);
    descriptor.setInt(COSName.DESCENT, -240);
    descriptor.setInt(COSName.CAP_HEIGHT, 720);
    descriptor.setInt(COSName.STEM_V, 80);
    descriptor.setItem(COSName.FONT_FILE3, program);

    COSDictionary collection = new COSDictionary();
    collection.setString(COSName.REGISTRY, "Adobe");
    collection.setString(COSName.ORDERING, "Identity");
    collection.setInt(COSName.SUPPLEMENT, 0);

    COSDictionary byCode = font(COSName.CID_FONT_TYPE0, tagged);
    byCode.setItem(COSName.CIDSYSTEMINFO, collection);
    byCode.setItem(COSName.FONT_DESC, descriptor);
    COSArray advances = integers(glyphs.stream().map(CffEncoder.Drawn::advance).toList());
    byCode.setItem(COSName.W, new COSArray(List.of(COSInteger.ZERO, advances)));

    COSDictionary composite = font(COSName.TYPE0, tagged);
    composite.setItem(COSName.ENCODING, COSName.IDENTITY_H);
    composite.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(byCode)));
    composite.setItem(
        COSName.TO_UNICODE, stream(document, toUnicode().getBytes(StandardCharsets.US_ASCII)));
    return new PDType0Font(composite) {
      @Override
      protected byte[] encode(int code) {
        return new byte[] {(byte) (code >> 8), (byte) code};
      }
    };
  }

  /** Six capitals tell this subset from others of its font, once figures meet in one document. */
  private String tag() {
    return new Random(texts.hashCode())
        .ints(6, 'A', 'Z' + 1)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** The map from codes to text, by which a reader searches and copies. */
  private String toUnicode() {
    HexFormat hex = HexFormat.of().withUpperCase();
    String entries =
        IntStream.range(1, texts.size())
            .mapToObj(
                code ->
                    "1 beginbfchar <"
                        + hex.toHexDigits((short) code)
                        + "> <"
                        + hex.formatHex(texts.get(code).getBytes(StandardCharsets.UTF_16BE))
                        + "> endbfchar\n")
            .collect(Collectors.joining());
    return """
        /CIDInit /ProcSet findresource begin 12 dict begin begincmap
        /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
        /CMapName /Adobe-Identity-UCS def /CMapType 2 def
        1 begincodespacerange <0000> <FFFF> endcodespacerange
        """
        + entries
        + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
  }

  private static COSDictionary font(COSName subtype, String name) {
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, subtype);
    font.setName(COSName.BASE_FONT, name);
    return font;
  }

  private static COSArray integers(List<Integer> values) {
    return new COSArray(values.stream().map(COSInteger::get).toList());
  }

  private static COSStream stream(PDDocument document, byte[] bytes) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(bytes);
    }
    return stream;
  }
}
