package org.ontoevolve.internal.store.format1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.format1.OldStores.KILLED;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.DurableFiles;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.StoreLocation;

class StoreUpgradeTest {
  /** What the release's own backup of the folder holds. */
  private static final Map<String, List<Object>> RELEASED = new HashMap<>();

  @TempDir Path folder;
  private Path data;
  private final List<String> log = new ArrayList<>();

  @BeforeAll
  static void restoreTheReleasesBackup(@TempDir Path scratch) throws IOException {
    KbStore.restore(OldStores.backup(scratch.resolve("backup")), scratch.resolve("data"));
    try (KbStore store = KbStore.open(scratch.resolve("data"))) {
      store.names().forEach(name -> RELEASED.put(name, OldStores.contents(store, name)));
    }
  }

  @BeforeEach
  void unpack() throws IOException {
    data = OldStores.folder(folder.resolve("data"));
  }

  @Test
  void aKilledStoreComesWholeAndItsFilesStayUntilTheyAreRemoved() throws IOException {
    Map<Path, String> before = OldStores.hashes(data);
    assertThat(StoreUpgrade.waiting(data)).containsExactly(KILLED, "other");
    assertThat(StoreUpgrade.verify(data, "other")).isEqualTo(3);
    assertThat(OldStores.hashes(data)).isEqualTo(before);

    assertWhole(data);
    assertThat(data.resolve("format")).hasContent("ontoevolve-store 2");
    before.remove(Path.of("format"));
    assertThat(OldStores.hashes(data)).containsAllEntriesOf(before);
    assertThat(log).anyMatch(line -> line.contains("upgrade --remove-old"));

    assertThat(StoreUpgrade.run(data, true, log::add)).isEmpty();
    assertThat(data.resolve("kbs")).doesNotExist();
    log.clear();
    assertWhole(data);
    assertThat(log).isEmpty();
  }

  @Test
  void aCommitCountsFromItsMarkOn() throws IOException {
    long acknowledged = StoreUpgrade.verify(data, KILLED) - 1;
    Path journal = OldStores.file(data, "journal.jrnl");
    byte[] whole = Files.readAllBytes(journal);
    for (int length : List.of(0, 7, 40, 100, whole.length - 1)) {
      Files.write(journal, Arrays.copyOf(whole, length));

      assertThat(StoreUpgrade.verify(data, KILLED)).isEqualTo(acknowledged);
    }
    Files.write(journal, whole);
    Files.write(OldStores.file(data, "nodes.bpt"), Arrays.copyOfRange(whole, 16, 40));
    assertThat(StoreUpgrade.verify(data, KILLED))
        .as("with one state file written")
        .isEqualTo(acknowledged + 1);
  }

  @Test
  void aFailureOrAKillAtAnyStepLeavesFormat1AndTheNextStartGoesThrough() throws IOException {
    Map<Path, String> before = OldStores.hashes(data);
    Path killed = folder.resolve("killed");
    for (String step :
        List.of(
            "Upgrading",
            "Killed.1: writing",
            "Killed.1: checking",
            "other: reading",
            "other: writing",
            "Upgraded")) {
      Consumer<String> failing =
          line -> {
            if (line.contains(step)) {
              copy(data, killed);
              throw new UncheckedIOException(new IOException("No space left on device"));
            }
          };
      assertThatThrownBy(() -> StoreUpgrade.open(StoreLocation.folder(data), failing))
          .isInstanceOf(StoreException.class)
          .hasMessageContainingAll("stays at format 1", "No space left");

      assertThat(OldStores.hashes(data)).containsAllEntriesOf(before);
      assertThat(data.resolve("databases")).isEmptyDirectory();
      assertWhole(killed);
      assertThat(killed).isDirectoryNotContaining("glob:**abandoned*");
      PathUtils.deleteDirectory(killed);
    }
    assertWhole(data);
  }

