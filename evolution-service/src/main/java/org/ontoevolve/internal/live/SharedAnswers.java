package org.ontoevolve.internal.live;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.RegisteredQuery;

/**
 * Recent answers on one knowledge base, so that a query's listeners evaluate it once between them.
 */
final class SharedAnswers {
  private static final int KEPT = 128;

  private record Key(RegisteredQuery query, StreamPosition position) {}

  /** Evaluating in here, and not in the cache's own lock, holds up no other query. */
  private static final class Slot {
    private @Nullable QueryRows answer;

    synchronized QueryRows get(Supplier<QueryRows> evaluation) {
      if (answer == null) {
        answer = evaluation.get();
      }
      return answer;
    }
  }

  private final Cache<Key, Slot> slots =
      Caffeine.newBuilder().maximumSize(KEPT).softValues().build();

  QueryRows get(RegisteredQuery query, StreamPosition position, Supplier<QueryRows> evaluation) {
    return slots.get(new Key(query, position), unused -> new Slot()).get(evaluation);
  }
}
