package org.ontoevolve.internal.store;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ontoevolve.internal.time.Deadline;

/** What differs between SQLite and PostgreSQL: where knowledge bases are, and how writers wait. */
sealed interface StoreEngine permits SqliteEngine, PostgresEngine {
  /** How work is wrapped. */
  enum Access {
    /** Each statement sees the latest commits. */
    READ,
    /** All statements see one moment. */
    SNAPSHOT,
    /** One transaction, durable when it ends. */
    WRITE
  }

  List<KbIdentity> list();

  Optional<KbIdentity> find(String name);

  /** Turns the database's errors into a {@link RowMismatch} or a {@link StoreException}. */
  <T> T use(KbIdentity kb, Access access, Function<KbSql, T> work);

  /** Gives the work a way to fill new knowledge bases, which appear together when it ends. */
  void create(Consumer<BiConsumer<KbIdentity, Consumer<KbSql>>> work);

  boolean delete(KbIdentity kb);

  /** Ends a knowledge base but erases none of its contents, and says where they are. */
  String putAway(KbIdentity kb);

  /** Keeps other processes from committing to a branch. */
  <T> T withBranchLock(KbIdentity kb, long branch, Deadline deadline, Supplier<T> work);

  /** The end of a WHERE clause, which waits until no other process has the branch's lock. */
  String turnCondition(KbIdentity kb, long branch);

  /** Has the database check its own pages and indexes, if it can. */
  void checkStructure(KbSql sql);

  void close();
}
