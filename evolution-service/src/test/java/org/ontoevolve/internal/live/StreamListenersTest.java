package org.ontoevolve.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.RegisteredQuery;

@Timeout(60)
class StreamListenersTest {
  private static final HistorySpan FROM_NOW = new HistorySpan(null, Long.MAX_VALUE);
  private static final Duration LONG = Duration.ofMinutes(10);

  @TempDir private Path folder;
  private KbStore store;
  private VersionTimeline timeline;

  @BeforeEach
  void open() {
    store = KbStore.open(folder.resolve("data"));
    store.create("kb", Document.of(List.of(), Map.of()), HistoryEntry.of("create", "", ""));
    timeline = new KnowledgeBases(store, 1, line -> {}).get("kb").timeline();
  }

  @AfterEach
  void close() {
    store.close();
  }

  private static RegisteredQuery query(String text) {
    return new RegisteredQuery("q", text, Map.of("a", "urn:a:"), true, List.of("all"), null, 1500L);
  }

  @Test
  void onlySoManyListenAtOnceAndOneThatLeavesOrFailsToStartFreesItsPlace() {
    StreamListeners listeners = new StreamListeners(1, LONG, LONG);
    assertThatThrownBy(() -> listeners.toQuery(timeline, query("SELECT"), FROM_NOW))
        .isInstanceOf(InputException.class);
    StreamListener first = listeners.toChanges(timeline, FROM_NOW);

    assertThatThrownBy(() -> listeners.toChanges(timeline, FROM_NOW))
        .isInstanceOf(RefusedRequest.class)
        .hasMessageContaining("limit");
    first.close();
    listeners.toChanges(timeline, FROM_NOW).close();
    assertThat(listeners.count()).isZero();
  }

  @Test
  void aQuietStreamHasHeartbeatsUntilTheServerStops() throws IOException {
    StreamListeners listeners = new StreamListeners(1, Duration.ofMillis(1), LONG);
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          private int blocks;

          @Override
          public void flush() {
            if (++blocks == 3) {
              listeners.stop();
            }
          }
        };
    try (StreamListener listener = listeners.toChanges(timeline, FROM_NOW)) {
      listener.follow(out, failure -> new JsonObject());
    }

    assertThat(out.toString(UTF_8))
        .isEqualTo(
            "id: 1\n\n: heartbeat\n\n: heartbeat\n\nevent: end\ndata: {\"reason\":\"stopping\"}\n\n");
    assertThatThrownBy(() -> listeners.toChanges(timeline, FROM_NOW))
        .hasMessageContaining("stopping");
  }

  @Test
  void aQueryThatReachesItsTimeLimitIsNotRegistered() {
    StreamListeners listeners = new StreamListeners(1, LONG, Duration.ZERO);

    assertThatThrownBy(() -> listeners.register(timeline, query("SELECT * {}")))
        .hasMessageContaining("--query-time-limit");
    assertThat(timeline.registrations().all()).isEmpty();
  }

  @Test
  void aRegistrationSurvivesCompactionAndABackup() throws IOException {
    RegisteredQuery query = query("SELECT * {\r\n ?x a a:\u00c4 }");
    new StreamListeners(1, LONG, LONG).register(timeline, query);
    try (OutputStream out = Files.newOutputStream(folder.resolve("backup"))) {
      store.backup(out);
    }
    KbStore.restore(folder.resolve("backup"), folder.resolve("restored"));

    try (KbStore restored = KbStore.open(folder.resolve("restored"))) {
      assertThat(restored.find("kb").orElseThrow().registrations()).containsExactly(query);
    }
  }
}
