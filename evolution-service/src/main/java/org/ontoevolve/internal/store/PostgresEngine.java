package org.ontoevolve.internal.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.time.DeadlineAlarm;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/**
 * Knowledge bases in one PostgreSQL database. A branch's lock is an advisory lock: its holder has
 * it alone, on a connection of its own, and every other commit takes it shared.
 */
final class PostgresEngine implements StoreEngine {
  /** Held here because a logger that is collected forgets its level. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private static final int CONNECTIONS = 10;
  private static final long MIGRATION_LOCK = 0x6f6e746f65766f6cL;

  /** Lost or refused connections, a server that stops or starts, and no connection to spare. */
  private static final Pattern UNAVAILABLE = Pattern.compile("08...|57P0.|53300|25006");

  private final StoreLocation.Postgres location;
  private final HikariDataSource pool;

  /** Apart, so that those who wait for a lock cannot keep its holder from committing. */
  private final HikariDataSource lockPool;

  PostgresEngine(StoreLocation.Postgres location, boolean mayStart) {
    DRIVER_LOG.setLevel(Level.OFF);
    if (org.postgresql.Driver.parseURL(location.url(), null) == null) {
      throw StoreLocation.Postgres.malformed();
    }
    this.location = location;
    prepare(mayStart);
    pool = pool(2);
    lockPool = pool(0);
  }

  private Properties properties() {
    Properties properties = new Properties();
    // Without one, the driver would look for a file of passwords.
    properties.setProperty("password", Objects.toString(location.password(), ""));
    properties.setProperty("ApplicationName", "ontoevolve");
    properties.setProperty("connectTimeout", "5");
    properties.setProperty("loginTimeout", "10");
    properties.setProperty("tcpKeepAlive", "true");
    properties.setProperty("logServerErrorDetail", "false");
    return properties;
  }

  private DataSource source() {
    return new org.springframework.jdbc.datasource.SimpleDriverDataSource(
        new org.postgresql.Driver(), location.url(), properties());
  }

