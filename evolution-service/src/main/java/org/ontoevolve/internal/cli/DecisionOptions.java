package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.ordering.Ordering;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What an editor knows that the default ordering does not. */
final class DecisionOptions {
  private enum Placeholders {
    ALLOW,
    REFUSE
  }

  @Mixin private ProtectionOptions protections = new ProtectionOptions();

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
        protections
            .applyTo(given)
            .withAlternatives(alternatives)
            .withRequireUnique(requireUnique)
            .withPartial(partial)
            .withMaxLevel(maxLevel)
            .withPlaceholders(placeholders == Placeholders.ALLOW);
    options = ordering == null ? options : options.withOrdering(ordering);
    return choice == null ? options : options.withChoice(choice);
  }
}
