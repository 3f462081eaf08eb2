package org.ontoevolve.internal.store;

import java.sql.Connection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.transaction.support.TransactionTemplate;

/** Spring's JDBC support on one connection, so that no transaction is joined by accident. */
final class SqlConnection {
  private final JdbcClient client;
  private final TransactionTemplate transactions;

  SqlConnection(Connection connection) {
    DataSource source = new SingleConnectionDataSource(connection, false);
    DataSourceTransactionManager manager = new DataSourceTransactionManager(source);
    manager.setTransactionSynchronization(DataSourceTransactionManager.SYNCHRONIZATION_NEVER);
    client = JdbcClient.create(source);
    transactions = new TransactionTemplate(manager);
  }

  int update(String sql, Object... values) {
    return client.sql(sql).params(values).update();
  }

  <T> List<T> query(String sql, RowMapper<T> mapper, Object... values) {
    return client.sql(sql).params(values).query(mapper).list();
  }

  /** The first column of the first row, and 0 for none. */
  long number(String sql, Object... values) {
    return query(sql, (row, index) -> row.getLong(1), values).stream().findFirst().orElse(0L);
  }

  <T> T inTransaction(Supplier<T> work) {
    try {
      return Objects.requireNonNull(transactions.execute(status -> work.get()));
    } catch (TransactionSystemException e) {
      // What ends a transaction by itself, as a full disk does, also makes the rollback fail.
      throw e.getApplicationException() instanceof RuntimeException first ? first : e;
    }
  }
}
