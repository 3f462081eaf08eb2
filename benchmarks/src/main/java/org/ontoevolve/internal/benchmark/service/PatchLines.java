package org.ontoevolve.internal.benchmark.service;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Set;
import java.util.stream.Collectors;

/** A change, or a patch, as N-Triples lines. */
record PatchLines(Set<String> add, Set<String> delete) {
  static final String CLASS =
      " <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2000/01/rdf-schema#Class> .";

  static String declaration(String term) {
    return term + CLASS;
  }

  static String link(String child, String parent) {
    return child + " <http://www.w3.org/2000/01/rdf-schema#subClassOf> " + parent + " .";
  }

  static String label(String term, String text) {
    return term + " <http://www.w3.org/2000/01/rdf-schema#label> \"" + text + "\" .";
  }

  /** The patch in a report or a version. */
  static PatchLines patchOf(JsonObject report) {
    JsonObject patch = report.getAsJsonObject("patch");
    return new PatchLines(
        lines(patch.getAsJsonArray("added")), lines(patch.getAsJsonArray("deleted")));
  }

  static PatchLines parse(String json) {
    return new Gson().fromJson(json, PatchLines.class);
  }

  String json() {
    return new GsonBuilder().disableHtmlEscaping().create().toJson(this);
  }

  void applyTo(Set<String> graph) {
    graph.removeAll(delete);
    graph.addAll(add);
  }

  private static Set<String> lines(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsString).collect(Collectors.toSet());
  }
}
