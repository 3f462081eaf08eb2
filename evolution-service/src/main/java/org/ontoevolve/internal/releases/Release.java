package org.ontoevolve.internal.releases;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;

/** One version of a history: a file of its own, or a file as a commit has it. */
public sealed interface Release permits ReleaseFile, CommittedRelease {
  /** The file that the user named. */
  Path file();

  /** The name of the file, the tag or the commit. */
  String name();

  /** When it came out, if that is known. */
  @Nullable Instant date();

  /** Who made it; empty if that is not known. */
  default String author() {
    return "";
  }

  /** What a stored history is to say of it. */
  default String message() {
    return name();
  }

  /** Its content, or nothing if it is skipped with a warning. */
  Optional<Document> read(Map<String, Path> contexts, Consumer<String> warnings);
}
