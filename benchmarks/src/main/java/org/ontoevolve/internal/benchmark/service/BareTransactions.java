package org.ontoevolve.internal.benchmark.service;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;

/**
 * The least that keeps patches durably: plain JDBC, one open connection and one prepared insert.
 */
final class BareTransactions implements AutoCloseable {
  private final Connection connection;
  private final PreparedStatement insert;
  private long number;

  BareTransactions(Connection connection) throws SQLException {
    this.connection = connection;
    try (Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE patches (number BIGINT PRIMARY KEY, patch TEXT NOT NULL)");
    }
    connection.setAutoCommit(false);
    insert = connection.prepareStatement("INSERT INTO patches VALUES (?, ?)");
  }

  /** With the store's settings for durability. */
  static BareTransactions sqlite(Path file) throws SQLException {
    return new BareTransactions(
        DriverManager.getConnection(
            "jdbc:sqlite:" + file.toUri() + "?journal_mode=WAL&synchronous=FULL&fullfsync=true"));
  }

  void insert(Patch patch) throws SQLException {
    StringBuilder text = new StringBuilder();
    patch.deleted().forEach(quad -> text.append("D ").append(NTriples.line(quad)).append('\n'));
    patch.added().forEach(quad -> text.append("A ").append(NTriples.line(quad)).append('\n'));
    insert.setLong(1, ++number);
    insert.setString(2, text.toString());
    insert.executeUpdate();
    connection.commit();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
