package org.trapeze.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.ui.ChildJvm;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteSaysWhyAndLeavesTheOldFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .hasMessage("cannot write " + file + ": no space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
    AtomicFile.write(link, out -> out.write('7'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("7");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyNameOfTheFileShowsWhatWasSaved() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    Path other = Files.createLink(folder.resolve("other.json"), file);
    for (String text : List.of("a longer text", "7")) {
      AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      assertThat(other).hasContent(text);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.json", "other.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkToAFileThatDoesNotExistYetSurvives() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("new.json"));
    AtomicFile.write(link, out -> out.write('7'));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("new.json")).hasContent("7");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theOwnerAndTheGroupSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root may give a file away");
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 8765);
    AtomicFile.write(file, out -> out.write('7'));
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 4321, "gid", 8765));
    assertThat(file).hasContent("7");
  }

  /** Exits while a background thread is half way through a write. */
  static final class QuitWhileWriting {
    public static void main(String[] args) {
      CompletableFuture<Boolean> writing = new CompletableFuture<>();
      AtomicFile.Content endless =
          out -> {
            out.write(new byte[100_000]);
            writing.complete(true);
            new CompletableFuture<>().join();
          };
      new Thread(() -> AtomicFile.write(Path.of(args[0]), endless)).start();
      writing.join();
      System.exit(0);
    }
  }

  @Test
  void quittingDuringAWriteLeavesTheOldFileAndNothingElse() throws Exception {
    Path file = Files.writeString(folder.resolve("figure.png"), "old");
    ChildJvm.run(QuitWhileWriting.class, file);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("figure.png");
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("gone/a.csv"), out -> out.write(1)))
        .hasMessageContaining("there is no folder");
  }
}
