package org.ontoevolve.internal.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * A knowledge base on disk, with its history; any thread may use it. Nothing is cached, so keep the
 * document that you read. A number that is no version, and any use after the knowledge base was
 * deleted, gives a {@link NoSuchElementException}.
 */
public final class StoredKb {
  private final KbTransactions storage;

  StoredKb(KbTransactions storage) {
    this.storage = storage;
  }

  KbTransactions storage() {
    return storage;
  }

  /** Writes version 1. Its setup has the document's prefixes as well as its own. */
  static VersionSummary begin(Tdb2Database database, Document document, HistoryEntry entry) {
    StoredQuads graphs = new StoredQuads(database);
    for (int row = 0; row < document.size(); row++) {
      graphs.add(document.quad(row));
    }
    KbSetup setup = Objects.requireNonNullElse(entry.setup(), KbSetup.DEFAULT);
    Map<String, String> prefixes = new HashMap<>(document.prefixes());
    prefixes.putAll(setup.prefixes());
    VersionSummary first =
        new VersionSummary(
            1,
            now(),
            entry.effective(),
            entry.kind(),
            entry.author(),
            entry.message(),
            document.size(),
            0);
    return append(
        new HistoryGraph(database), first, null, entry.withSetup(setup.withPrefixes(prefixes)));
  }

  public String name() {
    return storage.name();
  }

  /** The current quads, with the current setup's prefixes and the blank labels they came with. */
  public Document document() {
    return storage.read(database -> documentAt(database, head(database).number()));
  }

  /** The quads and prefixes of any version. */
  public Document document(long number) {
    return storage.read(database -> documentAt(database, number));
  }

  /** The latest version. */
  public VersionSummary version() {
    return storage.read(StoredKb::head);
  }

  public Optional<VersionSummary> version(long number) {
    return number < 1 ? Optional.empty() : versions(number, 1).stream().findFirst();
  }

  /** At most {@code limit} versions, oldest first, from this number on. */
  public List<VersionSummary> versions(long from, int limit) {
    return storage.read(
        database ->
            LongStream.rangeClosed(Math.max(from, 1), head(database).number())
                .limit(Math.max(limit, 0))
                .mapToObj(new HistoryGraph(database)::version)
                .toList());
  }

  /**
   * Applies the patch and records the next version in one transaction, which is on disk when this
   * returns. The history keeps only what the patch really changed.
   */
  public VersionSummary commit(Patch patch, HistoryEntry entry) {
    AtomicReference<VersionSummary> written = new AtomicReference<>();
    try {
      return storage.write(
          database -> {
            VersionSummary next = advance(database, patch, entry);
            written.set(next);
            return next;
          });
    } catch (StoreException e) {
      // The disk may have failed just after the commit mark, and then recovery has finished the
      // job.
      VersionSummary next = written.get();
      if (next != null && version(next.number()).equals(Optional.of(next))) {
        return next;
      }
      throw e;
    }
  }

  private static VersionSummary advance(Tdb2Database database, Patch patch, HistoryEntry entry) {
    VersionSummary last = head(database);
    Patch net = new StoredQuads(database).apply(patch);
    Instant time = Collections.max(List.of(now(), last.time()));
    VersionSummary next =
        new VersionSummary(
            last.number() + 1,
            time,
            entry.effective(),
            entry.kind(),
            entry.author(),
            entry.message(),
            net.added().size(),
            net.deleted().size());
    return append(new HistoryGraph(database), next, net, entry);
  }

  /** What a version changed. The first adds all its quads. */
  public Patch patch(long number) {
    if (number != 1) {
      return storage.read(database -> history(database, number).difference(number - 1, number));
    }
    Document first = document(1);
    return new Patch(List.of(), IntStream.range(0, first.size()).mapToObj(first::quad).toList());
  }

  /** The net patch from one version to another, which may be an earlier one. */
  public Patch difference(long from, long to) {
    return storage.read(database -> history(database, from, to).difference(from, to));
  }

  public Optional<RequestText> request(long number) {
    return storage.read(database -> history(database, number).request(number));
  }

  public Optional<String> report(long number) {
    return storage.read(database -> history(database, number).report(number));
  }

  /** The setup in force at a version. */
  public KbSetup setup(long number) {
    return storage.read(database -> history(database, number).setup(number));
  }

  public Optional<IdempotencyReceipt> receipt(String key) {
    return storage.read(database -> new HistoryGraph(database).receipt(key));
  }

  /** Keeps the answer to a request that made no version, in place of any other for its key. */
  public void record(IdempotencyReceipt receipt) {
    storage.write(
        database -> {
          new HistoryGraph(database).record(receipt);
          return receipt;
        });
  }

  /** The continuous queries, by name. */
  public List<RegisteredQuery> registrations() {
    return storage.read(database -> new HistoryGraph(database).registrations());
  }

  public Optional<RegisteredQuery> registration(String name) {
    return storage.read(database -> new HistoryGraph(database).registration(name));
  }

  /** Keeps a continuous query under a name, or with null none, and returns the one before. */
  public Optional<RegisteredQuery> register(String name, @Nullable RegisteredQuery query) {
    return storage.write(
        database -> {
          HistoryGraph history = new HistoryGraph(database);
          Optional<RegisteredQuery> before = history.registration(name);
          history.register(name, query);
          return before;
        });
  }

  /** Gives back the space of overwritten index blocks now. Commits wait meanwhile. */
  public void compact() {
    storage.compact();
  }

  /** The bytes that the database takes on disk. */
  public long size() {
    return storage.size();
  }

  private static VersionSummary append(
      HistoryGraph history, VersionSummary version, @Nullable Patch patch, HistoryEntry entry) {
    history.append(
        new VersionRecord(version, patch, entry.request(), entry.report(), entry.setup()));
    HistoryEntry.Key key = entry.key();
    if (key != null) {
      history.record(
          new IdempotencyReceipt(key.value(), key.fingerprint(), version.number(), entry.report()));
    }
    return version;
  }

  private Document documentAt(Tdb2Database database, long number) {
    HistoryGraph history = history(database, number);
    List<Quad> quads = new ArrayList<>();
    new StoredQuads(database).forEach(quads::add);
    return Document.of(quads, history.setup(number).prefixes())
        .apply(history.difference(head(database).number(), number));
  }

  /** The history, which must have these versions. */
  private HistoryGraph history(Tdb2Database database, long... numbers) {
    long last = head(database).number();
    for (long number : numbers) {
      if (number < 1 || number > last) {
        throw new NoSuchElementException(
            name() + " has no version " + number + "; its versions are 1 to " + last);
      }
    }
    return new HistoryGraph(database);
  }

  private static VersionSummary head(Tdb2Database database) {
    return new HistoryGraph(database)
        .head()
        .orElseThrow(() -> new IllegalStateException("its history is missing"));
  }

  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }
}
