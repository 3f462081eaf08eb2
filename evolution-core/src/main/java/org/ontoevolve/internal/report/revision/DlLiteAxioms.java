package org.ontoevolve.internal.report.revision;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.ontoevolve.internal.dllite.Axiom;
import org.ontoevolve.internal.dllite.Outside;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.Outline;
import org.ontoevolve.internal.report.statement.JsonValues;

/** What the reports of the DL-Lite operators say about axioms. */
final class DlLiteAxioms {
  private DlLiteAxioms() {}

  static void reasons(Outline outline, int depth, List<Axiom> axioms) {
    outline.list(depth, axioms, axiom -> "by " + axiom.text());
  }

  static JsonArray json(List<Axiom> axioms) {
    return JsonValues.strings(axioms.stream().map(Axiom::text));
  }

  static void outside(Outline outline, List<Outside> outside) {
    if (!outside.isEmpty()) {
      outline.section("Axioms outside DL-Lite_FR, which stay in the file");
      outline.list(
          1,
          outside,
          each ->
              each.axiom().text() + (each.partlyUsed() ? "   <- partly used" : "   <- not used"));
    }
  }

  static JsonArray outsideJson(List<Outside> outside) {
    return JsonValues.array(
        outside.stream()
            .map(
                each -> {
                  JsonObject json = new JsonObject();
                  json.addProperty("axiom", each.axiom().text());
                  json.addProperty("triple", NTriples.line(each.axiom().triple()));
                  json.addProperty("partlyUsed", each.partlyUsed());
                  return json;
                }));
  }
}
