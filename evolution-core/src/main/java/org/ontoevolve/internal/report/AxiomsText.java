package org.ontoevolve.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.ontoevolve.internal.dllite.Axiom;
import org.ontoevolve.internal.dllite.Outside;
import org.ontoevolve.internal.rdf.NTriples;

/** What the reports of the DL-Lite operators say about axioms. */
final class AxiomsText {
  private AxiomsText() {}

  static void reasons(Page page, int depth, List<Axiom> axioms) {
    page.list(depth, axioms, axiom -> "by " + Names.printable(axiom.text()));
  }

  static JsonArray json(List<Axiom> axioms) {
    return Json.strings(axioms.stream().map(Axiom::text));
  }

  static void outside(Page page, List<Outside> outside) {
    if (!outside.isEmpty()) {
      page.block("Axioms outside DL-Lite_FR, which stay in the file");
      page.list(
          1,
          outside,
          each ->
              Names.printable(each.axiom().text())
                  + (each.partlyUsed() ? "   <- partly used" : "   <- not used"));
    }
  }

  static JsonArray outsideJson(List<Outside> outside) {
    return Json.array(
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
