package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoredKb;

class VerifyCommandTest extends Commands {
  private Path stopped;
  private Path killed;

  @BeforeEach
  void makeThreeKnowledgeBases() throws IOException {
    stopped = folder.resolve("stopped");
    killed = folder.resolve("killed");
    try (KbStore store = KbStore.open(stopped)) {
      for (String name : List.of("a", "b", "c")) {
        StoredKb kb =
            store.create(name, Document.of(List.of(), Map.of()), HistoryEntry.of("create", "", ""));
        kb.commit(Patch.EMPTY, HistoryEntry.of("change", "", ""));
        kb.startBranch("side", 1).commit(Patch.EMPTY, HistoryEntry.of("change", "", ""));
      }
      PathUtils.copyDirectory(stopped, killed);
    }
  }

  @Test
  void eachDamagedKnowledgeBaseIsNamedAndNoFileChanges() throws IOException {
    Files.delete(fileOf("a", "kb.sqlite"));
    cutInHalf(fileOf("c", "kb.sqlite-wal"));
    Map<Path, String> before = contents();

    Outcome outcome = run("verify", "--data", killed);

    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.out().lines())
        .containsExactly(
            "a: damaged: its file kb.sqlite is missing",
            "b: intact, 3 versions",
            "c: damaged: its last commits are missing",
            "1 intact, 2 damaged.");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void findingThatCommitsAreMissingLeavesTheLogAsItIs() throws IOException {
    Path log = fileOf("c", "kb.sqlite-wal");
    byte[] damaged = cutInHalf(log);

    try (KbStore store = KbStore.open(killed)) {
      assertThatThrownBy(store.find("c").orElseThrow()::version).isInstanceOf(DamagedKb.class);
    }

    assertThat(log).hasBinaryContent(damaged);
  }

  @Test
  void aBackupIsIntactUntilItIsCutShort() throws IOException {
    Path backup = folder.resolve("today.backup");
    run("backup", backup, "--data", stopped);
    Outcome whole = run("verify", backup);
    cutInHalf(backup);
    Outcome cut = run("verify", backup);

    assertThat(whole.exit()).isZero();
    assertThat(whole.out()).contains("b: intact", "3 intact, 0 damaged.");
    assertThat(cut.exit()).as(cut.err()).isEqualTo(1);
    assertThat(cut.out()).contains("today.backup").doesNotContain("intact");
  }

  @Test
  void whatCannotBeCheckedIsNeitherIntactNorDamaged() {
    assertThat(run("verify", stopped).exit()).isZero();
    assertRefused(run("verify", "--data", folder.resolve("typo")), "no OntoEvolve data folder");
    assertThat(folder.resolve("typo")).doesNotExist();
    assertRefused(run("verify", folder.resolve("typo")), "no such file");

    assertRefused(run("verify", stopped, "--data", killed), "name one of");
    try (KbStore store = KbStore.open(stopped)) {
      assertRefused(run("verify", store.location()), "in use");
    }
  }

  private static void assertRefused(Outcome outcome, String message) {
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  private static byte[] cutInHalf(Path file) throws IOException {
    byte[] half = Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2);
    Files.write(file, half);
    return half;
  }

  private Path fileOf(String kb, String name) throws IOException {
    try (Stream<Path> folders = Files.list(killed.resolve("databases"))) {
      return folders
          .filter(path -> path.getFileName().toString().startsWith(kb + "."))
          .findFirst()
          .orElseThrow()
          .resolve(name);
    }
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(killed)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
