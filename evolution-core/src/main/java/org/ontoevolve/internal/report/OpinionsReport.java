package org.ontoevolve.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.opinion.Answers;
import org.ontoevolve.internal.opinion.Assessment;
import org.ontoevolve.internal.opinion.Conflict;
import org.ontoevolve.internal.opinion.Degree;
import org.ontoevolve.internal.opinion.Opinion;
import org.ontoevolve.internal.opinion.Stated;
import org.ontoevolve.internal.opinion.Thresholds;
import org.ontoevolve.internal.opinion.Weakening;
import org.ontoevolve.internal.rdf.NTriples;

/** What is found about opinions: their clashes, their weakening, and the answers asked for. */
public final class OpinionsReport {
  private final Assessment assessment;
  private final @Nullable Answers answers;
  private final @Nullable List<Assessment.Rated> implied;

  /**
   * A report with the answers to a query. Without one, and without new opinions, it has all that is
   * implied.
   */
  public OpinionsReport(Assessment assessment, @Nullable String query, Thresholds thresholds) {
    this.assessment = assessment;
    this.answers = query == null ? null : assessment.answers(query, thresholds);
    this.implied =
        query == null && assessment.fresh().isEmpty() ? assessment.implied(thresholds) : null;
  }

  public OutcomeStatus status() {
    return new OpinionsOutcome(assessment, null, Thresholds.NONE, List.of()).status();
  }

  /** What is odd about the query. */
  public List<String> warnings() {
    return answers == null ? List.of() : answers.warnings();
  }

  /** The report, with long lists cut short unless it is to be {@code full}. */
  public String text(boolean full) {
    OpinionsText text = new OpinionsText(assessment, full);
    if (assessment.isConsistent() && answers != null) {
      text.answers(answers);
    }
    if (assessment.isConsistent() && implied != null) {
      text.implied(implied);
    }
    return text.finish();
  }

  public JsonObject tree(List<String> inputWarnings) {
    boolean revised = assessment.fresh().isPresent();
    JsonObject json = new JsonObject();
    json.addProperty(
        "status",
        !revised && status().isSuccess() ? "valid" : status().name().toLowerCase(Locale.ROOT));
    json.addProperty("consistent", assessment.isConsistent());
    json.add(
        "clashes",
        Json.array(
            Stream.concat(
                assessment.oldConflicts().stream().map(each -> clash(each, "old")),
                assessment.newConflicts().stream().map(each -> clash(each, "new")))));
    if (revised) {
      json.add("accepted", Json.array(assessment.accepted().stream().map(OpinionsReport::stated)));
      json.add(
          "weakened", Json.array(assessment.weakened().stream().map(OpinionsReport::weakened)));
    }
    if (answers != null) {
      List<String> variables = answers.variables();
      json.add("variables", Json.strings(variables.stream()));
      json.add("answers", Json.array(answers.rows().stream().map(row -> answer(variables, row))));
    }
    if (implied != null) {
      json.add(
          "opinions",
          Json.array(implied.stream().map(each -> rated(each.assertion(), each.opinion()))));
    }
    json.add("outside", AxiomsText.outsideJson(assessment.outside()));
    json.add("warnings", Json.strings(Stream.concat(inputWarnings.stream(), warnings().stream())));
    return json;
  }

  private static JsonObject clash(Conflict conflict, String among) {
    JsonObject json = new JsonObject();
    json.addProperty("among", among);
    json.add(
        "assertions",
        Json.array(
            Stream.concat(Stream.of(conflict.stated()), Stream.ofNullable(conflict.other()))
                .distinct()
                .map(OpinionsReport::stated)));
    json.add("axioms", AxiomsText.json(conflict.axioms()));
    return json;
  }

  private static JsonObject weakened(Weakening weakening) {
    JsonObject json = stated(weakening.before().with(weakening.after()));
    json.add("before", degrees(new JsonObject(), weakening.before().opinion()));
    json.add("clashes", Json.array(weakening.causes().stream().map(each -> clash(each, "both"))));
    return json;
  }

  private static JsonObject stated(Stated stated) {
    JsonObject json = rated(stated.assertion(), stated.opinion());
    if (stated.origin() instanceof Stated.Row row) {
      json.addProperty("file", row.source());
      json.addProperty("line", row.line());
    }
    return json;
  }

  private static JsonObject rated(Triple assertion, Opinion opinion) {
    JsonObject json = new JsonObject();
    json.addProperty("triple", NTriples.line(OpinionsText.concrete(assertion)));
    return degrees(json, opinion);
  }

  private static JsonObject answer(List<String> variables, Answers.Row row) {
    JsonObject bindings = new JsonObject();
    for (int i = 0; i < variables.size(); i++) {
      bindings.addProperty(variables.get(i), NTriples.term(row.values().get(i)));
    }
    JsonObject json = new JsonObject();
    json.add("bindings", bindings);
    return degrees(json, row.opinion());
  }

  private static JsonObject degrees(JsonObject json, Opinion opinion) {
    for (Degree degree : Degree.values()) {
      json.addProperty(degree.word(), degree.of(opinion));
    }
    return json;
  }
}
