package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.quads;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rdf.Patch;

/**
 * What is lost, changed or swapped behind the store's back is noticed by the read that needs it.
 */
class RowChecksTest {
  private static final Consumer<StoredKb> LOAD = kb -> kb.document();
  private static final String LAST_RECORD =
      "(SELECT name FROM kb_record ORDER BY name DESC LIMIT 1)";

  private static final Map<String, Consumer<StoredKb>> TAMPERING =
      Map.of(
          "DELETE FROM kb_version WHERE number = 2",
          LOAD,
          "DELETE FROM kb_version WHERE number = 3",
          StoredKb::version,
          "DELETE FROM kb_snapshot",
          LOAD,
          "DELETE FROM kb_branch WHERE id = 0",
          StoredKb::version,
          "DELETE FROM kb_branch WHERE id > 0",
          StoredKb::branches,
          "DELETE FROM kb_record WHERE name = " + LAST_RECORD,
          kb -> kb.receipt("k"),
          "UPDATE kb_version SET patch = (SELECT patch FROM kb_version WHERE number = 3)",
          kb -> kb.patch(2),
          "UPDATE kb_version SET report = request",
          kb -> kb.report(2),
          "UPDATE kb_branch SET state = (SELECT state FROM kb_branch WHERE id > 0)",
          StoredKb::version,
          "UPDATE kb_branch SET state = (SELECT state FROM earlier) WHERE id = 0",
          StoredKb::version);

  @TempDir Path data;

  @ParameterizedTest
  @EnumSource
  void noRowCanVanishOrStandForAnother(TestDatabase database) throws Exception {
    StoreLocation location = database.fresh(data);
    try (KbStore store = KbStore.open(location)) {
      for (Map.Entry<String, Consumer<StoredKb>> tampering : TAMPERING.entrySet()) {
        StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);
        kb.commit(step(2), CHANGE.withKey("k", "f").withReport("{}"));
        TestDatabase.execute(
            location,
            "DROP TABLE IF EXISTS earlier; CREATE TABLE earlier AS SELECT state FROM kb_branch");
        kb.commit(step(3), CHANGE);
        kb.startBranch("draft", 2);
        TestDatabase.execute(location, tampering.getKey());

        assertThatThrownBy(() -> tampering.getValue().accept(kb), tampering.getKey())
            .isInstanceOf(DamagedKb.class);
        assertThat(store.damaged()).containsOnlyKeys("a");
        assertThat(store.delete("a")).isTrue();
        assertThat(store.damaged()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 50, 8192})
  void aFileThatIsMissingOrCutShortIsNamedAndLeftAsItIs(int length) throws IOException {
    try (KbStore store = KbStore.open(data)) {
      store.create("Go.2", document(stateAt(1)), CREATE_ENTRY);
    }
    Path file = TestDatabase.file(data);
    byte[] bytes = Files.readAllBytes(file);
    Files.delete(file);
    if (length >= 0) {
      Files.write(file, Arrays.copyOf(bytes, length));
    }
    try (KbStore store = KbStore.open(data)) {
      assertThatThrownBy(store.find("Go.2").orElseThrow()::version).isInstanceOf(DamagedKb.class);
      assertThat(store.damaged()).containsOnlyKeys("Go.2");
    }
    assertThat(Files.exists(file) ? Files.size(file) : -1).isEqualTo(length);
  }

  @Test
  void commitsThatWereLostWithTheLogAreMissed() throws IOException {
    byte[] withoutLog;
    try (KbStore store = KbStore.open(data)) {
      store.create("a", document(stateAt(1)), CREATE_ENTRY).commit(step(2), CHANGE);
      withoutLog = Files.readAllBytes(TestDatabase.file(data));
    }
    Files.write(TestDatabase.file(data), withoutLog);
    try (KbStore store = KbStore.open(data)) {
      assertThatThrownBy(store.find("a").orElseThrow()::version)
          .hasMessageContaining("last commits are missing");
    }
  }

  @ParameterizedTest
  @EnumSource
  void loadingStartsAtTheLastSnapshotAndABranchMakesNone(TestDatabase database) throws Exception {
    StoreLocation location = database.fresh(data);
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.create("a", document(List.of()), CREATE_ENTRY);
      kb.commit(new Patch(List.of(), quads(0, 2000)), CHANGE);
      kb.commit(new Patch(quads(0, 1990), List.of()), CHANGE);
      kb.startBranch("draft", 3).commit(new Patch(List.of(), quads(0, 20)), CHANGE);
    }
    assertThat(TestDatabase.rows(location, "kb_snapshot")).isEqualTo(2);
    assertThat(TestDatabase.rows(location, "kb_version")).isEqualTo(4);
    TestDatabase.execute(location, "DELETE FROM kb_version WHERE number = 2");
    try (KbStore store = KbStore.open(location)) {
      assertThat(store.find("a").orElseThrow().branch("draft").orElseThrow().document().size())
          .isEqualTo(30);
      assertThatThrownBy(() -> store.verify("a")).hasMessageContaining("version 2 is missing");
    }
  }
}
