package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.operation.TermDiffOutcome;
import picocli.CommandLine.Option;

/** The options of {@code diff} that ask for the report by term. */
final class ByTermOptions {
  @Option(
      names = "--by-term",
      description =
          "Say which terms are new, obsoleted, merged, deleted, renamed, moved or redefined.")
  private boolean byTerm;

  @Option(
      names = "--inferred",
      description = "Like --by-term, and add what the reasoner ELK concludes differently.")
  private boolean inferred;

  @Option(
      names = "--catalog",
      paramLabel = "FILE|auto|none",
      description =
          "With --by-term or --inferred, read the imports from the files that an XML catalog names."
              + " auto (default with --inferred): the catalog-v001.xml beside the files.")
  private @Nullable String catalog;

  boolean isChosen() {
    return byTerm || inferred;
  }

  TermDiffOutcome compare(
      DiffOutcome triples, Path before, Path after, Map<String, Path> contexts) {
    TermDiffOutcome written = TermDiffOutcome.of(triples);
    return catalog == null && !inferred
        ? written
        : written.withImports(
            before,
            after,
            CatalogChoice.parse(catalog == null ? "auto" : catalog),
            contexts,
            inferred);
  }
}
