package org.ontoevolve.internal.benchmark.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** Places in the checkout, which the launcher names, and the files of the data folder. */
public final class CheckoutPaths {
  public static final String GO = "go.nt.gz";
  public static final String OLD_GO = "go-2013-07-13.nt.gz";
  public static final String ANNOTATIONS = "annotations.nt.gz";
  public static final String CIDOC = "cidoc.nt.gz";

  private static final Path TOP =
      Path.of(Objects.requireNonNullElse(System.getenv("ONTOEVOLVE_HOME"), "."));

  private CheckoutPaths() {}

  public static Path launcher(String name) {
    return TOP.resolve(name).toAbsolutePath();
  }

  public static Path data() {
    return TOP.resolve("benchmarks/data");
  }

  public static Path results() {
    return TOP.resolve("benchmarks/results");
  }

  /** The file that an option names, or else the data folder's. */
  public static Path input(@Nullable Path given, String option, String name) {
    Path file = given != null ? given : data().resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file
              + ": no such file."
              + (given != null ? "" : " Run ./benchmark data, or name one with " + option + "."));
    }
    return file;
  }
}
