package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteOpenMode;

/**
 * The folder of one knowledge base. Its name has the knowledge base's name in lower case, the
 * places of its capitals as bits, and its id, so that it tells all three on any file system.
 *
 * <p>SQLite takes a damaged or missing log for a shorter one. So after each transaction the
 * database's progress is noted in a second file, and a database that is behind it has lost commits.
 * The note is never ahead of the disk, so it needs no sync, and one that is lost proves nothing.
 */
final class SqliteFile {
  static final String DATABASE = "kb.sqlite";

  /** Stands in place of the database of one that came damaged, and says why. */
  static final String DAMAGE = "damage.txt";

  private static final String PROGRESS = "progress";
  private static final Pattern FOLDER =
      Pattern.compile("([a-z0-9][a-z0-9._-]{0,63})\\.([0-9a-f]{1,16})\\.([0-9a-f]{16})");

  private static byte @Nullable [] emptyDatabase;

  private final KbIdentity kb;
  private final Path folder;
  private final ReentrantLock writer = new ReentrantLock(true);
  private volatile boolean checked;
  private long progress;

  SqliteFile(Path parent, KbIdentity kb) {
    this.kb = kb;
    long capitals = 0;
    for (int at = 0; at < kb.name().length(); at++) {
      capitals |= Character.isUpperCase(kb.name().charAt(at)) ? 1L << at : 0;
    }
    folder =
        parent.resolve(
            kb.name().toLowerCase(Locale.ROOT) + "." + Long.toHexString(capitals) + "." + kb.id());
  }

  /** The knowledge base that a folder's name stands for, if any. */
  static Optional<KbIdentity> identify(Path folder) {
    Matcher parts = FOLDER.matcher(folder.getFileName().toString());
    if (!parts.matches()) {
      return Optional.empty();
    }
    char[] name = parts.group(1).toCharArray();
    long capitals = Long.parseUnsignedLong(parts.group(2), 16);
    for (int at = 0; at < name.length; at++) {
      name[at] = ((capitals >>> at) & 1) == 0 ? name[at] : Character.toUpperCase(name[at]);
    }
    return Optional.of(new KbIdentity(new String(name), parts.group(3)));
  }

  /** The bytes of a database with all migrations and no rows. Flyway makes it once a process. */
  static synchronized byte[] emptyDatabase() {
    if (emptyDatabase == null) {
      try (Connection memory = new SQLiteConfig().createConnection("jdbc:sqlite::memory:")) {
        StoreSchema.migrate(new SingleConnectionDataSource(memory, true));
        emptyDatabase = memory.unwrap(SQLiteConnection.class).serialize("main");
      } catch (SQLException e) {
        throw new StoreException("cannot start SQLite", e);
      }
    }
    return emptyDatabase;
  }

  KbIdentity kb() {
    return kb;
  }

  Path folder() {
    return folder;
  }

  ReentrantLock writer() {
    return writer;
  }

  /** Never makes the file, and never opens an empty one, which SQLite would take for a new one. */
  Connection connect() throws SQLException, IOException {
    return connect(false);
  }

  private Connection connect(boolean readOnly) throws SQLException, IOException {
    Path file = folder.resolve(DATABASE);
    if (Files.notExists(file) || Files.isDirectory(file)) {
      Path damage = folder.resolve(DAMAGE);
      throw new RowMismatch(
          Files.isRegularFile(damage)
              ? new String(Files.readAllBytes(damage), UTF_8)
              : "its file " + DATABASE + " is missing");
    }
    // SQLite's header has 100 bytes.
    if (Files.size(file) < 100) {
      throw new RowMismatch("its file " + DATABASE + " is empty or cut short");
    }
    if (!Files.isReadable(file)) {
      throw new RowMismatch("its file " + DATABASE + " may not be read");
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setBusyTimeout(30_000);
    config.setGetGeneratedKeys(false);
    config.setJournalSizeLimit(8 << 20);
    // As a URI, a path may hold a question mark.
    Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA cell_size_check = ON");
      statement.execute("PRAGMA fullfsync = ON");
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Before the first use: the file must be this knowledge base's, and have all its commits. */
  void checkOnce() throws SQLException, IOException {
    if (!checked) {
      // Closing a connection that may write removes the log, with all that lies past its damage.
      try (Connection connection = connect(Files.exists(folder.resolve(DATABASE + "-wal")))) {
        check(new SqlConnection(connection));
      }
    }
  }

  private synchronized void check(SqlConnection connection) throws IOException {
    if (checked) {
      return;
    }
    long schema = StoreSchema.version(connection);
    if (schema != StoreSchema.VERSION) {
      throw new RowMismatch("its file " + StoreSchema.laterFormat(schema));
    }
    KbSql sql = new KbSql(connection, kb, true);
    if (!sql.exists()) {
      throw new RowMismatch("its file is not that of this knowledge base");
    }
    progress = sql.progress();
    if (progress < noted()) {
      throw new RowMismatch("its last commits are missing");
    }
    checked = true;
  }

  private long noted() throws IOException {
    if (!Files.isRegularFile(folder.resolve(PROGRESS))) {
      return 0;
    }
    try (RandomAccessFile note = new RandomAccessFile(folder.resolve(PROGRESS).toFile(), "r")) {
      long value = note.length() < 2 * Long.BYTES ? 0 : note.readLong();
      return value != 0 && note.readLong() == ~value ? value : 0;
    }
  }

  /** Unlike a channel, this is not closed by an interrupt. */
  RandomAccessFile openNote() throws IOException {
    return new RandomAccessFile(folder.resolve(PROGRESS).toFile(), "rw");
  }

  /** The caller is the writer, and has committed. */
  synchronized void advance(int steps, RandomAccessFile note) throws IOException {
    progress += steps;
    note.seek(0);
    note.write(ByteBuffer.allocate(2 * Long.BYTES).putLong(progress).putLong(~progress).array());
  }
}
