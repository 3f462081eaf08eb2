package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.format1.OldStores;

class BackupCommandsTest extends Commands {
  @Test
  void aStoppedStoreIsBackedUpAndRestoredOnce() {
    Path old = folder.resolve("old");
    Path file = folder.resolve("today.backup");
    Path fresh = folder.resolve("new");
    try (KbStore store = KbStore.open(old)) {
      store
          .create("a", Document.of(List.of(), Map.of()), HistoryEntry.of("create", "", ""))
          .commit(Patch.EMPTY, HistoryEntry.of("change", "", "second"));

      assertRefused(run("backup", file, "--data", old), "in use");
      assertThat(file).doesNotExist();
    }

    assertRefused(run("backup", old.resolve("format"), "--data", old), "inside the data folder");
    assertThat(run("backup", file, "--data", old).exit()).isZero();
    assertThat(run("restore", file, "--data", fresh).err())
        .contains("Restored 1 knowledge base to");
    assertRefused(run("restore", file, "--data", fresh), "already holds");
    try (KbStore store = KbStore.open(fresh)) {
      assertThat(store.find("a").orElseThrow().version().message()).isEqualTo("second");
    }
  }

  @Test
  void aMistypedFolderIsNotBackedUpAsAnEmptyStore() {
    assertRefused(
        run("backup", folder.resolve("file"), "--data", folder.resolve("typo")),
        "no OntoEvolve data folder");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedOneIsLeftOutByNameAndRestoredAlone() throws IOException {
    Path data = OldStores.folder(folder.resolve("data"));
    Path older = OldStores.backup(folder.resolve("older.backup"));
    Path today = folder.resolve("today.backup");
    Files.delete(OldStores.file(data, "GSPO.dat"));
    assertRefused(run("restore", older, "--data", data), "already holds");
    assertThat(KbStore.formatOf(data)).isOne();

    Outcome backup = run("backup", today, "--data", data);
    assertThat(backup.exit()).isOne();
    assertThat(backup.err())
        .contains("Backed up 1 knowledge base to", "Left out Killed.1", "GSPO.dat");
    assertThat(run("restore", today, "--data", folder.resolve("new")).err())
        .contains("the backup lacks Killed.1");

    byte[] bytes = Files.readAllBytes(older);
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 4));
    assertRefused(run("restore", cut, "--kb", "Killed.1", "--data", data), "ends too soon");
    assertRefused(run("restore", older, "--kb", "other", "--data", data), "is not damaged");
    assertRefused(
        run("restore", older, "--kb", "typo", "--data", data), "has no knowledge base typo");
    assertThat(run("upgrade", "--data", data).exit()).isOne();

    assertThat(run("restore", older, "--kb", "Killed.1", "--data", data).err())
        .contains("is kept in", "Restored Killed.1");
    assertThat(data.resolve("damaged")).isNotEmptyDirectory();
    assertThat(run("upgrade", "--data", data).exit()).isZero();
    assertThat(run("restore", older, "--kb", "Killed.1", "--data", folder.resolve("new")).exit())
        .isZero();
  }

  @Test
  void aDatabaseBesideAnOldFolderIsRefusedWithTheWayThere() throws IOException {
    Path data = OldStores.folder(folder.resolve("data"));

    assertRefused(
        run("serve", "--data", data, "--store", "jdbc:postgresql://"),
        "ontoevolve backup FILE --data " + data);
  }

  private static void assertRefused(Outcome outcome, String message) {
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }
}
