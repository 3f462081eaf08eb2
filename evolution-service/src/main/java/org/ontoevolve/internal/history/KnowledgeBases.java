package org.ontoevolve.internal.history;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.time.Deadline;

/** All the knowledge bases of a store, which it closes at the end. */
public final class KnowledgeBases implements AutoCloseable {
  /** Work that has been cancelled ends well within this. */
  private static final Duration WINDING_UP = Duration.ofSeconds(5);

  private final KbStore store;
  private final int maxWaiting;
  private final Consumer<String> log;

  /** A name stays when its knowledge base is deleted, so that all its writers share one line. */
  private final ConcurrentNavigableMap<String, LiveKb> names = new ConcurrentSkipListMap<>();

  private final StorePoller poller;
  private boolean draining;

  /** At most {@code maxWaiting} writers may wait for each knowledge base. */
  public KnowledgeBases(KbStore store, int maxWaiting, Consumer<String> log) {
    this.store = store;
    this.maxWaiting = maxWaiting;
    this.log = log;
    store.onDamage(
        damage ->
            log.accept(
                Instant.now().truncatedTo(ChronoUnit.MILLIS)
                    + " "
                    + damage.name()
                    + ": set aside as damaged: "
                    + damage.reason()));
    store.names().forEach(this::lookForDamage);
    this.poller = new StorePoller(this::branches, store.isShared(), log);
  }

  /** Loads no graph, and has a lost file show at the start. */
  private void lookForDamage(String name) {
    try {
      store.find(name).ifPresent(StoredKb::version);
    } catch (StoreException | NoSuchElementException e) {
      // Damage is in the log by now, and any other failure will meet whoever asks for it.
    }
  }

  /** The latest version of each, by name. */
  public SortedMap<String, Long> versions() {
    SortedMap<String, Long> versions = new TreeMap<>();
    for (String name : store.names()) {
      try {
        versions.put(name, named(name).timeline().version());
      } catch (RefusedRequest | DamagedKb e) {
        // It was deleted just now, or has no version to serve.
      }
    }
    return versions;
  }

  /** Those that are set aside, by name, each with the damage that was found. */
  public SortedMap<String, String> damaged() {
    return store.damaged();
  }

  /** How many there are. This always asks the store. */
  public int count() {
    return store.names().size();
  }

  /**
   * The one with this name.
   *
   * @throws RefusedRequest if there is none
   */
  public LiveKb get(String name) {
    LiveKb kb = names.get(name);
    if (kb != null && kb.existing().isPresent()) {
      return kb;
    }
    return store
        .find(name)
        .map(found -> named(name))
        .orElseThrow(() -> RefusedRequest.noSuchKb(name));
  }

  public boolean exists(String name) {
    return store.find(name).isPresent();
  }

  /** Puts in line the making of a knowledge base, or the replacing of its graph. */
  public QueuedOperation put(String name, UploadedGraph upload, SubmissionTerms terms) {
    KbStore.checkName(name);
    return named(name).put(upload, terms);
  }

  private synchronized LiveKb named(String name) {
    LiveKb kb = names.computeIfAbsent(name, unused -> new LiveKb(name, store, maxWaiting, log));
    if (draining) {
      kb.turns().close();
    }
    return kb;
  }

  /** The operations that are waiting or running. */
  public int activeTasks() {
    return branches().mapToInt(kb -> kb.turns().tasks().size()).sum();
  }

  /** Admits nothing more, gives what was admitted some time to finish, and cancels the rest. */
  public void drain(Duration grace) {
    synchronized (this) {
      draining = true;
    }
    branches().forEach(kb -> kb.turns().close());
    awaitIdle(Deadline.after(grace));
    branches().forEach(kb -> kb.turns().tasks().forEach(QueuedOperation::cancel));
    awaitIdle(Deadline.after(WINDING_UP));
  }

  private Stream<LiveKb> branches() {
    return names.values().stream().flatMap(LiveKb::withBranches);
  }

  private void awaitIdle(Deadline deadline) {
    branches().forEach(kb -> kb.turns().awaitIdle(deadline));
  }

  @Override
  public void close() {
    poller.close();
    store.close();
  }
}
