package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.diff.InferredChanges;
import org.ontoevolve.internal.diff.TermChanges;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.imports.ImportResolver;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.UnreadImports;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/**
 * How two versions differ, term by term.
 *
 * @param imports those of the later version, which lend their labels
 * @param inferred what the reasoner concludes differently, if it was asked
 * @param unreadImports how many imports of either version the reasoner lacked
 */
public record TermDiffOutcome(
    DocumentDiff diff,
    TermChanges changes,
    ImportedOntologies imports,
    Optional<InferredChanges> inferred,
    int unreadImports,
    List<String> warnings)
    implements OperationOutcome {

  /** Compares what two versions write. */
  public static TermDiffOutcome of(DiffOutcome triples) {
    DocumentDiff diff = triples.diff();
    return new TermDiffOutcome(
        diff,
        TermChanges.between(diff.before(), diff.after()),
        ImportedOntologies.NONE,
        Optional.empty(),
        0,
        triples.warnings());
  }

  /**
   * This comparison of two files, with their imports. A file without a catalog beside it, such as a
   * copy from git, uses the other one's.
   *
   * @param reason whether to add what the reasoner concludes
   */
  public TermDiffOutcome withImports(
      Path before, Path after, CatalogChoice catalog, Map<String, Path> contexts, boolean reason) {
    Set<String> all = new LinkedHashSet<>(warnings);
    ImportedOntologies later =
        ImportResolver.resolve(diff.after(), List.of(after, before), catalog, contexts, all::add);
    if (!reason) {
      return new TermDiffOutcome(diff, changes, later, inferred, unreadImports, List.copyOf(all));
    }
    ImportedOntologies earlier =
        ImportResolver.resolve(diff.before(), List.of(before, after), catalog, contexts, all::add);
    return withInference(earlier, later, List.copyOf(all));
  }

  /** This comparison, with what the reasoner concludes of each version and its imports. */
  public TermDiffOutcome withInference(
      ImportedOntologies earlier, ImportedOntologies later, List<String> allWarnings) {
    Document imported = later.document();
    InferredChanges found =
        InferredChanges.between(
            StatementGraph.of(
                diff.before(),
                earlier.files().equals(later.files()) ? imported : earlier.document()),
            StatementGraph.of(diff.after(), imported),
            Deadline.none());
    int unread = Math.max(unread(diff.before(), earlier), unread(diff.after(), later));
    return new TermDiffOutcome(diff, changes, later, Optional.of(found), unread, allWarnings);
  }

  /** Imports that nobody looked for are lacking too. */
  private static int unread(Document own, ImportedOntologies imports) {
    return imports.equals(ImportedOntologies.NONE)
        ? UnreadImports.unread(own, "").size()
        : imports.unread().size();
  }

  @Override
  public OutcomeStatus status() {
    return OutcomeStatus.OPTIMAL;
  }
}
