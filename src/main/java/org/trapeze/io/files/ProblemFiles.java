package org.trapeze.io.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.ByteSource;
import org.trapeze.io.Encoding;
import org.trapeze.io.FileException;
import org.trapeze.io.FileFormat;
import org.trapeze.io.TextSource;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.json.ProblemJsonReader;
import org.trapeze.io.json.ProblemJsonWriter;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Excerpt;

/** Opens and saves problems. What a file holds decides how it is read, whatever its name. */
public final class ProblemFiles {
  /** The endings of the files that are worth offering to open. */
  public static final List<String> EXTENSIONS =
      List.of("json", "csv", "tsv", "xlsx", "xlsm", "txt", "dat", "md", "tex", "min");

  private static final Pattern JSON_START = Pattern.compile("[\\s\\x00\\uFFFD]*+\\{[\\s\\x00]*+\"");

  private ProblemFiles() {}

  /**
   * Returns the file as a source of tables, unless it is JSON or DIMACS.
   *
   * @throws FileException if the file cannot be read
   */
  public static Optional<TableSource> table(Path file) {
    return table(file, bytesOf(file));
  }

  /** Does the same with the file's {@link #bytesOf bytes}. */
  public static Optional<TableSource> table(Path file, ByteSource bytes) {
    return attempt(
        file,
        () ->
            isTable(file, bytes) ? Optional.of(TableSource.ofFile(file, bytes)) : Optional.empty());
  }

  /**
   * Returns a file's bytes, for a caller that looks at them twice. A pipe gives them only once.
   *
   * @throws FileException if the file cannot be read
   */
  public static ByteSource bytesOf(Path file) {
    if (Files.isDirectory(file)) {
      throw new FileException("cannot read " + file + ": it is a folder");
    }
    return attempt(file, () -> ByteSource.of(file));
  }

  /**
   * Reads a file. Bad cells do not stop this; the result lists them.
   *
   * @throws FileException if the file cannot be read, or does not have the shape of a problem
   */
  public static Imported open(Path file, TableOptions options) {
    return open(file, bytesOf(file), options);
  }

  /** Does the same with the file's {@link #bytesOf bytes}. */
  public static Imported open(Path file, ByteSource bytes, TableOptions options) {
    Step<Imported> read =
        () ->
            isTable(file, bytes)
                ? TableSource.ofFile(file, bytes).read(options).orRefuse()
                : readWhole(bytes, isJson(file, bytes), options);
    return attempt(file, read).within(file.toString());
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** Runs a step of reading, and names the file in any refusal. */
  private static <T> T attempt(Path file, Step<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw FileException.of("read", file, e);
    } catch (UncheckedIOException e) {
      throw FileException.of("read", file, Objects.requireNonNull(e.getCause()));
    } catch (FileException e) {
      throw e.within(file.toString());
    }
  }

  private static boolean isTable(Path file, ByteSource bytes) throws IOException {
    return !isJson(file, bytes) && !DimacsReader.recognises(bytes);
  }

  private static boolean isJson(Path file, ByteSource bytes) throws IOException {
    if (TableSource.isWorkbook(bytes)) {
      return false;
    }
    // The first characters of JSON are ASCII in every encoding, but for marks and zeros.
    String head = new String(bytes.head(4000), StandardCharsets.US_ASCII);
    return ProblemFormat.of(file).equals(Optional.of(ProblemFormat.JSON))
        || JSON_START.matcher(head).lookingAt();
  }

  /** Reads JSON or DIMACS, in which there is nothing to point at. */
  private static Imported readWhole(ByteSource bytes, boolean json, TableOptions options)
      throws IOException {
    if (options.sheet().isPresent()) {
      throw new FileException(
          "it is not a workbook, so it has no sheet " + Excerpt.quoted(options.sheet().get()));
    }
    for (ProblemPart part : ProblemPart.values()) {
      if (!options.of(part).isEmpty()) {
        throw new FileException("it is not a table, so " + part.option() + " does not apply");
      }
    }
    Encoding encoding = Encoding.of(bytes, options.encoding());
    TextSource text = TextSource.decoding(bytes, encoding.charset());
    return (json ? ProblemJsonReader.read(text) : DimacsReader.read(text))
        .reread(options.objective(), options.cells())
        .warning(encoding.doubt("it", "").stream().toList());
  }

  /**
   * Returns the format that the file's extension names.
   *
   * @throws FileException if there is none, or it cannot hold the problem
   */
  public static ProblemFormat formatFor(Problem problem, Path file) {
    Optional<ProblemFormat> format = ProblemFormat.of(file);
    Optional<String> refusal =
        format.isEmpty()
            ? Optional.of("its name " + FileFormat.mustEndIn(ProblemFormat.values()))
            : format.get().refusal(problem);
    if (refusal.isPresent()) {
      throw new FileException("cannot write " + file + ": " + refusal.get());
    }
    return format.orElseThrow();
  }

  /** Writes the problem atomically, in the format that the file's extension names. */
  public static void write(Problem problem, Path file) {
    write(problem, StoredOptions.DEFAULT, file);
  }

  /**
   * Does the same, and stores the options if the format can; {@link ProblemFormat#losses} tells.
   */
  public static void write(Problem problem, StoredOptions options, Path file) {
    ProblemFormat format = formatFor(problem, file);
    Consumer<Path> check =
        written -> {
          try {
            requireReadable(problem, format, written);
          } catch (FileException e) {
            String cause =
                e.getMessage().lines().findFirst().orElse("").replace(written + ": ", "");
            String advice = format == ProblemFormat.JSON || e.isBeyondLimit() ? "" : "; use .json";
            throw new FileException(
                "cannot write %s: it would not open again as the same problem, because %s%s"
                    .formatted(file, cause, advice),
                e);
          }
        };
    AtomicFile.write(file, out -> format.write(problem, options, out), check);
  }

  /**
   * Refuses a file that is beyond the limits of reading. The sheets of a network are searched like
   * any others, so a name such as Total could change their meaning, and they are read back.
   */
  private static void requireReadable(Problem problem, ProblemFormat format, Path written) {
    Optional<TableSource> sheets = table(written);
    if (sheets.isPresent() && problem.isNetwork()) {
      Imported read = sheets.get().read(TableOptions.NONE).orRefuse();
      Draft again = Draft.of(read.problem());
      Draft meant = Draft.of(problem);
      Places places = meant.places();
      IntPredicate kept =
          k ->
              places.name(k).isBlank()
                  || PlainCharacters.trim(places.name(k)).equals(again.places().name(k));
      if (again.places().size() != places.size()
          || !IntStream.range(0, places.size()).allMatch(kept)
          || again.objective() != meant.objective()
          || !again.routes().equals(meant.routes())
          || !again.columns().equals(meant.columns())) {
        throw new FileException("some of its names would be taken for labels");
      }
    } else if (format == ProblemFormat.XLSX) {
      sheets.orElseThrow().sheets(TableOptions.NONE);
    }
  }

  /**
   * Writes a table that may have bad cells as a problem file whose numbers are strings. Opening it
   * gives the same cells back.
   *
   * @throws FileException unless the file's name ends in .json
   */
  public static void writeUnfinished(Draft draft, Path file) {
    if (!ProblemFormat.of(file).equals(Optional.of(ProblemFormat.JSON))) {
      throw new FileException("cannot write " + file + ": a table with bad cells needs .json");
    }
    AtomicFile.write(file, out -> ProblemJsonWriter.write(draft, out));
  }
}
