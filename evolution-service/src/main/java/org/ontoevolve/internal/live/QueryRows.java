package org.ontoevolve.internal.live;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;

/** The rows of a query at one place. They are a bag, so a row that comes twice counts twice. */
record QueryRows(List<Map<String, Node>> rows) {
  static final QueryRows EMPTY = new QueryRows(List.of());

  /** The rows that another answer lacks, in their order. */
  QueryRows without(QueryRows other) {
    Object2IntOpenHashMap<Map<String, Node>> counts = new Object2IntOpenHashMap<>();
    other.rows.forEach(row -> counts.addTo(row, 1));
    List<Map<String, Node>> rest = new ArrayList<>();
    for (Map<String, Node> row : rows) {
      if (counts.addTo(row, -1) <= 0) {
        rest.add(row);
      }
    }
    return new QueryRows(rest);
  }

  /** The rows as the bindings of SPARQL's JSON results. Blank nodes keep their labels. */
  JsonArray json(List<String> variables) {
    JsonArray bindings = new JsonArray();
    for (Map<String, Node> row : rows) {
      JsonObject binding = new JsonObject();
      for (String variable : variables) {
        Node term = row.get(variable);
        if (term != null) {
          binding.add(variable, json(term));
        }
      }
      bindings.add(binding);
    }
    return bindings;
  }

  private static JsonObject json(Node term) {
    JsonObject json = new JsonObject();
    if (!term.isLiteral()) {
      json.addProperty("type", term.isBlank() ? "bnode" : "uri");
      json.addProperty("value", term.isBlank() ? term.getBlankNodeLabel() : term.getURI());
      return json;
    }
    json.addProperty("type", "literal");
    json.addProperty("value", term.getLiteralLexicalForm());
    if (!term.getLiteralLanguage().isEmpty()) {
      json.addProperty("xml:lang", term.getLiteralLanguage());
    } else if (!term.getLiteralDatatypeURI().equals(XSDDatatype.XSDstring.getURI())) {
      json.addProperty("datatype", term.getLiteralDatatypeURI());
    }
    return json;
  }
}
