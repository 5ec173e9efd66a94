package org.trapeze.io.table.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook's XML by hand, so that a test can hold what no writing library would. */
public final class TestWorkbook {
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final Map<String, String> otherParts = new LinkedHashMap<>();
  private String settings = "";

  /** Adds a sheet with this XML inside its root. */
  public TestWorkbook sheet(String name, String xml) {
    sheets.put(name, xml);
    return this;
  }

  /** Adds a sheet of cells that carry no addresses. "SUM(A1)→7" is a formula with its value. */
  public TestWorkbook sheet(String name, List<List<String>> rows) {
    return sheet(name, data(rows));
  }

  static String data(List<List<String>> rows) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(TestWorkbook::cell)
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
  }

  private static String cell(String text) {
    if (text.contains("→")) {
      return "<c><f>" + text.replace("→", "</f><v>") + "</v></c>";
    }
    if (text.matches("-?\\d+(\\.\\d+)?")) {
      return "<c><v>" + text + "</v></c>";
    }
    return text.isEmpty()
        ? "<c/>"
        : "<c t=\"inlineStr\"><is><t>"
            + text.replace("&", "&amp;").replace("<", "&lt;")
            + "</t></is></c>";
  }

  /** Adds XML to the main part, after its list of sheets. */
  public TestWorkbook settings(String xml) {
    settings = xml;
    return this;
  }

  TestWorkbook part(String path, String xml) {
    otherParts.put(path, xml);
    return this;
  }

  /** Writes the workbook, and returns its path. */
  public Path write(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>(otherParts);
    StringBuilder tabs = new StringBuilder();
    StringBuilder links = new StringBuilder();
    sheets.forEach(
        (name, xml) -> {
          int id = parts.size();
          tabs.append("<sheet name=\"" + name + "\" r:id=\"r" + id + "\"/>");
          links.append(
              "<Relationship Id=\"r"
                  + id
                  + "\" Type=\"x/worksheet\" Target=\"worksheets/s"
                  + id
                  + ".xml\"/>");
          parts.put("xl/worksheets/s" + id + ".xml", "<worksheet>" + xml + "</worksheet>");
        });
    parts.put("[Content_Types].xml", "<Types/>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"r\"><sheets>" + tabs + "</sheets>" + settings + "</workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
