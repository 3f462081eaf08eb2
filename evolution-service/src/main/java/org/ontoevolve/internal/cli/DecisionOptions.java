package org.ontoevolve.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.ordering.Ordering;
import picocli.CommandLine.Option;

/** What an editor knows that the default ordering does not. */
final class DecisionOptions {
  private enum Placeholders {
    ALLOW,
    REFUSE
  }

  @Option(
      names = "--protect",
      paramLabel = "WHAT",
      description =
          "Keep side-effects away from a term (ex:Whale), a namespace (bfo:), triples ('ex:willow a"
              + " *'), or all that an RDF file describes. It may be repeated.")
  private List<String> protections = new ArrayList<>();

  @Option(
      names = "--allow",
      paramLabel = "LOCK",
      description =
          "Under el, obo, skos and shacl, permit locked side-effects: axioms (delete a logical definition, a"
              + " disjointness or the like), terms, unlink, invent, untarget, or all. Put commas between several.")
  private List<String> allowed = new ArrayList<>();

  @Option(names = "--ordering", paramLabel = "FILE", description = "Your own levels for the edits.")
  private @Nullable Path ordering;

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      description = "Also rank the next N results, with what sets each apart.")
  private int alternatives;

  @Option(
      names = "--choose",
      paramLabel = "K",
      description = "Take the result of this rank. The best is 1.")
  private @Nullable Integer choice;

  @Option(names = "--require-unique", description = "Refuse to pick among equally good results.")
  private boolean requireUnique;

  @Option(
      names = "--partial",
      description = "Let a repair leave the violations that it cannot mend, or has no time for.")
  private boolean partial;

  @Option(
      names = "--max-level",
      paramLabel = "K",
      description = "Refuse a result that has a side-effect above this level.")
  private int maxLevel = Ordering.MAX_LEVEL;

  @Option(
      names = "--placeholders",
      paramLabel = "allow|refuse",
      description =
          "allow (default): a required value that nobody gave gets a marked placeholder. refuse:"
              + " the request is refused instead.")
  private Placeholders placeholders = Placeholders.ALLOW;

  OperationSettings applyTo(OperationSettings given) {
    OperationSettings options =
        given
            .withAllowed(allowed)
            .withAlternatives(alternatives)
            .withRequireUnique(requireUnique)
            .withPartial(partial)
            .withMaxLevel(maxLevel)
            .withPlaceholders(placeholders == Placeholders.ALLOW);
    for (String what : protections) {
      options = isFile(what) ? options.withProtected(Path.of(what)) : options.withProtected(what);
    }
    options = ordering == null ? options : options.withOrdering(ordering);
    return choice == null ? options : options.withChoice(choice);
  }

  /** A term, a namespace and a triple all have a colon, and a file's name seldom has. */
  private static boolean isFile(String what) {
    return new File(what).isFile() || what.matches("[^:\\s]+\\.\\w+");
  }
}