  @ParameterizedTest
  @CsvSource({
    "SPO.dat, is not as it was written",
    "../kb.json, kb.json is missing",
    "journal.jrnl, not of the last commit"
  })
  void aDamagedOneIsSetAsideAndKeptAndComesWhenItIsMended(String name, String reason)
      throws IOException {
    Path file = OldStores.file(data, name).normalize();
    byte[] whole = Files.readAllBytes(file);
    switch (name) {
      case "SPO.dat" ->
          Files.write(file, Arrays.copyOf(Arrays.copyOf(whole, whole.length - 8192), whole.length));
      case "journal.jrnl" -> Files.writeString(file, "~ these bytes claim two gigabytes");
      default -> Files.delete(file);
    }
    Map<Path, String> before = OldStores.hashes(data.resolve("kbs"));
    before.keySet().removeIf(path -> path.toString().startsWith("other"));

    try (KbStore store = StoreUpgrade.open(StoreLocation.folder(data), log::add)) {
      assertThat(OldStores.contents(store, "other")).isEqualTo(RELEASED.get("other"));
      assertThat(store.names()).hasSize(2);
      assertThatThrownBy(store.find(store.names().get(0)).orElseThrow()::document)
          .isInstanceOf(DamagedKb.class)
          .hasMessageContaining(reason);
    }
    assertThat(log).anyMatch(line -> line.contains("set aside") && line.contains(reason));
    assertThat(StoreUpgrade.run(data, true, log::add)).hasSize(1);
    assertThat(OldStores.hashes(data.resolve("kbs"))).isEqualTo(before);

    Files.write(file, whole);
    assertThat(StoreUpgrade.run(data, false, log::add)).isEmpty();
    assertWhole(data);
  }

  @Test
  void whatADeletionLeftDoesNotHideItsNamesake() throws IOException {
    Files.createDirectories(data.resolve("kbs/other-0000000000000000/data-1"));

    assertThat(StoreUpgrade.run(data, false, log::add)).containsOnlyKeys("other-0000000000000000");
    try (KbStore store = KbStore.open(data)) {
      assertThat(OldStores.contents(store, "other")).isEqualTo(RELEASED.get("other"));
    }
  }

  @Test
  void seededDamageIsFoundOrHarmless() throws IOException {
    Format1Folder kb = Format1Folder.findAll(data).get(0);
    // Damage to the journal may pass for a kill, and take a commit that nobody was told of.
    Path journal = Files.write(OldStores.file(data, "journal.jrnl"), new byte[0]);
    List<Object> whole = contents(kb);
    List<Path> files = new ArrayList<>(DurableFiles.list(journal.getParent()));
    files.remove(journal);
    int found = 0;
    int seeds = Integer.getInteger("seeds", 60);
    for (int seed = 0; seed < seeds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Path file = files.get(random.nextInt(files.size()));
      byte[] bytes = Files.readAllBytes(file);
      Files.write(file, damage(bytes.clone(), random));
      try {
        assertThat(contents(kb).equals(whole))
            .as("seed %d in %s", seed, file.getFileName())
            .isTrue();
      } catch (DamagedKb e) {
        found++;
      }
      Files.write(file, bytes);
    }
    assertThat(found).isGreaterThan(seeds / 5);
  }

  private static byte[] damage(byte[] bytes, SplittableRandom random) {
    int at = random.nextInt(bytes.length);
    int block = at - at % 8192;
    switch (random.nextInt(4)) {
      case 0 -> Arrays.fill(bytes, block, Math.min(bytes.length, block + 8192), (byte) 0);
      case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      case 2 -> bytes[block + 3] ^= (byte) (1 << random.nextInt(8));
      default -> {
        return Arrays.copyOf(bytes, at);
      }
    }
    return bytes;
  }

  private static List<Object> contents(Format1Folder folder) throws IOException {
    try (Format1Kb kb = folder.read()) {
      return List.of(
          Set.copyOf(kb.last()),
          LongStream.rangeClosed(1, kb.history().versions()).mapToObj(kb::version).toList(),
          Set.copyOf(kb.receipts()),
          Set.copyOf(kb.queries()));
    }
  }

  private void assertWhole(Path path) {
    try (KbStore store = StoreUpgrade.open(StoreLocation.folder(path), log::add)) {
      assertThat(store.names()).containsExactly(KILLED, "other");
      RELEASED.forEach(
          (name, contents) -> assertThat(OldStores.contents(store, name)).isEqualTo(contents));
    }
  }

  private static void copy(Path from, Path to) {
    try {
      PathUtils.copyDirectory(from, to);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
