package org.trapeze.io.table.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.trapeze.io.FileException;
import org.trapeze.io.TextSource;
import org.trapeze.io.table.grid.Grid;

/** Recognises the format of a text, and splits it into grids: one for each table of a document. */
public final class TextReader {
  private static final int HEAD = 1 << 18;

  private TextReader() {}

  /** Returns the text's grids, of which there is at least one. */
  public static List<Grid> read(TextSource text) throws IOException {
    String head = text.head(HEAD);
    if (head.startsWith("%PDF-")) {
      throw new FileException("it is a PDF, which is not read; copy its table into a text file");
    }
    if (head.indexOf('\0') >= 0) {
      throw new FileException("it is not text; use JSON, CSV, TSV or XLSX");
    }
    Optional<Character> declared = DelimitedText.declaredSeparator(head);
    if (declared.isPresent()) {
      return List.of(DelimitedText.read(text, head, declared.get()));
    }
    if (LatexTables.occurIn(head)) {
      return LatexTables.read(text, head);
    }
    SpacedSample sample = new SpacedSample(head);
    if (MarkdownTables.occurIn(head) && !sample.overrules('|')) {
      return MarkdownTables.read(text);
    }
    Optional<Character> separator =
        DelimitedText.guessSeparator(head).filter(c -> !sample.overrules(c));
    return List.of(
        separator.isPresent()
            ? DelimitedText.read(text, head, separator.get())
            : SpacedText.read(text));
  }
}