  private HikariDataSource pool(int idle) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(source());
    config.setMaximumPoolSize(CONNECTIONS);
    config.setMinimumIdle(idle);
    config.setConnectionTimeout(5000);
    config.setValidationTimeout(2000);
    config.setInitializationFailTimeout(-1);
    config.setConnectionInitSql(
        "SELECT set_config('default_transaction_isolation', 'read committed', false),"
            + " CASE WHEN current_setting('synchronous_commit') = 'off' THEN set_config('synchronous_commit', 'on', false) END");
    return new HikariDataSource(config);
  }

  /** Makes the tables if need be. Servers that start at once take turns. */
  private void prepare(boolean mayStart) {
    try (Connection connection = source().getConnection()) {
      SqlConnection sql = new SqlConnection(connection);
      sql.query("SELECT pg_advisory_lock(?)", (row, index) -> true, MIGRATION_LOCK);
      boolean started = sql.number("SELECT COUNT(to_regclass('" + StoreSchema.HISTORY + "'))") > 0;
      if (!started && !mayStart) {
        throw new InputException(location + " holds no OntoEvolve store");
      }
      long version = started ? StoreSchema.version(sql) : 0;
      if (version > StoreSchema.VERSION) {
        throw new InputException(location + " " + StoreSchema.laterFormat(version));
      }
      if (version < StoreSchema.VERSION) {
        StoreSchema.migrate(source());
      }
    } catch (SQLException | DataAccessException e) {
      throw new StoreUnavailable("cannot open the store " + location, e);
    }
  }

  @Override
  public List<KbIdentity> list() {
    return read(sql -> sql.query("SELECT name, id FROM kb", PostgresEngine::identity));
  }

  @Override
  public Optional<KbIdentity> find(String name) {
    return read(
            sql ->
                sql.query("SELECT name, id FROM kb WHERE name = ?", PostgresEngine::identity, name))
        .stream()
        .findFirst();
  }

  private static KbIdentity identity(ResultSet row, int index) throws SQLException {
    return new KbIdentity(row.getString(1), row.getString(2));
  }

  @Override
  public <T> T use(KbIdentity kb, Access access, Function<KbSql, T> work) {
    if (access == Access.READ) {
      return read(sql -> work.apply(new KbSql(sql, kb, false)));
    }
    return transaction(
        sql -> {
          if (access == Access.SNAPSHOT) {
            sql.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
          }
          return work.apply(new KbSql(sql, kb, access == Access.SNAPSHOT));
        });
  }

  @Override
  public void create(Consumer<BiConsumer<KbIdentity, Consumer<KbSql>>> work) {
    transaction(
        sql -> {
          work.accept((kb, fill) -> fill.accept(new KbSql(sql, kb, false)));
          return true;
        });
  }

  @Override
  public boolean delete(KbIdentity kb) {
    return transaction(
        sql -> {
          // In the order in which writers lock them. Then none can add a row, and the rest can go.
          sql.update("DELETE FROM kb_branch WHERE kb = ?", kb.id());
          boolean deleted = sql.update("DELETE FROM kb WHERE id = ?", kb.id()) > 0;
          for (String table : List.of("kb_branch", "kb_version", "kb_snapshot", "kb_record")) {
            sql.update("DELETE FROM " + table + " WHERE kb = ?", kb.id());
          }
          return deleted;
        });
  }

  @Override
  public String putAway(KbIdentity kb) {
    transaction(sql -> sql.update("DELETE FROM kb WHERE id = ?", kb.id()));
    return "the rows with kb = '" + kb.id() + "'";
  }

  @Override
  public <T> T withBranchLock(KbIdentity kb, long branch, Deadline deadline, Supplier<T> work) {
    boolean interrupted = Thread.interrupted();
    Connection connection = null;
    try {
      connection = lockPool.getConnection();
      // Giving the connection back rolls its transaction back, which frees the lock.
      connection.setAutoCommit(false);
      await(connection, lockKey(kb, branch), deadline);
    } catch (SQLException e) {
      release(connection);
      deadline.check();
      throw translate(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    try {
      return work.get();
    } finally {
      release(connection);
    }
  }

  private static void await(Connection connection, long key, Deadline deadline)
      throws SQLException {
    long millis = Math.min(deadline.remaining().toMillis() + 1, Integer.MAX_VALUE);
    try (Statement statement = connection.createStatement()) {
      DeadlineAlarm alarm = deadline.onExpiry(() -> cancel(statement));
      try (alarm) {
        statement.execute(
            "SET LOCAL lock_timeout = " + millis + "; SELECT pg_advisory_xact_lock(" + key + ")");
      }
    }
  }

  private static void cancel(Statement statement) {
    try {
      statement.cancel();
    } catch (SQLException e) {
      // The wait then ends with the connection, or at its time limit.
    }
  }

  private static void release(@Nullable Connection connection) {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      // A lost connection holds no lock.
    }
  }

  @Override
  public String turnCondition(KbIdentity kb, long branch) {
    return " AND (SELECT pg_advisory_xact_lock_shared(" + lockKey(kb, branch) + ")) IS NOT NULL";
  }

  private static long lockKey(KbIdentity kb, long branch) {
    return (Long.parseUnsignedLong(kb.id(), 16) + branch) & Long.MAX_VALUE;
  }

  @Override
  public void checkStructure(KbSql sql) {
    // That takes an extension, and is the administrator's business.
  }

  @Override
  public void close() {
    lockPool.close();
    pool.close();
  }

  /** Tries again on a new connection if the pool's was from before a restart. */
  private <T> T read(Function<SqlConnection, T> work) {
    try {
      return connected(work);
    } catch (StoreUnavailable e) {
      if (ExceptionUtils.indexOfType(e, SQLTransientConnectionException.class) >= 0) {
        throw e;
      }
      return connected(work);
    }
  }

  private <T> T transaction(Function<SqlConnection, T> work) {
    return connected(sql -> sql.inTransaction(() -> work.apply(sql)));
  }

  private <T> T connected(Function<SqlConnection, T> work) {
    try (Connection connection = pool.getConnection()) {
      return work.apply(new SqlConnection(connection));
    } catch (SQLException | DataAccessException | TransactionException e) {
      throw translate(e);
    }
  }

  private RuntimeException translate(Exception failure) {
    SQLException cause = ExceptionUtils.throwableOfType(failure, SQLException.class);
    String state = cause == null ? "" : String.valueOf(cause.getSQLState());
    if (cause instanceof SQLTransientConnectionException || UNAVAILABLE.matcher(state).matches()) {
      pool.getHikariPoolMXBean().softEvictConnections();
      lockPool.getHikariPoolMXBean().softEvictConnections();
      return new StoreUnavailable("cannot reach the store's database", failure);
    }
    // Corrupt data, a corrupt index, and a row where the head says that there is none yet.
    if (List.of("XX001", "XX002", "23505").contains(state)) {
      return new RowMismatch(StoreException.describe(failure));
    }
    return new StoreException("the store's database failed", failure);
  }
}
