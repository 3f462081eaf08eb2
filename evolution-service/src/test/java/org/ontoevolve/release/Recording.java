package org.ontoevolve.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What release 7de1bcd did, as files in {@code src/test/resources/release}. A later build may add
 * to what is recorded, but must not take anything away.
 *
 * <p>To record the next release, add scenarios for what is new in it, and on its commit run {@code
 * ./run-tests -Dtest='Released*Test' -DrecordRelease=true}. Record at no other time.
 */
final class Recording {
  static final boolean IS_ON = Boolean.getBoolean("recordRelease");
  static final Path PROJECT = Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..");

  private Recording() {}

  static Path file(String name) {
    return PROJECT.resolve("evolution-service/src/test/resources/release").resolve(name);
  }

  /** Fails unless each line of a recorded list is among those of this build. */
  static void assertKept(String name, Set<String> today) throws IOException {
    if (IS_ON) {
      Files.write(file(name), new TreeSet<>(today));
    }
    List<String> released = Files.readAllLines(file(name));
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !today.contains(line)))
        .as("released in %s, and now missing", name)
        .isEmpty();
  }
}
