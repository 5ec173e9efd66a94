package org.trapeze.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.ui.ChildJvm;

class RecoveryTest {
  private static final StoredOptions OPTIONS = new StoredOptions(BalanceRule.SURPLUS, 5);

  @TempDir Path folder;

  private Recovery recoveryOf(DocumentFixture fixture, String name) {
    return new Recovery(
        folder.resolve(name),
        fixture.document,
        fixture.opener,
        fixture.dialogs,
        fixture.table.notices::add);
  }

  private List<Path> filesIn(String name) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      return files.toList();
    }
  }

  /** Leaves in "left" what a killed process would: the same files, with no lock held on them. */
  private void crashWhileTyping() throws IOException {
    DocumentFixture fixture = new DocumentFixture(folder);
    Recovery recovery = recoveryOf(fixture, "live");
    fixture.table.editor.change(fixture.table.checked().draft().withOptions(OPTIONS));
    fixture.table.type(1, 2, "(1, 2");
    recovery.flush();
    Files.createDirectories(folder.resolve("left"));
    for (Path file : filesIn("live")) {
      Files.copy(file, folder.resolve("left").resolve(file.getFileName()));
    }
    recovery.close();
  }

  @Test
  void theNextStartOffersTheHalfTypedCellAndACleanCloseLeavesNothing() throws IOException {
    crashWhileTyping();
    DocumentFixture next = new DocumentFixture(folder);
    Recovery recovery = recoveryOf(next, "left");
    next.dialogs.willAnswer(Recovery.RECOVER);
    recovery.offerAbandonedCopies();
    assertThat(next.table.grid()).contains("|(1, 2|");
    assertThat(next.table.checked().draft().options()).isEqualTo(OPTIONS);
    assertThat(next.title()).startsWith("*");
    assertThat(RecoverySlot.filled(folder.resolve("left"))).as("its own copy").hasSize(1);
    recovery.close();
    assertThat(filesIn("left")).isEmpty();
  }

  @Test
  void cancellingKeepsTheCopyAndDiscardingRemovesIt() throws IOException {
    crashWhileTyping();
    DocumentFixture next = new DocumentFixture(folder);
    Recovery recovery = recoveryOf(next, "left");
    recovery.offerAbandonedCopies();
    next.dialogs.willAnswer(Recovery.DISCARD);
    recovery.offerAbandonedCopies();
    assertThat(next.dialogs.messages()).hasSize(2);
    assertThat(filesIn("left")).isEmpty();
  }

  @Test
  void aLivingWindowsWorkIsNeitherOfferedNorRemovedByAnother() throws IOException {
    DocumentFixture first = new DocumentFixture(folder);
    Recovery living = recoveryOf(first, "live");
    first.table.enter(1, 1, "3");
    living.flush();
    DocumentFixture second = new DocumentFixture(folder);
    Recovery other = recoveryOf(second, "live");
    other.offerAbandonedCopies();
    other.close();
    assertThat(second.dialogs.messages()).isEmpty();
    assertThat(RecoverySlot.filled(folder.resolve("live"))).hasSize(1);
    living.close();
  }

  /** Prints how many copies another process would take for abandoned. */
  static final class SecondWindow {
    public static void main(String[] args) throws IOException {
      int abandoned = 0;
      for (String name : RecoverySlot.filled(Path.of(args[0]))) {
        abandoned += RecoverySlot.claim(Path.of(args[0]), name).isPresent() ? 1 : 0;
      }
      System.out.println(abandoned);
    }
  }

  @Test
  void typingBeforeTheSearchForAbandonedCopiesKeepsTheWindowsOwnLock() throws Exception {
    DocumentFixture first = new DocumentFixture(folder);
    Recovery recovery = recoveryOf(first, "live");
    first.table.type(1, 1, "3");
    recovery.flush();
    recovery.offerAbandonedCopies();
    assertThat(RecoverySlot.filled(folder.resolve("live"))).hasSize(1);
    assertThat(ChildJvm.run(SecondWindow.class, folder.resolve("live"))).isEqualTo("0");
    recovery.close();
  }

  @Test
  void recoveringAsksFirstAboutWhatWasTypedMeanwhile() throws IOException {
    crashWhileTyping();
    DocumentFixture next = new DocumentFixture(folder);
    Recovery recovery = recoveryOf(next, "left");
    next.table.enter(1, 1, "77");
    next.dialogs.willAnswer(Recovery.RECOVER);
    recovery.offerAbandonedCopies();
    assertThat(next.table.grid()).contains("|77|12|");
    recovery.close();
    assertThat(RecoverySlot.filled(folder.resolve("left"))).as("the abandoned copy").hasSize(1);
  }

  @Test
  void aDamagedCopyIsReportedAndKept() throws IOException {
    Path copy =
        Files.writeString(Files.createDirectory(folder.resolve("left")).resolve("a.json"), "{");
    DocumentFixture next = new DocumentFixture(folder);
    recoveryOf(next, "left").offerAbandonedCopies();
    assertThat(next.dialogs.messages()).singleElement().asString().contains("cannot be recovered");
    assertThat(copy).exists();
  }

  @Test
  void aFolderThatCannotBeWrittenIsToldOnce() throws IOException {
    Files.writeString(folder.resolve("blocked"), "");
    DocumentFixture fixture = new DocumentFixture(folder);
    Recovery recovery = recoveryOf(fixture, "blocked");
    fixture.table.enter(1, 1, "3");
    recovery.flush();
    recovery.flush();
    assertThat(fixture.table.notices).singleElement().asString().contains("save often");
    recovery.close();
  }
}
