package org.ontoevolve.internal.report.change;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import org.ontoevolve.internal.ded.TransitionConstraint;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.transition.TransitionBreach;

/** Says which transitions a new version would break, and by which facts. */
public final class TransitionBreaches {
  private static final int NAMED = 3;

  private TransitionBreaches() {}

  /** A sentence that names the first few. */
  public static String sentence(Kb kb, List<TransitionBreach> breaches) {
    TermDisplay names = new TermDisplay(kb, List.of());
    List<TransitionConstraint> broken =
        breaches.stream().map(TransitionBreach::transition).distinct().toList();
    String facts =
        breaches.stream()
            .limit(NAMED)
            .map(breach -> (breach.added() ? "gain " : "lose ") + names.triple(breach.fact()))
            .collect(Collectors.joining(", and "));
    return "the knowledge base would %s%s. That breaks: %s%s."
        .formatted(
            facts,
            more(breaches),
            broken.stream()
                .limit(NAMED)
                .map(transition -> ReportProse.printable(transition.text()))
                .collect(Collectors.joining("; ")),
            more(broken));
  }

  /** All of them. */
  public static JsonArray json(List<TransitionBreach> breaches) {
    return JsonValues.array(breaches.stream().map(TransitionBreaches::json));
  }

  private static JsonObject json(TransitionBreach breach) {
    JsonObject json = new JsonObject();
    json.addProperty("constraint", breach.transition().name());
    json.addProperty("description", breach.transition().description());
    json.addProperty("edit", breach.added() ? "add" : "delete");
    json.addProperty("triple", NTriples.line(breach.fact()));
    return json;
  }

  private static String more(List<?> all) {
    return all.size() > NAMED ? " (and " + ReportProse.number(all.size() - NAMED) + " more)" : "";
  }
}
