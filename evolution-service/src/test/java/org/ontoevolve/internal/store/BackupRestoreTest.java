package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.quads;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;
import static org.ontoevolve.internal.store.format1.OldStores.contents;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.testbed.PostgresServer;

/** Backups of format 2. */
class BackupRestoreTest {
  @TempDir Path folder;

  /** With a branch of a deleted branch, a merge, and records of every sort. */
  private static void fill(KbStore store) {
    BackupTest.fill(store);
    StoredKb main = store.create("team", document(stateAt(1)), CREATE_ENTRY);
    main.startBranch("unused", 1);
    StoredKb draft = main.startBranch("draft", 1);
    draft.commit(step(2), CHANGE.withKey("k", "f"));
    StoredKb next = draft.startBranch("next", 2);
    next.commit(step(3), CHANGE.withKey("k", "g").withSetup(KbSetup.DEFAULT.withShapes("# none")));
    next.register(
        "q", new RegisteredQuery("q", "ASK {}", Map.of(), false, List.of("new"), 2, null));
    main.commit(step(2), CHANGE.withMerged(draft, 2));
    main.deleteBranch("draft");
    main.deleteBranch("unused");
    main.records().put("proposal", "1 \"\n\ud800", "{\"state\":\"open\"}");
    main.records().put("source", "file", new byte[] {0, -1, 10});
    main.records().put("job", "passing", "{}");
  }

  private static StoreLocation postgres() {
    PostgresServer.Database database = PostgresServer.shared().newDatabase();
    return StoreLocation.jdbc(database.url(), database.password());
  }

  @Test
  void everythingThatLastsGoesToPostgresAndBack() throws IOException {
    try (KbStore original = KbStore.open(folder.resolve("old"))) {
      fill(original);
      Path archive = backup(original);
      assertThat(BackupRestore.check(archive).versions())
          .isEqualTo(Map.of("Sample.1", 3L, "empty", 1L, "team", 4L));
      for (StoreLocation target :
          List.of(postgres(), StoreLocation.folder(folder.resolve("new")))) {
        KbStore.restore(archive, target);
        try (KbStore copy = KbStore.open(target)) {
          original
              .names()
              .forEach(
                  name -> assertThat(contents(copy, name)).isEqualTo(contents(original, name)));
          StoredKb main = copy.find("team").orElseThrow();
          assertThat(main.commonBase(main.branch("next").orElseThrow()).version()).isEqualTo(2);
          assertThat(main.records().get("job", "passing")).isEmpty();
          Path again = backup(copy);
          assertThat(lines(again)).isEqualTo(lines(archive));
          archive = again;
        }
      }
    }
  }

  @Test
  void aLineThatIsLostRepeatedOrChangedIsFound() throws IOException {
    List<String> lines;
    try (KbStore store = KbStore.open(folder.resolve("old"))) {
      store
          .create("a", document(quads(0, 1)), CREATE_ENTRY)
          .commit(step(1), CHANGE.withKey("k", "f"));
      lines = lines(backup(store));
    }
    for (int at = 1; at < lines.size(); at++) {
      String line = lines.get(at);
      for (String instead :
          List.of("", line + "\n" + line + "\n", line.replaceFirst(":", ": ") + "\n")) {
        if (at < lines.size() - 1 || !instead.contains(": ")) {
          assertDamaged(
              text(lines.subList(0, at)) + instead + text(lines.subList(at + 1, lines.size())), "");
        }
      }
    }
    String changed = text(lines.subList(0, lines.size() - 1)).replace("value 20", "value 02");
    assertDamaged(
        changed + "{\"end\":1,\"sha256\":\"" + DigestUtils.sha256Hex(changed) + "\"}\n",
        "version 2 does not match its digest");
    assertThat(BackupRestore.check(archive(text(lines).replace("\n", "\r\n"))).versions())
        .containsOnlyKeys("a");
  }

  @Test
  void aDamagedOneInPostgresIsLeftOutAndReplacedAloneAndItsRowsStay()
      throws IOException, SQLException {
    PostgresServer.Database database = PostgresServer.shared().newDatabase();
    StoreLocation location = StoreLocation.jdbc(database.url(), database.password());
    try (KbStore store = KbStore.open(location);
        Connection connection = database.connect();
        Statement sql = connection.createStatement()) {
      fill(store);
      List<Object> whole = contents(store, "team");
      Path before = backup(store);
      String id = store.find("team").orElseThrow().id();
      sql.execute("DELETE FROM kb_version WHERE number = 3 AND kb = '" + id + "'");
      Path after = backup(store);
      assertThat(BackupRestore.check(after).leftOut()).containsOnlyKeys("team");
      assertThat(BackupRestore.check(after).versions()).containsOnlyKeys("Sample.1", "empty");

      List<String> kept = new ArrayList<>();
      assertThatThrownBy(
              () -> BackupRestore.one(after, "team", () -> KbStore.open(location), kept::add))
          .hasMessageContaining("was damaged when the backup was made");
      assertThat(store.damaged()).containsOnlyKeys("team");
      BackupRestore.one(before, "team", () -> KbStore.open(location), kept::add);

      assertThat(contents(store, "team")).isEqualTo(whole);
      assertThat(store.damaged()).isEmpty();
      assertThat(kept).singleElement().asString().contains(id);
      assertThat(sql.executeUpdate("DELETE FROM kb_version WHERE kb = '" + id + "'")).isEqualTo(3);
    }
  }

  private void assertDamaged(String text, String fault) throws IOException {
    Path archive = archive(text);
    assertThatThrownBy(() -> BackupRestore.check(archive), text)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the backup is damaged", fault);
  }

  private Path backup(KbStore store) throws IOException {
    Path file = Files.createTempFile(folder, "backup", "");
    try (OutputStream out = Files.newOutputStream(file)) {
      store.backup(out);
    }
    return file;
  }

  private static String text(List<String> lines) {
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  private static List<String> lines(Path archive) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(archive))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  private Path archive(String text) throws IOException {
    Path file = Files.createTempFile(folder, "backup", "");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }
}
