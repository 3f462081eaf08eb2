package org.ontoevolve.internal.history;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.gson.JsonObject;
import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dynamics.HistoryAnalysis;
import org.ontoevolve.internal.dynamics.HistoryDynamics;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.stability.SchemaAnalysis;
import org.ontoevolve.internal.stability.SchemaDynamics;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.store.VersionSummary;

/** The versions of a stored knowledge base: the head in memory, and others by undoing patches. */
public final class VersionTimeline {
  private static final int OLD_SNAPSHOTS = 3;

  private final StoredKb stored;
  private final @Nullable VersionTimeline main;
  private final StoredPreviews previews = new StoredPreviews(this);
  private final CommitWatchers watchers = new CommitWatchers();
  private final RegisteredQueries registrations = new RegisteredQueries(this);
  private final EffectiveTimes moments = new EffectiveTimes(this);
  private final Cache<Long, KbSnapshot> old =
      Caffeine.newBuilder().maximumSize(OLD_SNAPSHOTS).softValues().build();

  /**
   * Empty until somebody needs it, and again once memory runs short. Work under way holds its own
   * snapshot, and the next to ask loads another.
   */
  private final AtomicReference<SoftReference<@Nullable KbSnapshot>> head;

  /** The highest version that this server has heard of. The snapshot follows when it is needed. */
  private final AtomicLong latest = new AtomicLong();

  /** Whether the store must be asked before {@link #latest} is believed. */
  private volatile boolean uncertain = true;

  private volatile boolean deleted;

  VersionTimeline(StoredKb stored, @Nullable KbSnapshot head) {
    this(stored, head, null);
  }

  private VersionTimeline(
      StoredKb stored, @Nullable KbSnapshot head, @Nullable VersionTimeline main) {
    this.stored = stored;
    this.head = new AtomicReference<>(new SoftReference<>(head));
    this.main = main;
  }

  /** That of another branch than main, whose index it shares. */
  static VersionTimeline ofBranch(StoredKb branch, VersionTimeline main) {
    return new VersionTimeline(branch, null, main);
  }

  /** The number of the latest version, as of the last {@link #refresh} or later. */
  public long version() {
    if (uncertain) {
      refresh();
    }
    return latest.get();
  }

  public KbSnapshot head() {
    long wanted = version();
    KbSnapshot known = inMemory();
    return known != null && known.version() >= wanted ? known : catchUp();
  }

  private @Nullable KbSnapshot inMemory() {
    return Objects.requireNonNull(head.get()).get();
  }

  private synchronized KbSnapshot catchUp() {
    long wanted = version();
    KbSnapshot known = inMemory();
    if (known == null) {
      return publish(read(kb -> load(kb, wanted)));
    }
    return known.version() >= wanted
        ? known
        : publish(known.after(this, wanted, difference(known.version(), wanted), setup(wanted)));
  }

  private KbSnapshot load(StoredKb kb, long version) {
    return main == null
        ? KbSnapshot.of(
            version,
            kb.document(version),
            kb.setup(version),
            StoredFiles.imports(kb, kb.setup(version)))
        : BranchSnapshots.derive(main, kb, version);
  }

  /** A commit and a reader's catching up may cross, and the later version wins. */
  private KbSnapshot publish(KbSnapshot next) {
    head.updateAndGet(
        kept -> {
          KbSnapshot known = kept.get();
          return known == null || known.version() <= next.version()
              ? new SoftReference<>(next)
              : kept;
        });
    advance(next.version());
    return next;
  }

  private void advance(long version) {
    if (latest.getAndAccumulate(version, Math::max) < version) {
      watchers.wake();
    }
  }

  /**
   * Asks the store for the latest version, which any server may have made.
   *
   * @throws RefusedRequest if the branch is gone, which it then stays
   */
  void refresh() {
    try {
      advance(read(kb -> kb.version().number()));
      uncertain = false;
    } catch (RefusedRequest gone) {
      markDeleted();
      throw gone;
    } catch (StoreException e) {
      doubt();
      throw e;
    }
  }

  /** Has the listeners ask the store too, so that none takes its silence for no news. */
  private void doubt() {
    uncertain = true;
    watchers.wake();
  }

