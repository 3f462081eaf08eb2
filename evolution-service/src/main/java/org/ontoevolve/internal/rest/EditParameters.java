package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OperationSettings;
import org.springdoc.core.annotations.ParameterObject;

/** What the deletions and additions of a change mean. */
@ParameterObject
record EditParameters(
    @Parameter(
            description =
                "Whether what deleted triples implied stays. The default is keep, but drop for SPARQL Update.")
        OperationSettings.@Nullable Implied implied,
    @Parameter(description = EditParameters.GRAPHS) OperationSettings.@Nullable GraphMode graphs,
    @Parameter(
            description =
                "The numbers from which AUTOID: names get their identifiers: FIRST-LAST, or a name in /id-ranges. The default is the range of the token's name.")
        @Nullable String idRange) {
  static final String GRAPHS =
      "Whether a triple without a graph means all graphs (the default) or the unnamed one alone.";

  OperationSettings settings(
      SearchParameters search, ViolationParameters violations, RouteRequest call) {
    String holder = call.holder().orElse(null);
    OperationSettings settings =
        search
            .settings()
            .withViolations(violations.handling())
            .withMinting(policy -> policy.forOwner(holder));
    settings = implied == null ? settings : settings.withImplied(implied);
    settings = idRange == null ? settings : settings.withIdRange(idRange);
    return graphs == null ? settings : settings.withGraphs(graphs);
  }
}
