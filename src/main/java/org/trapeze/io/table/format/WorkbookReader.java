package org.trapeze.io.table.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.io.ByteSource;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.CellBudget;
import org.trapeze.io.table.grid.CellFormulas;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.PackedTexts;
import org.trapeze.io.table.grid.SheetInfo;
import org.trapeze.io.table.grid.SolverModel;

/**
 * Reads every sheet of an XLSX workbook (ECMA-376, part 1, chapter 18) into a grid. It streams the
 * XML itself, because the small libraries reject valid workbooks, and pass over what a reader of
 * models must know: hidden rows and columns, merged cells and Solver's settings.
 */
public final class WorkbookReader {
  private static final String PROPERTIES = "docProps/app.xml";
  private static final String OTHERWISE = "; save it as .xlsx or .csv";

  private final WorkbookParts parts;
  private final WorkbookIndex index;
  private final Map<String, WorkbookParts.Link> links;
  private final CellStyles styles;

  private WorkbookReader(WorkbookParts parts) throws IOException, XMLStreamException {
    this.parts = parts;
    String main =
        parts
            .find(parts.links(""), "officeDocument", "xl/workbook.xml")
            .orElseThrow(() -> new IOException("the main part is missing"));
    if (main.endsWith(".bin") || main.startsWith("word/")) {
      throw notRead(main.endsWith(".bin") ? "a binary .xlsb workbook" : "a Word document");
    }
    try (XmlPart part = parts.open(main)) {
      index = new WorkbookIndex(part);
    }
    links = parts.links(main);
    styles = new CellStyles(index.countsFrom1904());
    Optional<String> path = parts.find(links, "styles", "xl/styles.xml");
    if (path.isPresent()) {
      try (XmlPart part = parts.open(path.get())) {
        styles.read(part);
      }
    }
  }

  private static FileException notRead(String format) {
    return new FileException("it is " + format + ", which is not read" + OTHERWISE);
  }

  /** Returns the sheets in their order, hidden ones too. */
  public static List<Grid> read(Path file, ByteSource bytes) throws IOException {
    if (Files.isRegularFile(file)) {
      return read(file);
    }
    // The parts of a workbook are listed at its end, so one from a pipe needs a file.
    Path copy = Files.createTempFile("trapeze", ".xlsx");
    try (InputStream in = bytes.open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
      return read(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static List<Grid> read(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
        throw notRead("an OpenDocument file");
      }
      if (zip.stream()
          .noneMatch(part -> part.getName().matches("(?i)/?\\[Content_Types\\]\\.xml"))) {
        throw new FileException("it is not an XLSX workbook" + OTHERWISE);
      }
      WorkbookSize.require(zip);
      return new WorkbookReader(new WorkbookParts(zip)).sheets();
    } catch (FileException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The parser's own failures, and numbers or indexes that are none, come unchecked.
      throw new FileException("it is damaged, or is not an XLSX workbook", e);
    }
  }

  private List<Grid> sheets() throws IOException, XMLStreamException {
    List<Grid> sheets = new ArrayList<>();
    CellBudget budget = new CellBudget();
    BitSet ownFonts = new BitSet();
    SheetReader reader =
        new SheetReader(strings(budget, ownFonts), ownFonts, styles, budget, index);
    CellFormulas formulas = new CellFormulas();
    SheetInfo.Program savedBy = savedBy();
    Set<String> seen = new HashSet<>();
    // The sheets of macros that an old workbook once had are listed without a part.
    for (WorkbookIndex.Tab tab :
        index.tabs().stream().filter(tab -> !tab.link().isEmpty()).toList()) {
      WorkbookParts.Link link = links.get(tab.link());
      if (link == null || !seen.add(link.path().toLowerCase(Locale.ROOT))) {
        throw new IOException("a sheet has no part of its own");
      }
      if (link.type().equalsIgnoreCase("worksheet")) {
        SolverModel solver = index.solverOf(tab.name());
        SheetInfo info =
            new SheetInfo(tab.name(), Dialect.NEUTRAL, "", tab.hidden(), solver, formulas, savedBy);
        try (XmlPart part = parts.open(link.path())) {
          sheets.add(reader.read(part, info));
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new FileException("it has no sheet of cells");
    }
    return sheets;
  }

  private PackedTexts strings(CellBudget budget, BitSet ownFonts)
      throws IOException, XMLStreamException {
    PackedTexts strings = new PackedTexts(budget);
    Optional<String> path = parts.find(links, "sharedStrings", "xl/sharedStrings.xml");
    if (path.isPresent()) {
      try (XmlPart part = parts.open(path.get())) {
        while (part.next()) {
          if (part.is("si")) {
            XmlPart.RichText string = part.richText();
            ownFonts.set(strings.size(), string.ownFonts());
            strings.add(string.text());
          }
        }
      }
    }
    return strings;
  }

  /** Libraries call themselves Excel too, but only Excel lists the order in which it computed. */
  private SheetInfo.Program savedBy() throws IOException, XMLStreamException {
    if (parts.find(links, "calcChain", "xl/calcChain.xml").isPresent()
        && !index.awaitsComputing()) {
      return SheetInfo.Program.EXCEL;
    }
    if (parts.has(PROPERTIES)) {
      try (XmlPart part = parts.open(PROPERTIES)) {
        while (part.next()) {
          if (part.is("Application") && part.text().equals(WorkbookWriter.APPLICATION)) {
            return SheetInfo.Program.TRAPEZE;
          }
        }
      }
    }
    return SheetInfo.Program.OTHER;
  }
}
