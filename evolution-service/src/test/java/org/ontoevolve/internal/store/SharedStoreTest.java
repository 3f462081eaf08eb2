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
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.testbed.PostgresServer;
import org.ontoevolve.internal.time.Deadline;

/** Several stores on one PostgreSQL database, and connections that fail. */
class SharedStoreTest {
  private final PostgresServer.Database database = PostgresServer.shared().newDatabase();
  private final StoreLocation location = StoreLocation.jdbc(database.url(), database.password());

  private static <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  @Test
  void storesThatStartAtOnceShareOneHistoryAndItsLock() {
    CompletableFuture<KbStore> opening = start(() -> KbStore.open(location));
    try (KbStore one = KbStore.open(location);
        KbStore two = opening.join()) {
      StoredKb here = one.create("a", document(stateAt(1)), CREATE_ENTRY);
      StoredKb there = two.find("a").orElseThrow();
      assertThatThrownBy(() -> two.create("a", document(List.of()), CREATE_ENTRY))
          .hasMessageContaining("already");
      there.commit(1, step(2), CHANGE);

      CompletableFuture<VersionSummary> late =
          here.withBranchLock(
              Deadline.none(),
              () -> {
                assertThatThrownBy(
                        () -> there.withBranchLock(Deadline.after(Duration.ofMillis(30)), () -> 0))
                    .isInstanceOf(Deadline.Expired.class);
                CompletableFuture<VersionSummary> rival =
                    start(() -> there.commit(2, step(3), CHANGE));
                assertThatThrownBy(() -> rival.get(100, TimeUnit.MILLISECONDS))
                    .isInstanceOf(java.util.concurrent.TimeoutException.class);
                here.commit(2, step(3), CHANGE);
                return rival;
              });
      assertThatThrownBy(late::join).hasCauseInstanceOf(HeadMoved.class);

      Stream.of(here, there)
          .map(kb -> start(() -> commitTen(kb)))
          .toList()
          .forEach(CompletableFuture::join);
      assertThat(quads(there.document())).isEqualTo(stateAt(23));
      assertThat(two.verify("a")).isEqualTo(23);

      two.delete("a");
      two.create("a", document(List.of()), CREATE_ENTRY);
      assertThatThrownBy(here::document).isInstanceOf(NoSuchElementException.class);
      assertThatThrownBy(() -> here.records().put("job", "1", ""))
          .isInstanceOf(NoSuchElementException.class);
      assertThat(one.find("a").orElseThrow().id()).isNotEqualTo(here.id());
      assertThat(one.damaged()).isEmpty();
    }
  }

  private static boolean commitTen(StoredKb kb) {
    for (int made = 0; made < 10; ) {
      long head = kb.version().number();
      try {
        kb.commit(head, step(head + 1), CHANGE.withKey("key " + head, ""));
        made++;
      } catch (HeadMoved e) {
        assertThat(e.head()).isGreaterThan(head);
      }
    }
    return true;
  }

  @Test
  void aCommitWhoseConnectionIsLostSaysWhetherItWasMade() throws IOException {
    try (LossyRelay relay = new LossyRelay(database);
        KbStore store = KbStore.open(relay.location())) {
      StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);

      relay.next.set(LossyRelay.Loss.REQUEST);
      assertThatThrownBy(() -> kb.commit(1, step(2), CHANGE)).isInstanceOf(StoreUnavailable.class);
      assertThat(kb.version().number()).isEqualTo(1);

      relay.next.set(LossyRelay.Loss.ANSWER);
      assertThat(kb.commit(1, step(2), CHANGE).number()).isEqualTo(2);
      assertThat(relay.next).hasValue(LossyRelay.Loss.NOTHING);

      relay.dropAll();
      assertThat(quads(kb.document())).isEqualTo(stateAt(2));
    }
  }

  @Test
  void aLaterSchemaIsRefusedAndOtherPeoplesTablesAreNot() throws Exception {
    TestDatabase.execute(location, "CREATE TABLE theirs (x INTEGER)");
    KbStore.open(location).close();
    TestDatabase.execute(
        location, "UPDATE kb_schema_history SET version = '10' WHERE version = '1'");

    assertThatThrownBy(() -> KbStore.open(location))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("version 10");
  }

  @Test
  void noMessageHoldsAPassword() {
    for (String url :
        List.of(
            database.url() + "&password=s3cret",
            database.url() + "&%50assword=s3cret",
            database.url() + "&sslpassword=s3cret",
            database.url().replace("//", "//me:s3cret@"),
            database.url().replace("//", "//me:s3cret?x@"),
            database.url().replace("jdbc:", "") + "&x=s3cret")) {
      assertThatThrownBy(() -> KbStore.open(StoreLocation.jdbc(url, null)))
          .isInstanceOf(InputException.class)
          .message()
          .doesNotContain("s3cret");
    }
    assertThatThrownBy(() -> KbStore.open(StoreLocation.jdbc(database.url(), "s3cret")))
        .isInstanceOf(StoreException.class)
        .message()
        .contains("password authentication failed")
        .doesNotContain("s3cret", "\n");
  }
}
