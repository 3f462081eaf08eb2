package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.sparql.GraphSelection;

/** A query or an update, in whichever of the protocol's ways it came. */
record SparqlRequest(String text, boolean isUpdate, GraphSelection graphs, boolean seesImplied) {
  static final String QUERY = "application/sparql-query";
  static final String UPDATE = "application/sparql-update";
  static final String FORM = "application/x-www-form-urlencoded";

  private static final Pattern FIELD = Pattern.compile("(?:^|&)(?:query|update)=");
  private static final String USAGE =
      "send one 'query' or 'update' as a parameter or form field, or as a body of the type "
          + QUERY
          + " or "
          + UPDATE;

  /** Counts the body of a POST as parameters: a form as its fields, and any other as one. */
  static void readBody(RouteRequest call) {
    String type = call.type();
    RouteParameters parameters = call.parameters();
    if (type.equals(QUERY) || type.equals(UPDATE)) {
      parameters.add(type.equals(QUERY) ? "query" : "update", call.body().text());
    } else if (!type.isEmpty()) {
      throw BoundedBody.unsupported("SPARQL cannot be sent as " + type + "; " + USAGE);
    } else if (FIELD.matcher(call.body().text()).find() || !parameters.all("query").isEmpty()) {
      parameters.addEncoded(call.body().text().strip());
    }
    parameters.dropUnfilled();
  }

  static SparqlRequest of(SparqlParameters given, RouteRequest call) {
    if (given.query().size() + given.update().size() != 1) {
      throw new InputException(USAGE);
    }
    boolean isUpdate = given.query().isEmpty();
    for (String misplaced :
        isUpdate
            ? List.of("default-graph-uri", "named-graph-uri", "version", "at")
            : List.of("using-graph-uri", "using-named-graph-uri")) {
      if (!filled(call.parameters().all(misplaced)).isEmpty()) {
        throw new InputException(
            "'"
                + misplaced
                + "' does not go with "
                + (isUpdate ? "an update, which takes using-graph-uri and If-Match" : "a query"));
      }
    }
    String text = (isUpdate ? given.update() : given.query()).get(0);
    NestingScan.check(text.getBytes(UTF_8), call.limits().nesting());
    GraphSelection graphs =
        GraphSelection.of(
            filled(isUpdate ? given.usingGraphs() : given.defaultGraphs()),
            filled(isUpdate ? given.usingNamedGraphs() : given.namedGraphs()));
    boolean separate = given.graphs() == OperationSettings.GraphMode.SEPARATE;
    return new SparqlRequest(text, isUpdate, graphs.withSeparate(separate), given.seesImplied());
  }

  /** Forms send the fields that were left empty too. */
  private static List<String> filled(List<String> values) {
    return values.stream().filter(value -> !value.isEmpty()).toList();
  }
}
