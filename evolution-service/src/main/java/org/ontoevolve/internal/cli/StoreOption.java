package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreLocation;
import picocli.CommandLine.Option;

/** The options {@code --data} and {@code --store}, which say where the store is. */
final class StoreOption {
  private static final Path DEFAULT = Path.of("ontoevolve-data");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the store (default: ontoevolve-data).")
  private @Nullable Path data;

  @Option(
      names = "--store",
      paramLabel = "JDBC-URL",
      description =
          "A store in PostgreSQL instead, such as jdbc:postgresql://HOST/DATABASE?user=NAME. The password is "
              + StoreLocation.PASSWORD_VARIABLE
              + ".")
  private @Nullable String url;

  StoreLocation location() {
    if (url == null) {
      return StoreLocation.folder(Objects.requireNonNullElse(data, DEFAULT));
    }
    if (data != null) {
      throw new InputException(
          "give --data or --store, not both" + (KbStore.exists(data) ? ". " + moving(data) : ""));
    }
    return StoreLocation.jdbc(url);
  }

  /** The same, with a warning if a database takes the place of a folder that is there. */
  StoreLocation location(PrintWriter err) {
    StoreLocation location = location();
    if (url != null && KbStore.exists(DEFAULT)) {
      err.println("warning: " + moving(DEFAULT));
    }
    return location;
  }

  private static String moving(Path folder) {
    return "--store does not use the knowledge bases in "
        + folder
        + ". To move them, run ontoevolve backup FILE --data "
        + folder
        + ", and then ontoevolve restore FILE --store JDBC-URL.";
  }

  /**
   * For a command that makes no store, so that a mistyped folder does not pass for an empty one.
   */
  static void requireFolder(Path folder) {
    if (!KbStore.exists(folder)) {
      throw new InputException(folder + " is no OntoEvolve data folder; name one with --data");
    }
  }
}