  /** Any version, indexed. */
  public KbSnapshot at(long version) {
    KbSnapshot latest = head();
    return version == latest.version()
        ? latest
        : old.get(
            version, unused -> latest.sibling(this, version, document(version), setup(version)));
  }

  /** The written triples of any version. */
  public Document document(long version) {
    KbSnapshot latest = head();
    Document document = latest.document();
    return version == latest.version()
        ? document
        : document
            .apply(difference(latest.version(), version))
            .withPrefixes(setup(version).prefixes());
  }

  public KbSetup setup(long version) {
    check(version);
    return read(kb -> kb.setup(version));
  }

  public Patch difference(long from, long to) {
    check(from);
    check(to);
    return read(kb -> kb.difference(from, to));
  }

  /** The versions between two, both included, as far as they exist. */
  public List<VersionSummary> versions(long from, long to) {
    long first = Math.max(from, 1);
    return read(kb -> kb.versions(first, (int) Math.max(0, Math.min(to, version()) - first + 1)));
  }

  /** What a version changed. The first adds all its triples. */
  public Patch patch(long version) {
    check(version);
    return read(kb -> kb.patch(version));
  }

  public Optional<RequestText> request(long version) {
    return read(kb -> kb.request(version));
  }

  public JsonObject report(long version) {
    return VersionReports.stored(read(kb -> kb.report(version)).orElse("{}"));
  }

  public CommitWatchers watchers() {
    return watchers;
  }

  public RegisteredQueries registrations() {
    return registrations;
  }

  public boolean isDeleted() {
    return deleted;
  }

  void markDeleted() {
    deleted = true;
    watchers.wake();
  }

  public EffectiveTimes moments() {
    return moments;
  }

  /** What the versions up to one suggest of the facts of each class and property. */
  public HistoryDynamics dynamics(long last) {
    HistoryAnalysis analysis = new HistoryAnalysis();
    for (VersionSummary version : observations(last)) {
      analysis.next(version.number(), version.effective(), patch(version.number()));
    }
    return analysis.result();
  }

  /** What the versions up to one say of the schema. */
  public SchemaDynamics schemaDynamics(long last) {
    SchemaAnalysis analysis = new SchemaAnalysis();
    for (VersionSummary version : observations(last)) {
      long number = version.number();
      Instant date = Objects.requireNonNullElse(version.effective(), version.time());
      analysis.next(
          new SchemaDynamics.NamedVersion(number, "version " + number, date), patch(number));
    }
    return analysis.result();
  }

  /** A new setup alone is no observation. */
  private List<VersionSummary> observations(long last) {
    check(last);
    return versions(1, last).stream()
        .filter(
            version ->
                version.added() + version.deleted() > 0
                    || !List.of("constraints", "shapes", "imports", "id-ranges", "ordering")
                        .contains(version.kind()))
        .toList();
  }

  StoredPreviews previews() {
    return previews;
  }

  public StoredKb stored() {
    return stored;
  }

  /** The key of a record that belongs to this branch. */
  String recordKey(String id) {
    return stored.branchId() + "/" + id;
  }

  void write(List<RecordWrite> writes) {
    read(
        kb -> {
          kb.records().write(writes);
          return true;
        });
  }

  /** Shows readers the next version only when it is on disk. */
  void commit(KbSnapshot base, KbSnapshot next, Patch patch, HistoryEntry entry) {
    HistoryEntry sealed = entry.withWrites(BranchSeal.passedBy(stored, next.version()));
    try {
      read(kb -> kb.commit(base.version(), new IndexedGraph(base.knowledgeBase()), patch, sealed));
    } catch (RuntimeException | Error e) {
      // Only the store knows whether the commit is there.
      doubt();
      throw e;
    }
    publish(next);
  }

  private void check(long version) {
    if (version > version()) {
      refresh();
    }
    long last = version();
    if (version < 1 || version > last) {
      throw new RefusedRequest(
          RefusedRequest.Reason.NOT_FOUND,
          "'" + stored.name() + "' has no version " + version + "; its versions are 1 to " + last);
    }
  }

  <T> T read(Function<StoredKb, T> reading) {
    try {
      return reading.apply(stored);
    } catch (NoSuchElementException gone) {
      throw main == null
          ? RefusedRequest.noSuchKb(stored.name())
          : RefusedRequest.noSuchBranch(stored.name(), stored.branchName());
    }
  }
}
