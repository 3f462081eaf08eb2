package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;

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

  private static void assertRefused(Outcome outcome, String message) {
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }
}
