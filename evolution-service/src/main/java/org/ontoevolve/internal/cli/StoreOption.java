package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option {@code --data}, for the commands that make a store if there is none. */
final class StoreOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the store (default: ontoevolve-data). It is made if need be.")
  private Path data = Path.of("ontoevolve-data");

  Path folder() {
    return data;
  }
}
