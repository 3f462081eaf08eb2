package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.files;
import static org.ontoevolve.internal.store.Samples.quads;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.format1.StoreUpgrade;

class BackupTest {
  @TempDir Path folder;

  /** The store that the format-1 fixtures hold. They were written once, and are never renewed. */
  static void fill(KbStore store) {
    KbSetup setup =
        new KbSetup(
            "strict", List.of(new KbSetup.Text("own", "% none")), "% levels", Map.of("a", "urn:a"));
    StoredKb kb = store.create("Sample.1", document(stateAt(1)), CREATE_ENTRY);
    kb.commit(
        step(2),
        HistoryEntry.of("change", "editor", "why")
            .withEffective(Instant.EPOCH)
            .withRequest("asked", "text/plain")
            .withReport("{}")
            .withKey("k", "f"));
    kb.commit(new Patch(List.of(), StoredKbTest.awkwardQuads()), CHANGE.withSetup(setup));
    kb.record(new IdempotencyReceipt("refused", "g", 3, null));
    store.create("empty", document(List.of()), CREATE_ENTRY);
  }

  private static void assertFilled(Path data) {
    try (KbStore store = KbStore.open(data)) {
      assertThat(store.names()).containsExactly("Sample.1", "empty");
      StoredKb kb = store.find("Sample.1").orElseThrow();
      assertThat(quads(kb.document())).containsAll(StoredKbTest.awkwardQuads());
      assertThat(quads(kb.document(1))).isEqualTo(stateAt(1));
      VersionSummary second = kb.version(2).orElseThrow();
      assertThat(second)
          .isEqualTo(
              new VersionSummary(2, second.time(), Instant.EPOCH, "change", "editor", "why", 3, 3));
      assertThat(kb.request(2)).contains(new RequestText("asked", "text/plain"));
      assertThat(kb.report(2)).contains("{}");
      assertThat(kb.setup(2).prefixes()).containsOnlyKeys("ex");
      assertThat(kb.setup(3))
          .isEqualTo(
              new KbSetup(
                  "strict",
                  List.of(new KbSetup.Text("own", "% none")),
                  "% levels",
                  Map.of("a", "urn:a")));
      assertThat(kb.receipt("k")).contains(new IdempotencyReceipt("k", "f", 2, "{}"));
      assertThat(kb.receipt("refused")).contains(new IdempotencyReceipt("refused", "g", 3, null));
      assertThat(kb.commit(step(3), CHANGE))
          .extracting(VersionSummary::number, VersionSummary::deleted)
          .containsExactly(4L, 3);
    }
  }

  @Test
  void aRestoredBackupHasTheWholeHistory() throws IOException {
    Path archive = folder.resolve("backup.gz");
    try (KbStore store = KbStore.open(folder.resolve("old"));
        OutputStream out = Files.newOutputStream(archive)) {
      fill(store);
      store.backup(out);
    }
    KbStore.restore(archive, folder.resolve("new"));

    assertFilled(folder.resolve("new"));
  }

  @Test
  void aBackupOfFormatOneCanBeRestoredButNotOverKnowledgeBases() throws IOException {
    Path archive = archive(fixture());
    Path data = folder.resolve("data");
    KbStore.restore(archive, data);

    assertThatThrownBy(() -> KbStore.restore(archive, data))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("already holds");
    assertFilled(data);
  }

  @Test
  void aDataFolderOfFormatOneOpens() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(BackupTest.class.getResourceAsStream("/store/format-1-data.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }

    StoreUpgrade.open(StoreLocation.folder(folder), line -> {}).close();

    assertFilled(folder);
  }

  @Test
  void aBackupThatIsNotWholeIsRefusedAndLeavesNothing() throws IOException {
    String text = fixture();
    byte[] bytes = Files.readAllBytes(archive(text));
    assertRefused(
        Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 4)),
        "ends too soon");
    bytes[bytes.length - 6]++;
    assertRefused(Files.write(folder.resolve("flipped"), bytes), "damaged");
    assertRefused(archive(text.replace("{\"end\":2}\n", "")), "ends too soon");
    assertRefused(archive(text.replaceFirst("\\{\"quad.*\n", "")), "does not add up");
    assertRefused(archive(text.replaceFirst("\\{\"quad.*", "{\"quad\":\"<a\"}")), "line 3");
    assertRefused(archive(text.replaceFirst(".*\"number\":2.*\n", "")), "version 2 is missing");
    assertRefused(archive(text.replace("Sample.1", "../up")), "name");
    assertRefused(archive(text.replaceFirst(":1", ":3")), "has format 3");
    assertRefused(
        Files.writeString(folder.resolve("plain"), "<a> <b> <c> ."), "not an OntoEvolve backup");
    assertRefused(folder.resolve("absent"), "no such file");
  }

  @Test
  void aSlowBackupHoldsUpNoCommitOrDeletionAndIsOfOneMoment() throws IOException {
    Path archive = folder.resolve("backup.gz");
    byte[] noise = new byte[300_000];
    new Random(1).nextBytes(noise);
    try (KbStore store = KbStore.open(folder.resolve("old"))) {
      StoredKb kb =
          store.create(
              "a", document(stateAt(1)), CREATE_ENTRY.withReport(HexFormat.of().formatHex(noise)));
      kb.commit(step(2), CHANGE);
      store.create("b", document(List.of()), CREATE_ENTRY);
      ByteArrayOutputStream out =
          new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int start, int length) {
              if (size() > 1000 && store.delete("b")) {
                kb.commit(step(3), CHANGE);
                store.delete("a");
              }
              super.write(bytes, start, length);
            }
          };
      store.backup(out);
      Files.write(archive, out.toByteArray());
      assertThat(files(folder.resolve("old/databases"))).isEmpty();
    }

    assertThat(KbStore.restore(archive, folder.resolve("new"))).containsExactly("a");
    try (KbStore store = KbStore.open(folder.resolve("new"))) {
      assertThat(store.find("a").orElseThrow().version().number()).isEqualTo(2);
      assertThat(quads(store.find("a").orElseThrow().document())).isEqualTo(stateAt(2));
    }
  }

  private void assertRefused(Path archive, String message) {
    assertThatThrownBy(() -> KbStore.restore(archive, folder.resolve("data")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(archive.toString(), message);
    assertThat(folder.resolve("data")).doesNotExist();
  }

  private static String fixture() throws IOException {
    try (InputStream in = BackupTest.class.getResourceAsStream("/store/format-1-backup.jsonl")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Path archive(String text) throws IOException {
    Path file = Files.createTempFile(folder, "backup", ".gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }
}
