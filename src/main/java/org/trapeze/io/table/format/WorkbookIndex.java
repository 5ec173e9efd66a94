package org.trapeze.io.table.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.SheetInfo;

/** A workbook's main part: its sheets, how it is computed, and what Excel's Solver left in it. */
final class WorkbookIndex {
  private record Tab(String name, String link, boolean hidden) {}

  private final List<Tab> tabs = new ArrayList<>();
  private final Map<String, List<CellRange>> solverCells = new HashMap<>();
  private final Set<String> maximising = new HashSet<>();
  private boolean from1904;
  private boolean awaitsComputing;

  WorkbookIndex(XmlPart part) throws XMLStreamException {
    while (part.next()) {
      switch (part.name()) {
        case "workbookPr" -> from1904 |= part.isSet("date1904");
        case "calcPr" -> awaitsComputing = part.isSet("fullCalcOnLoad");
        case "sheet" -> addTab(part);
        case "definedName" -> readName(part);
        default -> {}
      }
    }
  }

  private void addTab(XmlPart part) {
    if (tabs.size() == WorkbookSize.MOST_PARTS) {
      throw Limits.exceeded(WorkbookSize.MOST_PARTS, "parts");
    }
    String state = part.attribute("state");
    boolean hidden = !state.isEmpty() && !state.equals("visible");
    tabs.add(new Tab(XmlText.unescaped(part.attribute("name")), part.attribute("id"), hidden));
  }

  /** Solver keeps each sheet's settings in hidden names. */
  private void readName(XmlPart part) throws XMLStreamException {
    String name = part.attribute("name");
    String tab = part.attribute("localSheetId");
    if (solverCells.size() + maximising.size() > WorkbookSize.MOST_PARTS) {
      return;
    }
    if (name.equals("solver_adj")) {
      solverCells.put(
          tab,
          Arrays.stream(part.text().split(",", -1))
              .flatMap(r -> CellRange.parse(r).stream())
              .limit(100)
              .toList());
    } else if (name.equals("solver_typ") && part.text().equals("1")) {
      maximising.add(tab);
    }
  }

  int size() {
    return tabs.size();
  }

  String link(int tab) {
    return tabs.get(tab).link();
  }

  SheetInfo info(int tab) {
    String key = Integer.toString(tab);
    List<CellRange> variables = solverCells.getOrDefault(key, List.of());
    // Merely opening Solver's dialog stores its default, which is to maximise.
    boolean maximises = maximising.contains(key) && !variables.isEmpty();
    return new SheetInfo(
        tabs.get(tab).name(),
        Dialect.NEUTRAL,
        "",
        tabs.get(tab).hidden(),
        variables,
        maximises,
        false);
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Returns whether the workbook asks to be computed as soon as it is opened. */
  boolean awaitsComputing() {
    return awaitsComputing;
  }
}
