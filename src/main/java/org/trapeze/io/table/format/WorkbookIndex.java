package org.trapeze.io.table.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.SolverModel;

/** A workbook's main part: its sheets, its names, and what Excel's Solver left among them. */
final class WorkbookIndex {
  private static final int MOST_CONSTRAINTS = 100;

  /** One sheet, and the id of its part. */
  record Tab(String name, String link, boolean hidden) {}

  private final List<Tab> tabs = new ArrayList<>();
  private final References references = new References();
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

  private void readName(XmlPart part) throws XMLStreamException {
    String name = part.attribute("name");
    String tab = part.attribute("localSheetId");
    if (tab.isEmpty()) {
      references.define("", name, part.text());
    } else if (tab.matches("\\d{1,5}") && Integer.parseInt(tab) < tabs.size()) {
      references.define(tabs.get(Integer.parseInt(tab)).name(), name, part.text());
    }
  }

  List<Tab> tabs() {
    return tabs;
  }

  References references() {
    return references;
  }

  /** Solver keeps each sheet's settings in hidden names. */
  SolverModel solverOf(String sheet) {
    UnaryOperator<String> setting = name -> references.definition(sheet, "solver_" + name);
    List<CellRange> variables = references.in(setting.apply("adj"), sheet);
    // Merely opening Solver's dialog stores its default, which is to maximise.
    if (variables.isEmpty()) {
      return SolverModel.NONE;
    }
    // A constraint that was deleted stays in the file, beyond the count.
    String count = setting.apply("num");
    List<SolverModel.Bound> bounds = new ArrayList<>();
    for (int k = 1;
        k <= (count.matches("\\d\\d?") ? Integer.parseInt(count) : MOST_CONSTRAINTS);
        k++) {
      String relation = setting.apply("rel" + k);
      String written = setting.apply("rhs" + k);
      String limit =
          references.in(written, sheet).stream()
              .findFirst()
              .map(CellRange::toString)
              .orElse(written);
      if (relation.equals("1") || relation.equals("3")) {
        references
            .in(setting.apply("lhs" + k), sheet)
            .forEach(
                cells -> bounds.add(new SolverModel.Bound(cells, relation.equals("1"), limit)));
      }
    }
    return new SolverModel(
        variables,
        references.in(setting.apply("opt"), sheet).stream().findFirst(),
        setting.apply("typ").equals("1"),
        bounds);
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Returns whether the workbook asks to be computed as soon as it is opened. */
  boolean awaitsComputing() {
    return awaitsComputing;
  }
}
