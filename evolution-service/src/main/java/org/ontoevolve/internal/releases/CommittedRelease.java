package org.ontoevolve.internal.releases;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.git.FileHistory;
import org.ontoevolve.internal.git.GitCommit;
import org.ontoevolve.internal.rdf.Document;

/**
 * A file as one commit has it. Nobody can mend an old commit, so a bad one is skipped.
 *
 * @param warnedOf the oddities that other commits have shown, since most last for many
 */
record CommittedRelease(Path file, FileHistory history, GitCommit commit, Set<String> warnedOf)
    implements Release {
  @Override
  public String name() {
    return commit.name();
  }

  @Override
  public Instant date() {
    return commit.date();
  }

  @Override
  public String author() {
    return commit.author();
  }

  @Override
  public String message() {
    return commit.name() + ": " + commit.subject();
  }

  @Override
  public Optional<Document> read(Map<String, Path> contexts, Consumer<String> warnings) {
    Consumer<String> once =
        warning -> {
          if (warnedOf.add(warning.replace(commit.path(), "").replaceAll("[0-9]+", ""))) {
            warnings.accept("in " + name() + ", " + warning);
          }
        };
    try {
      return Optional.of(
          RdfReader.readBytes(history.content(commit), commit.path(), contexts, once));
    } catch (InputException e) {
      warnings.accept("skipped " + name() + ": " + e.getMessage());
      return Optional.empty();
    }
  }
}
