package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OperationSettings;
import org.springdoc.core.annotations.ParameterObject;

/** What every route that may call the solver takes. */
@ParameterObject
record SearchParameters(
    @Parameter(description = "How to search. The default is focused.")
        OperationSettings.@Nullable SearchStrategy strategy,
    @Parameter(
            description =
                "Keep side-effects away from a term, a namespace or a triple with *. It may be repeated.")
        List<String> protect,
    @Parameter(
            description =
                "Under a statement profile, the locks to open, with commas between: axioms, terms, unlink, invent, untarget, or all.")
        List<String> allow,
    @Parameter(description = "Also rank this many of the next best results.")
        @Nullable Integer alternatives,
    @Parameter(description = "Take the result of this rank. The best is 1.")
        @Nullable Integer choose,
    @Parameter(description = "Refuse to pick among equally good results.") boolean requireUnique,
    @Parameter(
            description =
                "Let a repair leave the violations that it cannot mend, or has no time for.")
        boolean partial,
    @Parameter(description = "Refuse a result that has a side-effect above this level.")
        @Nullable Integer maxLevel,
    @Parameter(description = "Whether a required value that nobody gave may get a placeholder.")
        @Nullable PlaceholderUse placeholders) {
  enum PlaceholderUse {
    ALLOW,
    REFUSE
  }

  /** The solver's settings, but for the time limit. */
  OperationSettings settings() {
    OperationSettings settings = OperationSettings.defaults();
    settings = strategy == null ? settings : settings.withStrategy(strategy);
    settings = alternatives == null ? settings : settings.withAlternatives(alternatives);
    settings = choose == null ? settings : settings.withChoice(choose);
    settings = maxLevel == null ? settings : settings.withMaxLevel(maxLevel);
    for (String what : protect) {
      settings = settings.withProtected(what);
    }
    return settings
        .withAllowed(allow)
        .withPlaceholders(placeholders != PlaceholderUse.REFUSE)
        .withPartial(partial)
        .withRequireUnique(requireUnique);
  }
}
