package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KbRecordsTest {
  private static final List<String> PIECES =
      List.of("", "a", "b", "A", "/", "\0", "é", "\ud800", "%");

  @TempDir Path data;

  @ParameterizedTest
  @EnumSource
  void recordsBehaveAsASortedMapOfAnyTexts(TestDatabase database) {
    Random random = new Random(1);
    Supplier<String> text = () -> PIECES.get(random.nextInt(9)) + PIECES.get(random.nextInt(9));
    Map<String, SortedMap<String, String>> model =
        Map.of("job", new TreeMap<>(), "job-x", new TreeMap<>());
    try (KbStore store = KbStore.open(database.fresh(data))) {
      KbRecords records = store.create("a", document(List.of()), CREATE_ENTRY).records();
      for (int step = 0; step < 120; step++) {
        String kind = random.nextBoolean() ? "job" : "job-x";
        SortedMap<String, String> map = model.get(kind);
        String key = text.get();
        String value = text.get() + "😀";
        assertThat(records.text(kind, key)).isEqualTo(Optional.ofNullable(map.get(key)));
        if (random.nextInt(4) == 0) {
          assertThat(records.delete(kind, key)).isEqualTo(map.remove(key) != null);
        } else if (random.nextBoolean()) {
          assertThat(records.compareAndSet(kind, key, null, value))
              .isEqualTo(map.putIfAbsent(key, value) == null);
        } else {
          assertThat(records.compareAndSet(kind, key, map.put(key, value), value)).isTrue();
        }
        String prefix = PIECES.get(random.nextInt(9));
        assertThat(records.keys(kind, prefix))
            .isEqualTo(map.keySet().stream().filter(each -> each.startsWith(prefix)).toList());
      }
      assertThat(records.deleteOlderThan("job", Instant.EPOCH)).isZero();
      assertThat(records.deleteOlderThan("job", Instant.MAX)).isEqualTo(model.get("job").size());
      assertThat(records.list("job-x", "").stream().map(StoredRecord::text))
          .containsExactlyElementsOf(model.get("job-x").values());
      assertThat(store.verify("a")).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCommitAndItsRecordsAreWrittenTogetherOrNotAtAll(TestDatabase database) {
    try (KbStore store = KbStore.open(database.fresh(data))) {
      StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);
      HistoryEntry entry =
          CHANGE.withWrites(List.of(RecordWrite.put("proposal", "1", "merged").expecting("open")));

      assertThatThrownBy(() -> kb.commit(1, step(2), entry)).isInstanceOf(RecordChanged.class);
      kb.records().put("proposal", "1", "open");
      kb.commit(1, step(2), entry.withKey("k", "f"));
      assertThatThrownBy(() -> kb.commit(1, step(2), CHANGE.withKey("late", "f")))
          .isInstanceOf(HeadMoved.class);

      assertThat(kb.records().text("proposal", "1")).contains("merged");
      assertThat(kb.receipt("late")).isEmpty();
      StoredKb draft = kb.startBranch("draft", 2);
      assertThat(draft.receipt("k")).isEmpty();
      draft.commit(step(3), CHANGE.withKey("k", "g"));
      kb.deleteBranch("draft");
      assertThat(kb.startBranch("draft", 1).receipt("k")).isEmpty();
      assertThatThrownBy(() -> draft.commit(3, step(4), CHANGE))
          .isInstanceOf(NoSuchElementException.class);
      assertThat(kb.receipt("k").orElseThrow().fingerprint()).isEqualTo("f");
    }
  }
}
