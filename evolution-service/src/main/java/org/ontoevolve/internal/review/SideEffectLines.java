package org.ontoevolve.internal.review;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** Words the side-effects in a stored report, which the history keeps as JSON alone. */
record SideEffectLines(TermDisplay names) {
  private static final int SHOWN = 50;

  /** In a line of N-Triples: a text, an IRI or a blank node. */
  private static final Pattern TERM =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|<([^>]*+)>|(_:\\S++)");

  void write(JsonObject report, ReportOutline outline) {
    List<JsonElement> effects = report.getAsJsonArray("sideEffects").asList();
    effects.stream()
        .limit(SHOWN)
        .map(JsonElement::getAsJsonObject)
        .forEach(
            effect -> {
              if (effect.has("edit")) {
                writeEdit(effect, report.getAsJsonObject("descriptions"), outline);
              } else {
                writeMending(effect, outline);
              }
            });
    if (effects.size() > SHOWN) {
      outline.item(2, "... and " + (effects.size() - SHOWN) + " more, which the JSON lists");
    }
  }

  private void writeEdit(JsonObject effect, JsonObject descriptions, ReportOutline outline) {
    outline.edit(
        2,
        effect.get("edit").getAsString().equals("add"),
        effect.has("statement")
            ? effect.get("statement").getAsString()
            : triple(effect.get("triple").getAsString()));
    if (effect.has("replacement")) {
      outline.edit(2, true, triple(effect.get("replacement").getAsString()));
    }
    if (effect.has("justification")) {
      writeReason(effect.getAsJsonObject("justification"), outline);
      return;
    }
    String constraint = effect.get("constraint").getAsString();
    JsonElement description = descriptions == null ? null : descriptions.get(constraint);
    outline.item(3, "Because: " + (description == null ? constraint : description.getAsString()));
    strings(effect, "facts").stream()
        .map(fact -> (strings(effect, "absent").contains(fact) ? "not: " : "") + triple(fact))
        .forEach(fact -> outline.item(4, fact));
  }

  /** A side-effect of a merge. */
  private static void writeMending(JsonObject effect, ReportOutline outline) {
    strings(effect, "deleted").forEach(statement -> outline.edit(2, false, statement));
    strings(effect, "added").forEach(statement -> outline.edit(2, true, statement));
    if (effect.has("reason")) {
      writeReason(effect.getAsJsonObject("reason"), outline);
    }
  }

  private static void writeReason(JsonObject reason, ReportOutline outline) {
    outline.item(3, "Because: " + reason.get("description").getAsString());
    strings(reason, "statements").forEach(statement -> outline.item(4, statement));
  }

  private static List<String> strings(JsonObject json, String field) {
    return json.has(field)
        ? json.getAsJsonArray(field).asList().stream().map(JsonElement::getAsString).toList()
        : List.of();
  }

  private String triple(String line) {
    return TERM.matcher(line.replaceFirst(" \\.$", ""))
        .replaceAll(
            term ->
                Matcher.quoteReplacement(
                    term.group(1) != null
                        ? names.term(NodeFactory.createURI(term.group(1)))
                        : term.group(2) != null ? "[]" : term.group()));
  }
}
