package org.trapeze.io.table.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The files inside a workbook, which refer to each other through lists of relationships. */
final class WorkbookParts {
  /**
   * A reference to a part.
   *
   * @param type the last word of its kind, such as "worksheet"
   * @param path where the part lies in the workbook
   */
  record Link(String type, String path) {}

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  WorkbookParts(ZipFile zip) {
    this.zip = zip;
    zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  private static String key(String path) {
    return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  boolean has(String path) {
    return entries.containsKey(key(path));
  }

  XmlPart open(String path) throws IOException, XMLStreamException {
    ZipEntry entry = entries.get(key(path));
    if (entry == null) {
      throw new IOException("a part is missing");
    }
    return new XmlPart(zip.getInputStream(entry));
  }

  /** Returns what a part refers to, by id. The workbook's own references are those of "". */
  Map<String, Link> links(String path) throws IOException, XMLStreamException {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + path.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (has(list)) {
      try (XmlPart part = open(list)) {
        while (part.next() && links.size() <= WorkbookSize.MOST_PARTS) {
          String type = part.attribute("Type");
          String target = resolved(folder, part.attribute("Target"));
          links.put(
              part.attribute("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), target));
        }
      }
    }
    return links;
  }

  private static String resolved(String folder, String target) {
    String path = target.startsWith("/") ? target.substring(1) : folder + target;
    return path.replaceFirst("^[^/]+/\\.\\./", "").replace("/./", "/");
  }

  /** Returns the part of this type, or else the one at its usual path, if the workbook has it. */
  Optional<String> find(Map<String, Link> links, String type, String usualPath) {
    return Stream.concat(
            links.values().stream().filter(link -> link.type().equals(type)).map(Link::path),
            Stream.of(usualPath))
        .filter(this::has)
        .findFirst();
  }
}
