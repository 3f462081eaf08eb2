package org.ontoevolve.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.time.Deadline;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Knowledge bases as SQLite files in a data folder that this process has to itself. */
final class SqliteEngine implements StoreEngine {
  /** SQLITE_CORRUPT, SQLITE_CONSTRAINT, SQLITE_MISMATCH and SQLITE_NOTADB. */
  private static final Set<Integer> DAMAGE_CODES = Set.of(11, 19, 20, 26);

  /** What SQLite says to sound statements when its header or its list of tables is damaged. */
  private static final Pattern DAMAGE_TEXT =
      Pattern.compile("no such (table|column)|has no column|unsupported file format|malformed");

  private final DataFolder folder;
  private final Map<String, SqliteFile> files = new ConcurrentHashMap<>();
  private final Set<String> beingCreated = ConcurrentHashMap.newKeySet();
  private final SqliteConnections connections = new SqliteConnections(this::isInUse);

  private SqliteEngine(DataFolder folder) {
    this.folder = folder;
  }

  static SqliteEngine open(Path path, boolean mayBeOld) {
    return DurableFiles.call(
        "cannot open the data folder " + path,
        () -> {
          SqliteEngine engine = new SqliteEngine(DataFolder.open(path, mayBeOld));
          try {
            engine.findFiles();
            return engine;
          } catch (IOException | RuntimeException e) {
            engine.folder.close();
            throw e;
          }
        });
  }

  private void findFiles() throws IOException {
    for (Path path : DurableFiles.list(folder.databases())) {
      KbIdentity kb = SqliteFile.identify(path).orElse(null);
      if (kb != null && files.put(kb.name(), new SqliteFile(folder.databases(), kb)) != null) {
        throw new IOException(
            path
                + " is a second folder for the knowledge base "
                + kb.name()
                + "; move one of them away");
      }
    }
  }

  void upgradeIfOld(Runnable upgrade) {
    if (folder.isOld()) {
      DurableFiles.run("cannot start the upgrade", folder::markUpgrading);
      upgrade.run();
      DurableFiles.run("cannot finish the upgrade", folder::markCurrent);
    }
  }

  void undoStart() {
    if (files.isEmpty()) {
      folder.undoStart();
    }
  }

  @Override
  public List<KbIdentity> list() {
    return files.values().stream().map(SqliteFile::kb).toList();
  }

  @Override
  public Optional<KbIdentity> find(String name) {
    return Optional.ofNullable(files.get(name)).map(SqliteFile::kb);
  }

  @Override
  public <T> T use(KbIdentity kb, Access access, Function<KbSql, T> work) {
    SqliteFile file = files.get(kb.name());
    if (file == null || !file.kb().equals(kb)) {
      throw kb.deleted();
    }
    if (access != Access.WRITE) {
      return use(file, access, work);
    }
    file.writer().lock();
    try {
      if (!isInUse(file)) {
        throw kb.deleted();
      }
      return use(file, access, work);
    } finally {
      file.writer().unlock();
    }
  }

  private <T> T use(SqliteFile file, Access access, Function<KbSql, T> work) {
    SqliteConnections.Lease lease = null;
    boolean sound = false;
    try {
      file.checkOnce();
      lease = connections.take(file);
      KbSql sql = new KbSql(lease.sql(), file.kb(), access == Access.SNAPSHOT);
      T result =
          access == Access.READ
              ? work.apply(sql)
              : lease.sql().inTransaction(() -> work.apply(sql));
      if (sql.steps() > 0) {
        lease.noteProgress(sql.steps());
      }
      sound = true;
      return result;
    } catch (InputException | NoSuchElementException | RecordChanged refusal) {
      sound = true;
      throw refusal;
    } catch (SQLException | IOException | DataAccessException | TransactionException e) {
      throw isInUse(file) ? translate(e, file.kb(), access) : file.kb().deleted();
    } finally {
      if (lease != null) {
        connections.giveBack(lease, sound);
      }
    }
  }

  private static RuntimeException translate(Exception failure, KbIdentity kb, Access access) {
    SQLException cause = ExceptionUtils.throwableOfType(failure, SQLException.class);
    if (cause != null
        && (DAMAGE_CODES.contains(cause.getErrorCode() & 0xFF)
            || DAMAGE_TEXT.matcher(String.valueOf(cause.getMessage())).find())) {
      return new RowMismatch("its file is unreadable: " + StoreException.describe(cause));
    }
    return new StoreException(
        (access == Access.WRITE ? "cannot write to" : "cannot read")
            + " the knowledge base "
            + kb.name(),
        failure);
  }

