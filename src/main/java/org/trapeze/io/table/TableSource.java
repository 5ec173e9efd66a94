package org.trapeze.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.ByteSource;
import org.trapeze.io.Encoding;
import org.trapeze.io.FileException;
import org.trapeze.io.TextSource;
import org.trapeze.io.table.format.OtherFormat;
import org.trapeze.io.table.format.TextReader;
import org.trapeze.io.table.format.WorkbookReader;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.JoinedSheet;
import org.trapeze.wording.Excerpt;

/**
 * A table file or a pasted text. It is split into cells once, and can be read under any options.
 */
public final class TableSource {

  private static final Pattern SPACED = Pattern.compile("\\S \\h*+\\S|\\t ");
  private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d \\h*+\\d");
  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  /**
   * A source's cells.
   *
   * @param sheets as they are written
   * @param joined the same, with the parts of each spread number joined
   * @param encoding that of a text file
   * @param head the start of a text, which shows what it is if it is no table
   * @param asSplit the sheets as the format alone splits them, whether or not they then make a
   *     problem
   */
  record Content(
      List<Grid> sheets,
      List<JoinedSheet> joined,
      Optional<Encoding> encoding,
      String head,
      List<Grid> asSplit) {
    static Content of(List<Grid> sheets, Optional<Encoding> encoding, String head) {
      return new Content(
          sheets, sheets.stream().map(JoinedSheet::of).toList(), encoding, head, sheets);
    }
  }

  /** How well some cells make a problem, from the worst to the best. */
  private enum Outcome {
    REFUSED,
    DOUBTFUL,
    SOUND
  }

  private interface Loader {
    Content load(Optional<Charset> encoding) throws IOException;
  }

  private final Loader loader;
  private final Optional<Path> file;
  private final Map<String, TableSource> pipes = new HashMap<>();
  private Optional<Charset> loadedIn = Optional.empty();
  private @Nullable Content content;

  private TableSource(Loader loader, Optional<Path> file) {
    this.loader = loader;
    this.file = file;
  }

  /** Takes pasted text. */
  public static TableSource ofText(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return new TableSource(
        any -> split(() -> new StringReader(unmarked), Optional.empty()), Optional.empty());
  }

  /** Takes a file and its bytes. What they hold decides how they are read, whatever its name. */
  public static TableSource ofFile(Path file, ByteSource bytes) {
    return new TableSource(encoding -> load(file, bytes, encoding), Optional.of(file));
  }

  /** Returns whether the bytes are a workbook, of any kind, and not text. */
  public static boolean isWorkbook(ByteSource bytes) throws IOException {
    return Set.of(ZIP, OLD_OFFICE).contains(magic(bytes));
  }

  private static String magic(ByteSource bytes) throws IOException {
    return HexFormat.of().formatHex(bytes.head(4));
  }

  private static Content load(Path file, ByteSource bytes, Optional<Charset> charset)
      throws IOException {
    if (magic(bytes).equals(OLD_OFFICE)) {
      throw new FileException(
          "it is an old .xls workbook or has a password; save it as plain .xlsx");
    }
    if (magic(bytes).equals(ZIP)) {
      return Content.of(WorkbookReader.read(file, bytes), Optional.empty(), "");
    }
    Encoding encoding = Encoding.of(bytes, charset);
    return split(TextSource.decoding(bytes, encoding.charset()), Optional.of(encoding));
  }

  private static Content split(TextSource text, Optional<Encoding> encoding) throws IOException {
    String head = text.head(OtherFormat.HEAD);
    try {
      Content padded = Content.of(TextReader.read(text), encoding, head);
      if (head.length() == OtherFormat.HEAD
          || !hasUnevenGaps(head)
          || !SPACED.matcher(head).find()) {
        return padded;
      }
      Outcome before = outcome(padded);
      if (before == Outcome.SOUND) {
        return padded;
      }
      // Where tabs and spaces were typed at random, only the order of the cells counts.
      String even = head.replaceAll("(?m)^[ \t]++", "").replaceAll("[ \t]++", " ");
      Content counted = Content.of(TextReader.read(() -> new StringReader(even)), encoding, head);
      Outcome after = outcome(counted);
      return after == Outcome.SOUND
              || (after.compareTo(before) > 0 && SPACED_NUMBERS.matcher(head).find())
          ? new Content(counted.sheets, counted.joined, encoding, head, padded.sheets)
          : padded;
    } catch (FileException e) {
      throw OtherFormat.refusal(head).map(line -> new FileException(line, e)).orElse(e);
    }
  }

