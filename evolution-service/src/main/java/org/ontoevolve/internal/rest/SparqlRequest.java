package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.sparql.Graphs;

/** A query or an update, in whichever of the protocol's ways it came. */
record SparqlRequest(String text, boolean isUpdate, Graphs graphs, boolean seesImplied) {
  static final String QUERY = "application/sparql-query";
  static final String UPDATE = "application/sparql-update";
  static final String FORM = "application/x-www-form-urlencoded";

  private static final Pattern FIELD = Pattern.compile("(?:^|&)(?:query|update)=");
  private static final String USAGE =
      "send one 'query' or 'update' as a parameter or form field, or as a body of the type "
          + QUERY
          + " or "
          + UPDATE;

  static SparqlRequest ofGet(Call call) {
    if (!call.parameters().all(Param.UPDATE.key).isEmpty()) {
      throw new InputException("an update must be sent by POST");
    }
    return of(call);
  }

  static SparqlRequest ofPost(Call call) {
    String type = call.type();
    if (type.equals(QUERY) || type.equals(UPDATE)) {
      call.addParameter(
          type.equals(QUERY) ? Param.QUERY.key : Param.UPDATE.key, call.body().text());
    } else if (!type.isEmpty()) {
      throw Body.unsupported("SPARQL cannot be sent as " + type + "; " + USAGE);
    } else if (FIELD.matcher(call.body().text()).find()
        || !call.parameters().all(Param.QUERY.key).isEmpty()) {
      call.addForm(call.body().text());
    }
    return of(call);
  }

  private static SparqlRequest of(Call call) {
    Parameters parameters = call.parameters();
    List<String> queries = parameters.all(Param.QUERY.key);
    List<String> updates = parameters.all(Param.UPDATE.key);
    if (queries.size() + updates.size() != 1) {
      throw new InputException(USAGE);
    }
    boolean isUpdate = queries.isEmpty();
    for (Param misplaced :
        isUpdate
            ? List.of(Param.DEFAULT_GRAPH, Param.NAMED_GRAPH, Param.VERSION, Param.AT)
            : List.of(Param.USING_GRAPH, Param.USING_NAMED_GRAPH)) {
      if (!values(parameters, misplaced).isEmpty()) {
        throw new InputException(
            "'"
                + misplaced.key
                + "' does not go with "
                + (isUpdate ? "an update, which takes using-graph-uri and If-Match" : "a query"));
      }
    }
    String text = isUpdate ? updates.get(0) : queries.get(0);
    NestingScan.check(text.getBytes(UTF_8), call.limits().nesting());
    Graphs graphs =
        Graphs.of(
            values(parameters, isUpdate ? Param.USING_GRAPH : Param.DEFAULT_GRAPH),
            values(parameters, isUpdate ? Param.USING_NAMED_GRAPH : Param.NAMED_GRAPH));
    boolean separate = RequestOptions.graphs(parameters) == OperationSettings.GraphMode.SEPARATE;
    return new SparqlRequest(text, isUpdate, graphs.withSeparate(separate), takeView(call));
  }

  /** Forms send the fields that were left empty too. */
  private static List<String> values(Parameters parameters, Param param) {
    return parameters.all(param.key).stream().filter(value -> !value.isEmpty()).toList();
  }

  /**
   * Whether patterns match implied facts. A client has one address for queries and updates, so
   * {@code implied} may have either meaning; only keep or drop is left for the solver's options.
   */
  private static boolean takeView(Call call) {
    List<String> given = call.parameters().all(Param.SPARQL_IMPLIED.key);
    call.removeParameter(Param.SPARQL_IMPLIED.key);
    boolean seesImplied = false;
    for (String value : given) {
      switch (value.toLowerCase(Locale.ROOT)) {
        case "true", "1", "" -> seesImplied = true;
        case "false", "0" -> seesImplied = false;
        case "keep", "drop" -> call.addParameter(Param.IMPLIED.key, value);
        default ->
            throw new InputException(
                "'implied' takes true, false, keep or drop, not '" + value + "'");
      }
    }
    return seesImplied;
  }
}
