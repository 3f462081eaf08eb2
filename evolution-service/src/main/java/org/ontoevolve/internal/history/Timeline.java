package org.ontoevolve.internal.history;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dynamics.Analysis;
import org.ontoevolve.internal.dynamics.Dynamics;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.Entry;
import org.ontoevolve.internal.store.Request;
import org.ontoevolve.internal.store.Setup;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.store.Version;

/** The versions of a stored knowledge base: the head in memory, and others by undoing patches. */
public final class Timeline {
  private static final int OLD_SNAPSHOTS = 3;

  private final StoredKb stored;
  private final Previews previews = new Previews();
  private final Watchers watchers = new Watchers();
  private final Registrations registrations = new Registrations(this);
  private final Moments moments = new Moments(this);
  private final Cache<Long, Snapshot> old =
      Caffeine.newBuilder().maximumSize(OLD_SNAPSHOTS).softValues().build();

  /** Null until somebody needs it, so that a server starts at once however much it holds. */
  private volatile @Nullable Snapshot head;

  private volatile boolean deleted;

  Timeline(StoredKb stored, @Nullable Snapshot head) {
    this.stored = stored;
    this.head = head;
  }

  /** The number of the latest version. */
  public long version() {
    Snapshot known = head;
    return known == null ? read(kb -> kb.version().number()) : known.version();
  }

  public Snapshot head() {
    Snapshot known = head;
    return known == null ? load() : known;
  }

  private synchronized Snapshot load() {
    Snapshot known = head;
    if (known == null) {
      long version = version();
      known = read(kb -> Snapshot.of(version, kb.document(version), kb.setup(version)));
      head = known;
    }
    return known;
  }

  /** Any version, indexed. */
  public Snapshot at(long version) {
    Snapshot latest = head();
    return version == latest.version()
        ? latest
        : old.get(version, unused -> Snapshot.of(version, document(version), setup(version)));
  }

  /** The written triples of any version. */
  public Document document(long version) {
    Snapshot latest = head();
    Document document = latest.kb().document();
    return version == latest.version()
        ? document
        : document
            .apply(difference(latest.version(), version))
            .withPrefixes(setup(version).prefixes());
  }

  public Setup setup(long version) {
    check(version);
    return read(kb -> kb.setup(version));
  }

  public Patch difference(long from, long to) {
    check(from);
    check(to);
    return read(kb -> kb.difference(from, to));
  }

  /** The versions between two, both included, as far as they exist. */
  public List<Version> versions(long from, long to) {
    long first = Math.max(from, 1);
    return read(kb -> kb.versions(first, (int) Math.max(0, Math.min(to, version()) - first + 1)));
  }

  /** What a version changed. The first adds all its triples. */
  public Patch patch(long version) {
    check(version);
    return read(kb -> kb.patch(version));
  }

  public Optional<Request> request(long version) {
    return read(kb -> kb.request(version));
  }

  public JsonObject report(long version) {
    return Reports.stored(read(kb -> kb.report(version)).orElse("{}"));
  }

  public Watchers watchers() {
    return watchers;
  }

  public Registrations registrations() {
    return registrations;
  }

  public boolean isDeleted() {
    return deleted;
  }

  void markDeleted() {
    deleted = true;
    watchers.wake();
  }

  public Moments moments() {
    return moments;
  }

  /** What the versions up to one suggest. New constraints or levels alone are no observation. */
  public Dynamics dynamics(long last) {
    check(last);
    Analysis analysis = new Analysis();
    for (Version version : versions(1, last)) {
      if (version.added() + version.deleted() > 0
          || !List.of("constraints", "ordering").contains(version.kind())) {
        analysis.next(version.number(), version.effective(), patch(version.number()));
      }
    }
    return analysis.result();
  }

  Previews previews() {
    return previews;
  }

  StoredKb stored() {
    return stored;
  }

  /** Shows readers the next version only when it is on disk. The caller has the turn. */
  void commit(Snapshot next, Patch patch, Entry entry) {
    try {
      stored.commit(patch, entry);
    } catch (RuntimeException | Error e) {
      // Only the store knows whether the commit is there.
      head = null;
      throw e;
    }
    head = next;
    watchers.wake();
  }

  private void check(long version) {
    long last = version();
    if (version < 1 || version > last) {
      throw new Refusal(
          Refusal.Reason.NOT_FOUND,
          "'" + stored.name() + "' has no version " + version + "; its versions are 1 to " + last);
    }
  }

  <T> T read(Function<StoredKb, T> reading) {
    try {
      return reading.apply(stored);
    } catch (NoSuchElementException gone) {
      throw Refusal.noSuchKb(stored.name());
    }
  }
}