  /**
   * Returns whether gaps differ in a way that is no padding. Four spaces or more are taken for
   * padding.
   */
  private static boolean hasUnevenGaps(String text) {
    return text.contains("\t") || (text.contains("  ") && !text.contains("    "));
  }

  private static Outcome outcome(Content content) {
    InterpretedTable table =
        new TableSource(any -> content, Optional.empty()).read(TableOptions.NONE);
    if (!table.opens()) {
      return Outcome.REFUSED;
    }
    boolean asks =
        table.questions().contains(Question.BLANK) || table.questions().contains(Question.LISTS);
    return asks || !table.orRefuse().warnings().isEmpty() ? Outcome.DOUBTFUL : Outcome.SOUND;
  }

  synchronized Content content(Optional<Charset> encoding) {
    if (content == null || !loadedIn.equals(encoding)) {
      content = null;
      try {
        content = loader.load(encoding);
      } catch (IOException e) {
        throw new FileException("it cannot be read: " + FileException.reason(e), e);
      }
      loadedIn = encoding;
    }
    return content;
  }

  /** Returns the cells of a file that an option names. A pipe gives its bytes only once. */
  synchronized Content otherFile(String option, String name, Optional<Charset> encoding) {
    TableSource other = pipes.containsKey(name) ? pipes.get(name) : open(option, name);
    if (other.file.filter(Files::isRegularFile).isEmpty()) {
      pipes.put(name, other);
    }
    try {
      return other.content(encoding);
    } catch (FileException e) {
      throw e.within(option + " " + name);
    }
  }

  /**
   * Looks for a file that an option names: from the working folder, and then from the table's own.
   */
  public static Optional<Path> findFile(String name, Optional<Path> table) {
    try {
      return Stream.concat(
              Stream.of(Path.of(name)), table.map(file -> file.resolveSibling(name)).stream())
          .filter(path -> Files.exists(path) && !Files.isDirectory(path))
          .findFirst();
    } catch (InvalidPathException noFileName) {
      return Optional.empty();
    }
  }

  private TableSource open(String option, String name) {
    Path other =
        findFile(name, file)
            .orElseThrow(
                () ->
                    new FileException(
                        option
                            + " "
                            + Excerpt.quoted(name)
                            + " is neither a range such as E2:E4 nor a file that exists"));
    try {
      return ofFile(other, ByteSource.of(other));
    } catch (IOException e) {
      throw FileException.of("read", other, e);
    } catch (FileException e) {
      throw e.within(option + " " + name);
    }
  }

  Optional<Path> file() {
    return file;
  }

  /**
   * Returns the plain cells of the sheet that the options name, or else of every sheet in view.
   *
   * @throws FileException if the source cannot be split into cells, or lacks that sheet
   */
  public List<Grid> sheets(TableOptions options) {
    List<Grid> all = content(options.encoding()).asSplit();
    return options
        .sheet()
        .map(name -> List.of(Sheets.named(all, name)))
        .orElseGet(() -> Sheets.inView(all));
  }

  /** Looks for the problem. A failure is part of the result. */
  public InterpretedTable read(TableOptions options) {
    try {
      return TableReader.read(this, options);
    } catch (FileException e) {
      return new InterpretedTable(
          List.of(),
          Optional.empty(),
          List.of(),
          Optional.empty(),
          Optional.of(e.getMessage()),
          Set.of(),
          Optional.empty());
    }
  }
}
