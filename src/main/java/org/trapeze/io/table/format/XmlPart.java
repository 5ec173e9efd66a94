package org.trapeze.io.table.format;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trapeze.fuzzy.notation.SpreadsheetDamage;
import org.trapeze.io.Limits;

/**
 * Streams through the elements of one XML part of a workbook. Namespaces are ignored, which makes
 * the Strict and the Transitional form of the format alike.
 */
final class XmlPart implements AutoCloseable {
  private static final int DEEPEST = 100;

  /** The parser holds a tag or a text whole, so one without end would fill the heap. */
  private static final int LONGEST_EVENT = 1 << 20;

  private final InputStream in;
  private final XMLStreamReader xml;
  private int depth;
  private int bytesInEvent;

  XmlPart(InputStream in) throws XMLStreamException {
    this.in = in;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(new Metered(in));
  }

  private final class Metered extends FilterInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (bytesInEvent > LONGEST_EVENT) {
        throw Limits.exceeded(LONGEST_EVENT, "bytes in one XML tag or text");
      }
      int read = super.read(buffer, offset, length);
      bytesInEvent += Math.max(0, read);
      return read;
    }
  }

  /** Returns how deep the current element lies; the root is at 1. */
  int depth() {
    return depth;
  }

  /** Moves to the next element of the part, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one that began at this depth, or else past its end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      bytesInEvent = 0;
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > DEEPEST) {
          throw Limits.exceeded(DEEPEST, "levels of XML");
        }
        return true;
      }
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Returns an attribute of the current element, or empty text. */
  String attribute(String name) {
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      if (xml.getAttributeLocalName(k).equals(name)) {
        return xml.getAttributeValue(k);
      }
    }
    return "";
  }

  boolean isSet(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  /** Returns whether a switch of a font, which is on unless its value says otherwise, is on. */
  boolean isOn() {
    return attribute("val").isEmpty() || isSet("val");
  }

  /** Returns the text of the current element, and moves past its end. */
  String text() throws XMLStreamException {
    String text = "";
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        throw new XMLStreamException("an element stands where text belongs");
      }
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text = bounded(text.concat(xml.getText()));
      }
    }
    depth--;
    return text;
  }

  /**
   * The text of a cell.
   *
   * @param ownFonts whether each of its runs has a font, so that the cell's does not count
   */
  record RichText(String text, boolean ownFonts) {}

  /**
   * Returns a string that may come in runs of several fonts, without its phonetic guide. Runs that
   * are struck out are dropped, unless they are all that there is.
   */
  RichText richText() throws XMLStreamException {
    String text = "";
    String struckText = "";
    boolean phonetic = false;
    boolean struck = false;
    boolean font = false;
    boolean ownFonts = true;
    String position = "";
    for (int outer = depth; nextWithin(outer); ) {
      if (depth == outer + 1) {
        phonetic = is("rPh");
        struck = false;
        font = false;
        position = "";
      }
      font |= is("rPr");
      ownFonts &= font || phonetic || !is("t");
      if (is("strike")) {
        struck = isOn();
      } else if (is("vertAlign")) {
        position = attribute("val");
      } else if (is("t") && struck) {
        struckText = bounded(struckText.concat(text()));
      } else if (is("t") && !phonetic) {
        text = bounded(XmlText.withRun(text, text(), position));
      }
    }
    return new RichText(
        text.isBlank() && !struckText.isBlank()
            ? SpreadsheetDamage.struckOut(XmlText.unescaped(struckText))
            : XmlText.unescaped(text),
        ownFonts);
  }

  private static String bounded(String text) {
    if (text.length() > WorkbookSize.LONGEST_TEXT) {
      throw Limits.exceeded(Limits.TEXT_LENGTH, "characters in one cell");
    }
    return text;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
