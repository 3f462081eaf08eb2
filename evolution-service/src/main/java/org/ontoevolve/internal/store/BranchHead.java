package org.ontoevolve.internal.store;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.time.Deadline;

/**
 * Moves the head of one branch. It remembers its last commit, so that the next needs no read: the
 * update of the branch's row finds out whether that is still the head.
 */
final class BranchHead {
  private static final long POLL_MILLIS = 20;

  private record Tip(BranchSummary branch, VersionHeader header) {}

  private record KeptGraph(long version, PatchedGraph graph) {}

  private final KbDatabase database;
  private final long id;
  private final String name;
  private final boolean evenIfDeleted;
  private final ReentrantLock turn = new ReentrantLock(true);

  /** The highest head that this process has met. */
  private final AtomicLong seen = new AtomicLong();

  // Guarded by the turn.
  private @Nullable Tip tip;
  private SoftReference<@Nullable KeptGraph> kept = new SoftReference<>(null);
  private boolean lockedInDatabase;

  BranchHead(KbDatabase database, long id, String name) {
    this(database, id, name, false);
  }

  private BranchHead(KbDatabase database, long id, String name, boolean evenIfDeleted) {
    this.database = database;
    this.id = id;
    this.name = name;
    this.evenIfDeleted = evenIfDeleted;
  }

  /** One whose versions can be read for as long as another branch needs them. */
  static BranchHead forReading(KbDatabase database, BranchSummary branch) {
    return new BranchHead(database, branch.id(), branch.name(), true);
  }

  long id() {
    return id;
  }

  String name() {
    return name;
  }

  /** The history as it is now, which must have these versions. */
  VersionRows rows(KbSql sql, long... numbers) {
    long atLeast = evenIfDeleted || sql.isSnapshot() ? 0 : seen.get();
    BranchRows branches = new BranchRows(sql);
    BranchSummary branch =
        branches.find(id).filter(row -> evenIfDeleted || !row.deleted()).orElse(null);
    if (branch == null) {
      if (branches.named(name).filter(named -> named.id() == id).isPresent()) {
        throw new RowMismatch("the branch " + name + " is both there and deleted");
      }
      throw deleted();
    }
    if (branch.head() < atLeast) {
      throw new DamagedKb(
          sql.kb().name(),
          "the head of " + name + " went back from version " + atLeast + " to " + branch.head());
    }
    seen.accumulateAndGet(branch.head(), Math::max);
    for (long number : numbers) {
      if (number < 1 || number > branch.head()) {
        throw new NoSuchElementException(
            sql.kb().name()
                + " has no version "
                + number
                + "; its versions are 1 to "
                + branch.head());
      }
    }
    return VersionRows.of(sql, branch);
  }

  VersionHeader latest(VersionRows rows) {
    return rows.header(rows.head());
  }

  Document document(long number) {
    return database.read(
        sql -> {
          VersionRows rows = rows(sql, number);
          VersionRows.LoadedGraph graph = rows.graph(number);
          Document document = graph.document();
          // A kill has cost a snapshot, or branches of branches have added up.
          if (graph.replay() > 3 * VersionHeader.replayLimit(document.size())) {
            database.snapshotLater(
                new BranchRows(sql).owner(rows.branch(), number).id(), number, () -> document);
          }
          return document;
        });
  }

  <T> T locked(Deadline deadline, Supplier<T> work) {
    awaitTurn(deadline);
    boolean nested = lockedInDatabase;
    try {
      lockedInDatabase = true;
      return nested ? work.get() : database.withBranchLock(id, deadline, work);
    } finally {
      lockedInDatabase = nested;
      turn.unlock();
    }
  }

