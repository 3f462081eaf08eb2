package org.ontoevolve.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** An open database that stays open until it is retired and its last reader has left. */
final class DatabaseGeneration {
  private final Path path;
  private final Tdb2Database database;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private int readers;
  private boolean retired;
  private Runnable afterwards = () -> {};

  DatabaseGeneration(Path path) throws IOException {
    this.path = path;
    database = new Tdb2Database(path);
  }

  Path path() {
    return path;
  }

  Tdb2Database database() {
    return database;
  }

  synchronized void enter() {
    readers++;
  }

  void leave() {
    synchronized (this) {
      if (--readers > 0 || !retired) {
        return;
      }
    }
    close();
  }

  /** Closes the database as soon as nobody reads it, and then does the clean-up. */
  void retire(Runnable cleanUp) {
    synchronized (this) {
      retired = true;
      afterwards = cleanUp;
      if (readers > 0) {
        return;
      }
    }
    close();
  }

  void awaitClosed() {
    closed.join();
  }

  private void close() {
    try {
      database.close();
      afterwards.run();
    } finally {
      closed.complete(true);
    }
  }
}
