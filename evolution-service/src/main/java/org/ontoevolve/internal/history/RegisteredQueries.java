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
    boolean isNew = find(query.name()).isEmpty();
    if (isNew && all().size() >= MAX) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT,
          "a knowledge base has " + MAX + " queries at most; delete one");
    }
    store(query.name(), query);
    return isNew;
  }

  public synchronized void delete(String name) {
    store(get(name).name(), null);
  }

  private void store(String name, @Nullable RegisteredQuery query) {
    timeline.read(kb -> kb.register(name, query));
    timeline.watchers().wake();
  }
}
