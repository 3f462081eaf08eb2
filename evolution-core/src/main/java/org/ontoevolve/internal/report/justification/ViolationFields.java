package org.ontoevolve.internal.report.justification;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.shape.ShapeResultText;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/** Violations and justifications for programs, in the shape of a fact profile's findings. */
public final class ViolationFields {
  private ViolationFields() {}

  /** One entry for each violation. One that follows from another is marked as derived. */
  public static JsonArray of(
      Collection<StatementViolation> violations,
      List<Justification> reasons,
      StatementDisplay display) {
    Map<StatementViolation, Justification> justified = JustificationText.byViolation(reasons);
    Map<String, String> descriptions = new HashMap<>();
    reasons.forEach(it -> descriptions.putIfAbsent(it.violation().constraint(), it.description()));
    JsonArray array = new JsonArray();
    for (StatementViolation violation : violations) {
      Justification reason = justified.get(violation);
      String words = descriptions.getOrDefault(violation.constraint(), JustificationText.DERIVED);
      JsonObject json =
          of(
              reason == null ? new Justification(violation, words, List.of(), List.of()) : reason,
              display);
      json.addProperty("derived", reason == null);
      array.add(json);
    }
    return array;
  }

  /** A violation with its premises, as main triples and in words. */
  public static JsonObject of(Justification reason, StatementDisplay display) {
    StatementViolation violation = reason.violation();
    JsonObject json = new JsonObject();
    json.addProperty("constraint", violation.constraint());
    json.addProperty("description", reason.description());
    json.addProperty("cycle", violation.constraint().endsWith("_cycle"));
    json.add("terms", terms(violation.terms()));
    json.add("triples", triples(reason.premises()));
    json.add("statements", JsonValues.strings(reason.premises().stream().map(display::axiom)));
    ShapeChecker.resultOf(reason)
        .ifPresent(result -> new ShapeResultText(display).addTo(json, result));
    return json;
  }

  public static JsonArray terms(Collection<Node> terms) {
    return JsonValues.strings(terms.stream().map(NTriples::term));
  }

  public static JsonArray triples(Collection<Triple> triples) {
    return JsonValues.strings(triples.stream().map(NTriples::line));
  }
}
