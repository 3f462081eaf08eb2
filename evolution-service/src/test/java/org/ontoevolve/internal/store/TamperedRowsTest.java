package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.testbed.PostgresServer;

class TamperedRowsTest {
  /** Each is done to a knowledge base of its own, whose id stands for the question mark. */
  private static final List<String> TAMPERINGS =
      List.of(
          "UPDATE kb SET seal = set_byte(seal, 0, 0) WHERE id = ?",
          "UPDATE kb_branch SET state = set_byte(state, 5, 49) WHERE kb = ? AND id = 0",
          "DELETE FROM kb_branch WHERE kb = ? AND id > 0",
          "DELETE FROM kb_branch WHERE kb = ?",
          "DELETE FROM kb_version WHERE kb = ? AND branch = 0 AND number = 2",
          "DELETE FROM kb_version WHERE kb = ? AND branch = 0 AND number = 3",
          "UPDATE kb_version SET number = 9 WHERE kb = ? AND branch > 0",
          "UPDATE kb_version SET header = substr(header, 2) WHERE kb = ? AND number = 1",
          "UPDATE kb_version SET patch = report WHERE kb = ? AND number = 2",
          "UPDATE kb_version SET request = '' WHERE kb = ? AND number = 3",
          "DELETE FROM kb_snapshot WHERE kb = ?",
          "UPDATE kb_snapshot SET content = content || '\\x00'::bytea WHERE kb = ?",
          "DELETE FROM kb_record WHERE kb = ? AND position('comment'::bytea IN name) > 0",
          "UPDATE kb_record SET content = link WHERE kb = ? AND position('comment'::bytea IN name) > 0");

  @Test
  void eachTamperedRowInPostgresSetsOnlyItsKnowledgeBaseAside() throws SQLException {
    PostgresServer.Database database = PostgresServer.shared().newDatabase();
    StoreLocation location = StoreLocation.jdbc(database.url(), database.password());
    assertThatThrownBy(() -> KbStore.openExisting(location))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("holds no OntoEvolve store");
    try (KbStore store = KbStore.open(location);
        Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      fill(store, "untouched");
      for (int at = 0; at < TAMPERINGS.size(); at++) {
        String id = fill(store, "kb" + at).id();
        assertThat(statement.executeUpdate(TAMPERINGS.get(at).replace("?", "'" + id + "'")))
            .isPositive();
      }
    }

    try (KbStore reader = KbStore.open(location);
        KbStore verifier = KbStore.openExisting(location)) {
      List<String> reported = new ArrayList<>();
      verifier.onDamage(damage -> reported.add(damage.name()));
      for (int at = 0; at < TAMPERINGS.size(); at++) {
        String name = "kb" + at;
        assertThatThrownBy(() -> verifier.verify(name), TAMPERINGS.get(at))
            .isInstanceOf(DamagedKb.class);
        try {
          assertThat(readAll(reader, name))
              .as(TAMPERINGS.get(at))
              .isEqualTo(readAll(reader, "untouched"));
        } catch (DamagedKb e) {
          assertThat(reader.damaged()).containsKey(name);
        }
        assertThat(reader.delete(name)).isTrue();
      }
      assertThat(reported).hasSameSizeAs(TAMPERINGS).doesNotHaveDuplicates();
      assertThat(verifier.verify("untouched")).isEqualTo(4);
      assertThat(verifier.damaged()).isEmpty();
    }
  }

  private static StoredKb fill(KbStore store, String name) {
    StoredKb kb =
        store.create(name, Document.of(List.of(), Map.of()), HistoryEntry.of("create", "", ""));
    for (StoredKb branch : List.of(kb, kb, kb.startBranch("side", 1))) {
      branch.commit(
          Patch.EMPTY, HistoryEntry.of("change", "", "").withRequest("asked", "text/plain"));
    }
    kb.records().put("comment", "1", "fine");
    return kb;
  }

  private static List<Object> readAll(KbStore store, String name) {
    StoredKb kb = store.find(name).orElseThrow();
    List<Object> read = new ArrayList<>(List.of(kb.records().text("comment", "1")));
    for (BranchSummary summary : kb.branches()) {
      StoredKb branch = kb.branch(summary.name()).orElseThrow();
      for (long number = 1; number <= summary.head(); number++) {
        read.add(
            List.of(
                summary.name(),
                branch.document(number).size(),
                branch.patch(number),
                branch.request(number)));
      }
    }
    return read;
  }
}