  @Override
  public void create(Consumer<BiConsumer<KbIdentity, Consumer<KbSql>>> work) {
    List<KbIdentity> made = new ArrayList<>();
    Path batch = DurableFiles.call("cannot create a knowledge base", folder::newBatch);
    try {
      work.accept(
          (kb, fill) -> {
            if (!beingCreated.add(kb.name())) {
              throw kb.taken();
            }
            made.add(kb);
            if (files.containsKey(kb.name())) {
              throw kb.taken();
            }
            build(new SqliteFile(batch, kb), fill);
          });
      DurableFiles.run("cannot create a knowledge base", () -> folder.publish(batch));
    } finally {
      for (KbIdentity kb : made) {
        // Whatever failed, the folder says what the next start will find.
        SqliteFile file = new SqliteFile(folder.databases(), kb);
        if (Files.exists(file.folder())) {
          files.put(kb.name(), file);
        }
        beingCreated.remove(kb.name());
      }
      DurableFiles.discard(batch);
    }
  }

  private static void build(SqliteFile file, Consumer<KbSql> fill) {
    String failure = "cannot create the knowledge base " + file.kb().name();
    Path database = file.folder().resolve(SqliteFile.DATABASE);
    DurableFiles.run(
        failure,
        () ->
            Files.write(
                Files.createDirectory(file.folder()).resolve(database),
                SqliteFile.emptyDatabase()));
    try (Connection connection = file.connect()) {
      SqlConnection sql = new SqlConnection(connection);
      sql.inTransaction(
          () -> {
            fill.accept(new KbSql(sql, file.kb(), false));
            return true;
          });
      // Only now, so that the rows were written once and not also to the log.
      if (!sql.query("PRAGMA journal_mode = WAL", (row, index) -> row.getString(1))
          .contains("wal")) {
        throw new StoreException(failure + ": the data folder must be on a local file system");
      }
    } catch (SQLException | IOException | DataAccessException | TransactionException e) {
      throw new StoreException(failure, e);
    }
    DurableFiles.run(failure, () -> DurableFiles.syncFolder(file.folder()));
  }

  @Override
  public boolean delete(KbIdentity kb) {
    return end(
        kb,
        file ->
            DurableFiles.run(
                "cannot delete the knowledge base " + kb.name(),
                () -> folder.remove(file.folder())));
  }

  @Override
  public String putAway(KbIdentity kb) {
    end(
        kb,
        file ->
            DurableFiles.run(
                "cannot move the files of " + kb.name(), () -> folder.putAway(file.folder())));
    return folder.keeping(new SqliteFile(folder.databases(), kb).folder()).toString();
  }

  void addDamaged(KbIdentity kb, String reason) {
    SqliteFile file = new SqliteFile(folder.databases(), kb);
    if (files.putIfAbsent(kb.name(), file) != null) {
      throw kb.taken();
    }
    DurableFiles.run(
        "cannot set aside " + kb.name(),
        () -> {
          DurableFiles.replace(
              Files.createDirectory(file.folder()).resolve(SqliteFile.DAMAGE), reason);
          DurableFiles.syncFolder(folder.databases());
        });
  }

  private boolean end(KbIdentity kb, Consumer<SqliteFile> removal) {
    SqliteFile file = files.get(kb.name());
    if (file == null || !file.kb().equals(kb)) {
      return false;
    }
    file.writer().lock();
    try {
      if (!files.remove(kb.name(), file)) {
        return false;
      }
      connections.sweep();
      removal.accept(file);
      return true;
    } finally {
      if (Files.exists(file.folder())) {
        files.putIfAbsent(kb.name(), file);
      }
      file.writer().unlock();
    }
  }

  @Override
  public <T> T withBranchLock(KbIdentity kb, long branch, Deadline deadline, Supplier<T> work) {
    return work.get();
  }

  @Override
  public String turnCondition(KbIdentity kb, long branch) {
    return "";
  }

  @Override
  public void checkStructure(KbSql sql) {
    List<String> faults =
        sql.connection()
            .query("PRAGMA integrity_check(1)", (row, index) -> String.valueOf(row.getString(1)));
    if (!faults.equals(List.of("ok"))) {
      throw new RowMismatch(
          "its file is unsound: " + String.join(" ", faults).replaceAll("\\s+", " "));
    }
  }

  @Override
  public void close() {
    files.clear();
    connections.sweep();
    DurableFiles.run("cannot release the data folder", folder::close);
  }

  private boolean isInUse(SqliteFile file) {
    return files.get(file.kb().name()) == file;
  }
}
