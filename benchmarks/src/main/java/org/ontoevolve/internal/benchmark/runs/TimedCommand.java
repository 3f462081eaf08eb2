package org.ontoevolve.internal.benchmark.runs;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;

/**
 * A command to time.
 *
 * @param javaOptions what it adds to {@code JAVA_OPTS}
 * @param check of the knowledge base that it writes when given {@code --out}; none for a yardstick
 * @param timesWriting whether the timed runs have {@code --out} too
 */
record TimedCommand(
    String name,
    List<String> command,
    String javaOptions,
    @Nullable Check check,
    boolean timesWriting) {
  /** What a result must satisfy beside being valid. */
  interface Check {
    Optional<String> fault(Document result);
  }

  static TimedCommand yardstick(String name, List<String> command) {
    return new TimedCommand(name, command, "", null, false);
  }
}
