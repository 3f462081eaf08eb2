package org.ontoevolve.internal.store;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.quads;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntry;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntryType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds, file by file, what a crash leaves at each moment of the commit of version 2. */
class JournalRecoveryTest {
  private static final List<String> STATES =
      List.of("nodes.bpt", "SPO.bpt", "GSPO.bpt", "nodes-data.bdf");

  @TempDir Path data;
  private Path database;
  private final Map<String, byte[]> oldStates = new HashMap<>();
  private byte[] journal;

  @BeforeEach
  void commitAndKeepTheJournal() throws IOException {
    try (KbStore store = KbStore.open(data)) {
      StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);
      database = Samples.generation(data);
      for (String state : STATES) {
        oldStates.put(state, Files.readAllBytes(database.resolve(state)));
      }
      kb.commit(step(2), CHANGE);
    }
    Journal writer = Journal.create(Location.create(database));
    for (String state : STATES) {
      writer.write(
          JournalEntryType.REDO,
          Tdb2Database.id(state.substring(0, state.indexOf('.'))),
          ByteBuffer.wrap(Files.readAllBytes(database.resolve(state))));
    }
    writer.writeJournal(JournalEntry.COMMIT);
    writer.close();
    journal = Files.readAllBytes(database.resolve(JournalRecovery.JOURNAL));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4})
  void aCommitWithItsMarkIsFinishedHoweverManyStatesWereWritten(int written) throws IOException {
    takeBack(STATES.subList(written, STATES.size()));

    assertWholeAt(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16, 32, 40, 100})
  void aCommitWithATornJournalNeverHappened(int missing) throws IOException {
    takeBack(STATES);
    Files.write(
        database.resolve(JournalRecovery.JOURNAL),
        Arrays.copyOf(journal, journal.length - missing));

    assertWholeAt(1);
  }

  @Test
  void halfABlockAndHalfATermAreCutOff() throws IOException {
    Files.write(database.resolve(JournalRecovery.JOURNAL), new byte[0]);
    for (String file : List.of("SPO.dat", "nodes.idn", "nodes-data.obj")) {
      Files.write(database.resolve(file), new byte[] {28, 24, 100}, APPEND);
    }

    assertWholeAt(2);
  }

  @Test
  void whatACreationOrCompactionLeftIsRemoved() throws IOException {
    Files.writeString(
        Files.createDirectory(database.resolveSibling("data-2")).resolve("SPO.dat"), "half");
    Path unborn = Files.createDirectories(data.resolve("kbs/b-0123456789abcdef/data-1"));

    assertWholeAt(2);
    assertThat(Samples.generation(data)).isEqualTo(database);
    assertThat(unborn.getParent()).doesNotExist();
  }

  @Test
  void aFileThatLostCommittedDataIsNamed() throws IOException {
    Files.write(database.resolve("SPO.dat"), new byte[0]);

    try (KbStore store = KbStore.open(data)) {
      assertThatThrownBy(store.find("a").orElseThrow()::document)
          .isInstanceOf(StoreException.class)
          .hasMessageContainingAll("SPO.dat", "restore a backup");
    }
  }

  private void takeBack(List<String> states) throws IOException {
    for (String state : states) {
      Files.write(database.resolve(state), oldStates.get(state));
    }
  }

  private void assertWholeAt(long version) {
    try (KbStore store = KbStore.open(data)) {
      StoredKb kb = store.find("a").orElseThrow();
      assertThat(kb.version().number()).isEqualTo(version);
      assertThat(quads(kb.document())).isEqualTo(stateAt(version));
      kb.commit(step(version + 1), CHANGE);
      assertThat(quads(kb.document())).isEqualTo(stateAt(version + 1));
    }
  }
}
