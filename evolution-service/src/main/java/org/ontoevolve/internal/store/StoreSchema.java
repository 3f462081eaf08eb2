package org.ontoevolve.internal.store;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** The tables, by Flyway's migrations. Flyway is slow to load, so it runs only if one is due. */
final class StoreSchema {
  /** The last migration in the folder {@code schema}. */
  static final int VERSION = 1;

  static final String HISTORY = "kb_schema_history";

  private StoreSchema() {}

  /** The last migration that a database with a history of migrations has had. */
  static long version(SqlConnection connection) {
    return connection.number(
        "SELECT MAX(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success");
  }

  static String laterFormat(long version) {
    return "has tables of version "
        + version
        + ", and this release reads version "
        + VERSION
        + "; use the release of OntoEvolve that wrote it, or a later one";
  }

  static void migrate(DataSource database) {
    try {
      Flyway.configure(StoreSchema.class.getClassLoader())
          .loggers("slf4j")
          .dataSource(database)
          .locations("classpath:org/ontoevolve/internal/store/schema")
          .failOnMissingLocations(true)
          .table(HISTORY)
          // The database may hold other people's tables.
          .baselineOnMigrate(true)
          .baselineVersion("0")
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new StoreException("cannot make the tables of the store", e);
    }
  }
}
