package org.ontoevolve.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.ontoevolve.internal.testbed.PostgresServer;

/** The two databases, on which the same tests run. */
enum TestDatabase {
  SQLITE,
  POSTGRESQL;

  /** An empty store. Only SQLite uses the folder. */
  StoreLocation fresh(Path folder) {
    if (this == SQLITE) {
      return StoreLocation.folder(folder);
    }
    PostgresServer.Database database = PostgresServer.shared().newDatabase();
    return StoreLocation.jdbc(database.url(), database.password());
  }

  /** Goes behind the store's back. A data folder must have one knowledge base. */
  static Connection connect(StoreLocation location) throws SQLException, IOException {
    if (location instanceof StoreLocation.Postgres database) {
      return DriverManager.getConnection(database.url() + "&password=" + database.password());
    }
    return DriverManager.getConnection(
        "jdbc:sqlite:" + file(((StoreLocation.Folder) location).path()));
  }

  static void execute(StoreLocation location, String statements) throws SQLException, IOException {
    try (Connection connection = connect(location);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(statements);
    }
  }

  static long rows(StoreLocation location, String table) throws SQLException, IOException {
    try (Connection connection = connect(location)) {
      return new SqlConnection(connection).number("SELECT COUNT(*) FROM " + table);
    }
  }

  /** The file of the first knowledge base. */
  static Path file(Path data) throws IOException {
    return DurableFiles.list(data.resolve("databases")).get(0).resolve(SqliteFile.DATABASE);
  }
}
