package org.ontoevolve.internal.history;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.RegisteredQuery;
import org.ontoevolve.internal.store.StoredKb;

/** The continuous queries of a knowledge base. They are stored with it, but make no version. */
public final class RegisteredQueries {
  private static final int MAX = 100;

  private final VersionTimeline timeline;
  private volatile List<RegisteredQuery> polled = List.of();

  RegisteredQueries(VersionTimeline timeline) {
    this.timeline = timeline;
  }

  /** All of them, by name. */
  public List<RegisteredQuery> all() {
    return timeline.read(StoredKb::registrations);
  }

  public Optional<RegisteredQuery> find(String name) {
    return timeline.read(kb -> kb.registration(name));
  }

  /**
   * The one with this name.
   *
   * @throws RefusedRequest if there is none
   */
  public RegisteredQuery get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new RefusedRequest(
                    RefusedRequest.Reason.NOT_FOUND, "there is no query '" + name + "'"));
  }

  /** Stores a query in place of any namesake, and tells whether its name is new. */
  public synchronized boolean put(RegisteredQuery query) {
    if (find(query.name()).isEmpty() && all().size() >= MAX) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT,
          "a knowledge base has " + MAX + " queries at most; delete one");
    }
    return store(query.name(), query).isEmpty();
  }

  public synchronized void delete(String name) {
    store(get(name).name(), null);
  }

  /** Wakes the listeners if another server has changed the queries since the last call. */
  void poll() {
    List<RegisteredQuery> now = all();
    if (!now.equals(polled)) {
      polled = now;
      timeline.watchers().wake();
    }
  }

  private Optional<RegisteredQuery> store(String name, @Nullable RegisteredQuery query) {
    Optional<RegisteredQuery> before = timeline.read(kb -> kb.register(name, query));
    timeline.watchers().wake();
    return before;
  }
}
