package org.ontoevolve.internal.report.revision;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.ontoevolve.internal.dllite.InexpressibleAxiom;
import org.ontoevolve.internal.dllite.TBoxAxiom;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.JsonValues;

/** What the reports of the DL-Lite operators say about axioms. */
final class DlLiteAxioms {
  private DlLiteAxioms() {}

  static void reasons(ReportOutline outline, int depth, List<TBoxAxiom> axioms) {
    outline.list(depth, axioms, axiom -> "by " + axiom.text());
  }

  static JsonArray json(List<TBoxAxiom> axioms) {
    return JsonValues.strings(axioms.stream().map(TBoxAxiom::text));
  }

  static void outside(ReportOutline outline, List<InexpressibleAxiom> outside) {
    if (!outside.isEmpty()) {
      outline.section("Axioms outside DL-Lite_FR, which stay in the file");
      outline.list(
          1,
          outside,
          each ->
              each.axiom().text() + (each.partlyUsed() ? "   <- partly used" : "   <- not used"));
    }
  }

  static JsonArray outsideJson(List<InexpressibleAxiom> outside) {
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
