package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.OperationSettings;
import org.springdoc.core.annotations.ParameterObject;

/** What the SPARQL endpoint takes. */
@ParameterObject
record SparqlParameters(
    @Parameter(schema = @Schema(implementation = String.class), description = "A SPARQL query.")
        List<String> query,
    @Parameter(
            schema = @Schema(implementation = String.class),
            description = "A SPARQL Update, by POST.")
        List<String> update,
    @Parameter(
            name = "default-graph-uri",
            description = "A graph of the query's default graph. It may be repeated.")
        List<String> defaultGraphs,
    @Parameter(
            name = "named-graph-uri",
            description = "A named graph that the query sees. It may be repeated.")
        List<String> namedGraphs,
    @Parameter(
            name = "using-graph-uri",
            description = "As USING, for the whole update. It may be repeated.")
        List<String> usingGraphs,
    @Parameter(
            name = "using-named-graph-uri",
            description = "As USING NAMED, for the whole update. It may be repeated.")
        List<String> usingNamedGraphs,
    @Parameter(
            schema =
                @Schema(
                    type = "string",
                    allowableValues = {"true", "false", "keep", "drop"}),
            description =
                "true: patterns match implied triples too. keep: what an update's deletions implied stays.")
        List<String> implied,
    @Parameter(description = EditParameters.GRAPHS) OperationSettings.@Nullable GraphMode graphs,
    @Parameter(
            schema = @Schema(implementation = String.class),
            description = "The answer's format in place of Accept, such as csv or turtle.")
        List<String> format,
    @Parameter(
            description =
                "In CSV and TSV, put an apostrophe before what a spreadsheet would run as a formula.")
        boolean escapeFormulas) {
  private static final String KEEP_OR_DROP = "(?i)keep|drop";

  /**
   * Whether patterns match implied facts. A client has one address for queries and updates, so
   * {@code implied} may have this meaning, the one that it has for an update's edits, or both.
   */
  boolean seesImplied() {
    boolean sees = false;
    for (String value : implied) {
      if (!value.matches(KEEP_OR_DROP)) {
        sees =
            ParameterEditor.flag(value)
                .orElseThrow(
                    () ->
                        new InputException(
                            "'implied' takes true, false, keep or drop, not '" + value + "'"));
      }
    }
    return sees;
  }

  EditParameters edits() {
    List<OperationSettings.Implied> given =
        implied.stream()
            .filter(value -> value.matches(KEEP_OR_DROP))
            .map(value -> OperationSettings.Implied.valueOf(value.toUpperCase(Locale.ROOT)))
            .distinct()
            .toList();
    if (given.size() > 1) {
      throw RouteParameters.givenTwice("implied");
    }
    return new EditParameters(given.isEmpty() ? null : given.get(0), graphs, null);
  }
}