  private void awaitTurn(Deadline deadline) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          if (turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            return;
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
        deadline.check();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  boolean delete() {
    turn.lock();
    try {
      boolean deleted = database.write(sql -> new BranchRows(sql).delete(id, turnCondition()));
      database.forget(this);
      return deleted;
    } finally {
      turn.unlock();
    }
  }

  VersionSummary commit(
      long onVersion, @Nullable HeldGraph before, Patch patch, HistoryEntry entry) {
    turn.lock();
    try {
      Tip from = tip != null && tip.branch().head() == onVersion ? tip : tipAt(onVersion);
      PatchedGraph graph = before == null ? graphAt(onVersion) : new PatchedGraph(before);
      if (graph.size() != from.header().size()) {
        throw new IllegalArgumentException("The document is not that of version " + onVersion);
      }
      Patch net = graph.net(patch);
      VersionRecord version =
          withOwnedSource(
              entry.version(
                  onVersion + 1, from.header().version().time(), net, net.added().size()));
      byte[] lines = encode(net);
      Tip next =
          new Tip(from.branch().withHead(onVersion + 1), from.header().next(id, version, lines));
      tip = null;
      if (!write(from, next, version, lines, entry.writesOn(id, onVersion + 1))) {
        tipAt(onVersion);
        throw database.setAside("the head of " + name + " cannot be moved");
      }
      tip = next;
      seen.accumulateAndGet(onVersion + 1, Math::max);
      if (before == null || next.header().wantsSnapshot()) {
        graph.applyExactly(net);
      }
      if (before == null) {
        kept = new SoftReference<>(new KeptGraph(onVersion + 1, graph));
      }
      if (next.header().wantsSnapshot()) {
        PatchedGraph own = before == null ? new PatchedGraph(graph.document()) : graph;
        database.snapshotLater(id, onVersion + 1, own::document);
      }
      return version.version();
    } finally {
      turn.unlock();
    }
  }

  private boolean write(
      Tip from, Tip next, VersionRecord version, byte[] lines, List<RecordWrite> writes) {
    try {
      return database.write(
          sql -> {
            if (!new BranchRows(sql).replace(from.branch(), next.branch(), turnCondition())) {
              return false;
            }
            sql.step();
            VersionRows.insert(sql, id, next.header(), version, lines);
            MergeSource source = version.merged();
            if (source != null) {
              // Under the lock, no deletion can take the merged version away before this commits.
              sourceBranch(sql.locked(), source);
              new RecordRows(sql).write(BranchAncestry.note(id, next.branch().head(), source));
            }
            writes.forEach(new RecordRows(sql)::write);
            return true;
          });
    } catch (StoreException failure) {
      if (failure instanceof DamagedKb || !wasCommitted(next, failure)) {
        throw failure;
      }
      return true;
    }
  }

  /** A failure at the very end may come after the commit. Locking the row waits for that one. */
  private boolean wasCommitted(Tip next, StoreException failure) {
    long number = next.branch().head();
    try {
      return database.write(
          sql -> {
            sql.update("UPDATE kb_branch SET head = head WHERE kb = ? AND id = ?", id);
            VersionRows rows = rows(sql);
            return rows.head() >= number && rows.header(number).stamp() == next.header().stamp();
          });
    } catch (StoreException stillFailing) {
      failure.addSuppressed(stillFailing);
      return false;
    }
  }

  private Tip tipAt(long expected) {
    Tip now =
        database.read(
            sql -> {
              VersionRows rows = rows(sql);
              return new Tip(rows.branch(), latest(rows));
            });
    if (now.branch().deleted()) {
      throw deleted();
    }
    if (now.branch().head() != expected) {
      throw new HeadMoved(expected, now.branch().head());
    }
    return now;
  }

  private PatchedGraph graphAt(long number) {
    KeptGraph known = kept.get();
    if (known == null || known.version() > number) {
      known = new KeptGraph(number, new PatchedGraph(document(number)));
    } else if (known.version() < number) {
      long from = known.version();
      known.graph().applyExactly(database.read(sql -> rows(sql).difference(from, number)));
    }
    kept = new SoftReference<>(new KeptGraph(number, known.graph()));
    return known.graph();
  }

  /** Names the merged version by the branch that has it as its own, which outlives the others. */
  private VersionRecord withOwnedSource(VersionRecord version) {
    MergeSource source = version.merged();
    if (source == null) {
      return version;
    }
    long owner =
        database.read(
            sql -> new BranchRows(sql).owner(sourceBranch(sql, source), source.version()).id());
    return new VersionRecord(
        version.version(),
        version.patch(),
        version.request(),
        version.report(),
        version.setup(),
        new MergeSource(owner, source.branch(), source.version()));
  }

  private static BranchSummary sourceBranch(KbSql sql, MergeSource source) {
    return new BranchRows(sql)
        .find(source.branchId())
        .filter(branch -> source.version() >= 1 && source.version() <= branch.head())
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "the branch " + source.branch() + " has no version " + source.version()));
  }

  private byte[] encode(Patch patch) {
    try {
      return PatchCodec.encode(patch);
    } catch (RuntimeException e) {
      throw new StoreException("cannot store a term in " + database.identity().name(), e);
    }
  }

  private String turnCondition() {
    return lockedInDatabase ? "" : database.turnCondition(id);
  }

  private NoSuchElementException deleted() {
    return new NoSuchElementException("the branch " + name + " was deleted");
  }
}
