package org.ontoevolve.internal.store;

import java.io.IOException;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs the transactions of one knowledge base on its current generation, which it opens on first
 * use and replaces by a compact one when it has grown. Writers take turns; readers wait for none.
 */
final class KbTransactions {
  /** A generation is compacted when it has doubled and grown by this many bytes besides. */
  static final long SLACK = 32L << 20;

  private static final class Deleted extends NoSuchElementException {
    private static final long serialVersionUID = 1L;

    Deleted(String name) {
      super("the knowledge base " + name + " was deleted");
    }
  }

  private final KbFolder folder;
  private final long slack;
  private final ReentrantLock writer = new ReentrantLock(true);

  // Guarded by this.
  private @Nullable DatabaseGeneration current;
  private @Nullable DatabaseGeneration failed;
  private boolean closed;
  private boolean deleted;

  // Guarded by the writer's lock.
  private long sizeAtLastAttempt;

  KbTransactions(KbFolder folder, long slack) {
    this.folder = folder;
    this.slack = slack;
  }

  String name() {
    return folder.name();
  }

  <T> T read(Tdb2Database.Work<T> work) {
    return DurableFiles.call(
        "cannot read the knowledge base " + name(),
        () -> {
          DatabaseGeneration generation = enter();
          try {
            return generation.database().read(work);
          } finally {
            generation.leave();
          }
        });
  }

  /** As {@link #read}, but empty if the knowledge base was deleted before the work began. */
  <T> Optional<T> readUnlessDeleted(Tdb2Database.Work<T> work) {
    try {
      return Optional.of(read(work));
    } catch (Deleted e) {
      return Optional.empty();
    }
  }

  <T> T write(Tdb2Database.Work<T> work) {
    return asWriter(
        "cannot write to the knowledge base " + name(),
        () -> {
          DatabaseGeneration generation = current();
          T result;
          try {
            result = generation.database().write(work);
          } catch (IOException | RuntimeException | Error e) {
            abandon(generation);
            throw e;
          }
          if (hasGrown()) {
            DurableFiles.start(this::compactIfGrown);
          }
          return result;
        });
  }

  void compact() {
    asWriter("cannot compact the knowledge base " + name(), this::rewrite);
  }

  /** The bytes that the current generation takes. */
  long size() {
    return DurableFiles.call(
        "cannot measure the knowledge base " + name(),
        () -> {
          DatabaseGeneration generation = enter();
          try {
            return DurableFiles.size(generation.path());
          } finally {
            generation.leave();
          }
        });
  }

  /** Waits for the writer, and closes. A reader that has begun may finish. */
  void close() {
    asWriter("cannot close the knowledge base " + name(), () -> finish(false, () -> {}));
  }

  void delete() {
    asWriter(
        "cannot delete the knowledge base " + name(),
        () -> {
          folder.revoke();
          return finish(true, () -> DurableFiles.discard(folder.path()));
        });
  }

  private synchronized boolean finish(boolean forGood, Runnable cleanUp) {
    closed = true;
    deleted |= forGood;
    if (current == null) {
      cleanUp.run();
    } else {
      current.retire(cleanUp);
      current = null;
    }
    return true;
  }

  private <T> T asWriter(String failure, DurableFiles.Task<T> task) {
    return DurableFiles.call(
        failure,
        () -> {
          writer.lock();
          try {
            return task.run();
          } finally {
            writer.unlock();
          }
        });
  }

  private synchronized DatabaseGeneration enter() throws IOException {
    DatabaseGeneration generation = current();
    generation.enter();
    return generation;
  }

  private synchronized DatabaseGeneration current() throws IOException {
    if (closed) {
      throw deleted ? new Deleted(name()) : new StoreException("the store is closed");
    }
    if (failed != null) {
      failed.awaitClosed();
      failed = null;
    }
    if (current == null) {
      current = new DatabaseGeneration(folder.generation());
    }
    return current;
  }

  /** Treats a failed transaction as a crash: the next use recovers from the files. */
  private synchronized void abandon(DatabaseGeneration generation) {
    current = null;
    failed = generation;
    generation.retire(() -> {});
  }

  private synchronized boolean isOpen() {
    return current != null;
  }

  private boolean hasGrown() {
    try {
      return DurableFiles.size(folder.generation())
          > Math.max(2 * folder.compactSize(), sizeAtLastAttempt) + slack;
    } catch (IOException e) {
      DurableFiles.warn(new StoreException("cannot measure " + folder.generation(), e));
      return false;
    }
  }

  private void compactIfGrown() {
    try {
      asWriter(
          "cannot compact the knowledge base " + name(), () -> isOpen() && hasGrown() && rewrite());
    } catch (StoreException e) {
      DurableFiles.warn(e);
    }
  }

  private boolean rewrite() throws IOException {
    DatabaseGeneration old = current();
    // If this fails, say for lack of space, not every commit is to try again.
    sizeAtLastAttempt = DurableFiles.size(old.path());
    try {
      folder.advance(old.database()::copyTo);
      sizeAtLastAttempt = 0;
    } finally {
      if (!folder.generation().equals(old.path())) {
        synchronized (this) {
          current = null;
        }
        old.retire(() -> DurableFiles.discard(old.path()));
      }
    }
    return true;
  }
}
