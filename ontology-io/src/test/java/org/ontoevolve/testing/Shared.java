package org.ontoevolve.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the reference cases and third-party data, which are not part of the repository. */
public final class Shared {
  private Shared() {}

  /** A file under {@code ONTOEVOLVE_SHARED}. Without that folder the calling test is skipped. */
  public static Path file(String relative) {
    String root = System.getenv("ONTOEVOLVE_SHARED");
    assumeTrue(root != null && Files.isDirectory(Path.of(root)), "ONTOEVOLVE_SHARED is not set");
    return Path.of(root).resolve(relative);
  }
}
