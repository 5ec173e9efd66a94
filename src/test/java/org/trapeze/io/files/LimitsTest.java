package org.trapeze.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.TableOptions;

class LimitsTest {
  @TempDir Path folder;

  private static void assertRefused(Path file, String limit) {
    assertThatThrownBy(() -> ProblemFiles.open(file, TableOptions.NONE))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("limit of " + limit);
  }

  private Path workbook(String piece, int repeats) throws IOException {
    Path file = folder.resolve("a.xlsx");
    byte[] bytes = piece.getBytes("UTF-8");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (int k = 0; k < repeats; k++) {
        zip.write(bytes);
      }
    }
    return file;
  }

  @Test
  void tooManyRoutesAreRefusedInEveryFormat() throws IOException {
    String row = "1,".repeat(2000) + "1";
    assertRefused(
        Files.writeString(folder.resolve("a.csv"), (row + "\n").repeat(2002)),
        "4\u00a0000\u00a0000");
    String json = "{\"costs\": [" + ("[" + row + "],").repeat(2000) + "[]]}";
    assertRefused(Files.writeString(folder.resolve("a.json"), json), "4\u00a0000\u00a0000");
    assertRefused(workbook("<row>" + "<v>1</v>".repeat(2003), 2002), "4\u00a0000\u00a0000");
  }

  @Test
  void aListBetweenMorePlacesThanATableHoldsIsReadAsItsRoutes() throws IOException {
    String routes =
        IntStream.range(0, 2001)
            .mapToObj(k -> "S" + k + ",D" + k + ",1,2,2\n")
            .collect(Collectors.joining("", "From,To,Cost,Supply,Demand\n", ""));
    Path file = Files.writeString(folder.resolve("a.csv"), routes);
    assertThat(ProblemFiles.open(file, TableOptions.NONE).draft().routes().size()).isEqualTo(2001);
  }

  @Test
  void aLongListIsRefusedForItsCells() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("a.csv"), "a,b,1,2,3,4,5,6\n".repeat(540_000)),
        "4\u00a0300\u00a0000 filled cells");
  }

  @Test
  void anEndlessLineOfTextIsRefused() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("a.txt"), "1 ".repeat(4_100_000)),
        "8\u00a0000\u00a0000 characters");
  }

  @Test
  void tooManyPlacesAreRefused() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("a.csv"), "1,1\n".repeat(100_002)), "100\u00a0000");
  }

  @Test
  void tooLargeAFileIsRefusedUnread() throws IOException {
    Path file = folder.resolve("a.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertRefused(file, "100\u00a0000\u00a0000 bytes");
  }

  @Test
  void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
    assertRefused(
        workbook("<a/>".repeat(250_000), 301), "300\u00a0000\u00a0000 bytes when unpacked");
  }

  @Test
  void aWorkbookWithAnEndlessCellOrRowIsRefusedUnparsed() throws IOException {
    assertRefused(workbook("<v>" + "1".repeat(2000), 1), "1000 digits");
    assertRefused(workbook("text ", 50_000), "32\u00a0767 characters");
    assertRefused(workbook("<c r=\"ZZZZZZ1\"/>", 1), "16\u00a0384 columns");
  }

  @Test
  void tooLongACellIsRefused() throws IOException {
    String table = ",A,Supply\n" + "n".repeat(40_000) + ",1,2\nDemand,2";
    assertRefused(Files.writeString(folder.resolve("a.csv"), table), "32\u00a0767 characters");
  }
}
