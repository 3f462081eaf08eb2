package org.ontoevolve.internal.store;

import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.StoreEngine.Access;
import org.ontoevolve.internal.time.Deadline;

/** Runs the transactions of one knowledge base, and sets it aside at the first damage. */
final class KbDatabase {
  /** Each holds a graph in memory. One that is skipped is made up for at the next load. */
  private static final int MAX_PENDING_SNAPSHOTS = 4;

  private final KbIdentity identity;
  private final StoreEngine engine;
  private final StoreActivity activity;
  private final Map<Long, BranchHead> heads = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable String> damage = new AtomicReference<>();
  private final Semaphore pendingSnapshots = new Semaphore(MAX_PENDING_SNAPSHOTS);

  KbDatabase(KbIdentity identity, StoreEngine engine, StoreActivity activity) {
    this.identity = identity;
    this.engine = engine;
    this.activity = activity;
  }

  KbIdentity identity() {
    return identity;
  }

  Optional<String> damage() {
    return Optional.ofNullable(damage.get());
  }

  BranchHead head(long branch, String name) {
    return heads.computeIfAbsent(branch, id -> new BranchHead(this, id, name));
  }

  void forget(BranchHead head) {
    heads.remove(head.id());
  }

  /**
   * Reads without a transaction, as most rows never change. Rows that do not fit together may come
   * from a writer in between, so they count as damage only if they do not fit at one moment either.
   */
  <T> T read(Function<KbSql, T> work) {
    try {
      return use(Access.READ, work);
    } catch (RowMismatch suspicion) {
      return atOneMoment(work);
    }
  }

  <T> T write(Function<KbSql, T> work) {
    try {
      return use(Access.WRITE, work);
    } catch (RowMismatch mismatch) {
      atOneMoment(sql -> true);
      throw setAside(mismatch.fault());
    }
  }

  void change(Consumer<KbSql> work) {
    write(
        sql -> {
          work.accept(sql);
          return true;
        });
  }

  /** Reads at one moment, and tells whether the knowledge base was still there. */
  boolean inspect(Consumer<KbSql> work) {
    AtomicBoolean begun = new AtomicBoolean();
    try {
      return atOneMoment(
          sql -> {
            begun.set(true);
            work.accept(sql);
            return true;
          });
    } catch (NoSuchElementException e) {
      if (begun.get()) {
        throw e;
      }
      return false;
    }
  }

  <T> T withBranchLock(long branch, Deadline deadline, Supplier<T> work) {
    return engine.withBranchLock(identity, branch, deadline, work);
  }

  String turnCondition(long branch) {
    return engine.turnCondition(identity, branch);
  }

  /** Writes the snapshot of one of a branch's own versions in the background. */
  void snapshotLater(long branch, long number, Supplier<Document> graph) {
    if (!pendingSnapshots.tryAcquire()) {
      return;
    }
    activity.later(
        () -> {
          try {
            snapshot(branch, number, graph.get());
          } catch (NoSuchElementException | DamagedKb gone) {
            // Nobody will load it.
          } catch (StoreException | OutOfMemoryError e) {
            DurableFiles.warn(
                new StoreException("cannot write a snapshot of " + identity.name(), e));
          } finally {
            pendingSnapshots.release();
          }
        });
  }

  private void snapshot(long branch, long number, Document document) {
    String digest = GraphDigest.of(document);
    byte[] snapshot = SnapshotCodec.encode(document);
    change(
        sql -> {
          SnapshotRows snapshots = new SnapshotRows(sql.locked());
          BranchSummary owner = new BranchRows(sql).find(branch).orElse(null);
          if (owner != null
              && owner.head() >= number
              && snapshots.latest(branch, number) != number
              && VersionRows.of(sql, owner).header(number).digest().equals(digest)) {
            snapshots.insert(branch, number, snapshot);
          }
        });
  }

  /** From now on every use fails. */
  DamagedKb setAside(String reason) {
    DamagedKb found = new DamagedKb(identity.name(), reason);
    if (damage.compareAndSet(null, reason)) {
      activity.report(found);
    }
    return found;
  }

  private <T> T atOneMoment(Function<KbSql, T> work) {
    try {
      return use(
          Access.SNAPSHOT,
          sql -> {
            if (sql.exists()) {
              return work.apply(sql);
            }
            throw isDeleted() ? identity.deleted() : new RowMismatch("its name is missing");
          });
    } catch (RowMismatch mismatch) {
      throw isDeleted() ? identity.deleted() : setAside(mismatch.fault());
    }
  }

  private boolean isDeleted() {
    return !engine.find(identity.name()).equals(Optional.of(identity));
  }

  private <T> T use(Access access, Function<KbSql, T> work) {
    String reason = damage.get();
    if (reason != null) {
      throw activity.during(this::isDeleted)
          ? identity.deleted()
          : new DamagedKb(identity.name(), reason);
    }
    try {
      return activity.during(() -> engine.use(identity, access, work));
    } catch (DamagedKb found) {
      throw found.name().equals(identity.name()) ? setAside(found.reason()) : found;
    }
  }
}
