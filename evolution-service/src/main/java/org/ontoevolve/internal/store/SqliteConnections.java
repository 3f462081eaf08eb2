package org.ontoevolve.internal.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One bounded pool for all the files of a data folder. The longest unused connections close. */
final class SqliteConnections {
  private static final int MAX_BUSY = 48;
  private static final int MAX_IDLE = 16;
  private static final int PATIENCE_SECONDS = 30;

  /** An open connection, for one thread at a time. */
  static final class Lease {
    private final SqliteFile file;
    private final Connection connection;
    private final SqlConnection sql;
    private @Nullable RandomAccessFile note;

    private Lease(SqliteFile file) throws SQLException, IOException {
      this.file = file;
      connection = file.connect();
      sql = new SqlConnection(connection);
    }

    SqlConnection sql() {
      return sql;
    }

    /** The commit stands whether or not this works. */
    void noteProgress(int steps) {
      try {
        note = note == null ? file.openNote() : note;
        file.advance(steps, note);
      } catch (IOException e) {
        DurableFiles.warn(new StoreException("cannot note the progress of " + file.folder(), e));
      }
    }

    private void close() {
      try (connection) {
        if (note != null) {
          note.close();
        }
      } catch (SQLException | IOException e) {
        DurableFiles.warn(new StoreException("cannot close " + file.folder(), e));
      }
    }
  }

  private final Semaphore busy = new Semaphore(MAX_BUSY, true);
  private final Deque<Lease> idle = new ArrayDeque<>();
  private final Predicate<SqliteFile> isInUse;

  SqliteConnections(Predicate<SqliteFile> isInUse) {
    this.isInUse = isInUse;
  }

  Lease take(SqliteFile file) throws SQLException, IOException {
    try {
      if (!busy.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new StoreUnavailable("all connections to the store are busy");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoreUnavailable("the wait for a connection to the store was interrupted");
    }
    try {
      Lease lease = takeIdle(file);
      return lease == null ? new Lease(file) : lease;
    } catch (SQLException | IOException | RuntimeException | Error e) {
      busy.release();
      throw e;
    }
  }

  private synchronized @Nullable Lease takeIdle(SqliteFile file) {
    for (Iterator<Lease> leases = idle.iterator(); leases.hasNext(); ) {
      Lease lease = leases.next();
      if (lease.file == file) {
        leases.remove();
        return lease;
      }
    }
    return null;
  }

  /** A connection that has failed is not used again. */
  void giveBack(Lease lease, boolean sound) {
    Lease surplus = lease;
    synchronized (this) {
      if (sound && isInUse.test(lease.file)) {
        idle.addFirst(lease);
        surplus = idle.size() > MAX_IDLE ? idle.removeLast() : null;
      }
    }
    if (surplus != null) {
      surplus.close();
    }
    busy.release();
  }

  /** Closes the idle connections to files that are no longer in use. */
  void sweep() {
    List<Lease> unused;
    synchronized (this) {
      unused = idle.stream().filter(lease -> !isInUse.test(lease.file)).toList();
      idle.removeAll(unused);
    }
    unused.forEach(Lease::close);
  }
}
