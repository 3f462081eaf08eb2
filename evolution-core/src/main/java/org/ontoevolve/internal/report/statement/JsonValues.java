package org.ontoevolve.internal.report.statement;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** The pieces that the JSON reports share. */
public final class JsonValues {
  private JsonValues() {}

  public static JsonObject edit(FactOverlay world, int fact, boolean added) {
    JsonObject json = new JsonObject();
    json.addProperty("edit", added ? "add" : "delete");
    json.addProperty("triple", line(world, fact));
    return json;
  }

  public static JsonObject edit(RequestedEdit edit) {
    JsonObject json = new JsonObject();
    json.addProperty("edit", edit instanceof RequestedEdit.Add ? "add" : "delete");
    if (edit instanceof RequestedEdit.Add add) {
      json.addProperty("triple", NTriples.line(add.triple()));
    } else if (edit instanceof RequestedEdit.Delete delete) {
      json.addProperty("triple", NTriples.line(delete.triple()));
    } else {
      json.addProperty("term", NTriples.term(((RequestedEdit.DeleteTerm) edit).term()));
    }
    return json;
  }

  public static String line(FactOverlay world, int fact) {
    return NTriples.line(FactTriples.triple(world, fact));
  }

  public static JsonObject difference(TripleDifference difference) {
    JsonObject json = new JsonObject();
    json.add("added", strings(difference.added().stream()));
    json.add("deleted", strings(difference.deleted().stream()));
    return json;
  }

  public static JsonObject byLevel(Map<Integer, ? extends Number> figures) {
    JsonObject json = new JsonObject();
    new TreeMap<>(figures)
        .descendingMap()
        .forEach((level, figure) -> json.addProperty(level.toString(), figure));
    return json;
  }

  public static JsonArray strings(Stream<String> texts) {
    return array(texts.map(JsonPrimitive::new));
  }

  public static JsonArray array(Stream<? extends JsonElement> elements) {
    JsonArray array = new JsonArray();
    elements.forEach(array::add);
    return array;
  }
}
