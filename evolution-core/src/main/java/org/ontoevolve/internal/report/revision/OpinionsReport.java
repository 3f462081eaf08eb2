package org.ontoevolve.internal.report.revision;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.opinion.AnswerThresholds;
import org.ontoevolve.internal.opinion.Opinion;
import org.ontoevolve.internal.opinion.OpinionAnswers;
import org.ontoevolve.internal.opinion.OpinionAssessment;
import org.ontoevolve.internal.opinion.OpinionConflict;
import org.ontoevolve.internal.opinion.OpinionDegree;
import org.ontoevolve.internal.opinion.StatedOpinion;
import org.ontoevolve.internal.opinion.WeakenedOpinion;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.JsonValues;

/** What is found about opinions: their clashes, their weakening, and the answers asked for. */
public final class OpinionsReport {
  private final OpinionsOutcome outcome;
  private final OpinionAssessment assessment;
  private final @Nullable OpinionAnswers answers;
  private final @Nullable List<OpinionAssessment.Rated> implied;

  /**
   * A report with the answers to a query. Without one, and without new opinions, it has all that is
   * implied.
   */
  public static Report of(OpinionsOutcome outcome) {
    OpinionsReport report = new OpinionsReport(outcome);
    return new Report(report::write, report::fields, report::warnings);
  }

  private OpinionsReport(OpinionsOutcome outcome) {
    String query = outcome.query();
    AnswerThresholds thresholds = outcome.thresholds();
    this.outcome = outcome;
    this.assessment = outcome.assessment();
    this.answers = query == null ? null : assessment.answers(query, thresholds);
    this.implied =
        query == null && assessment.fresh().isEmpty() ? assessment.implied(thresholds) : null;
  }

  private List<String> warnings() {
    return answers == null
        ? outcome.warnings()
        : Stream.concat(outcome.warnings().stream(), answers.warnings().stream()).toList();
  }

  private void write(ReportOutline outline) {
    OpinionsOutline writer = new OpinionsOutline(assessment, outline);
    writer.assessment();
    if (assessment.isConsistent() && answers != null) {
      writer.answers(answers);
    }
    if (assessment.isConsistent() && implied != null) {
      writer.implied(implied);
    }
    DlLiteAxioms.outside(outline, assessment.outside());
  }

  private JsonObject fields() {
    boolean revised = assessment.fresh().isPresent();
    JsonObject json = new JsonObject();
    json.addProperty(
        "status",
        !revised && outcome.status().isSuccess()
            ? "valid"
            : outcome.status().name().toLowerCase(Locale.ROOT));
    json.addProperty("consistent", assessment.isConsistent());
    json.add(
        "clashes",
        JsonValues.array(
            Stream.concat(
                assessment.oldConflicts().stream().map(each -> clash(each, "old")),
                assessment.newConflicts().stream().map(each -> clash(each, "new")))));
    if (revised) {
      json.add(
          "accepted", JsonValues.array(assessment.accepted().stream().map(OpinionsReport::stated)));
      json.add(
          "weakened",
          JsonValues.array(assessment.weakened().stream().map(OpinionsReport::weakened)));
    }
    if (answers != null) {
      List<String> variables = answers.variables();
      json.add("variables", JsonValues.strings(variables.stream()));
      json.add(
          "answers", JsonValues.array(answers.rows().stream().map(row -> answer(variables, row))));
    }
    if (implied != null) {
      json.add(
          "opinions",
          JsonValues.array(implied.stream().map(each -> rated(each.assertion(), each.opinion()))));
    }
    json.add("outside", DlLiteAxioms.outsideJson(assessment.outside()));
    json.add("warnings", JsonValues.strings(warnings().stream()));
    return json;
  }

  private static JsonObject clash(OpinionConflict conflict, String among) {
    JsonObject json = new JsonObject();
    json.addProperty("among", among);
    json.add(
        "assertions",
        JsonValues.array(
            Stream.concat(Stream.of(conflict.stated()), Stream.ofNullable(conflict.other()))
                .distinct()
                .map(OpinionsReport::stated)));
    json.add("axioms", DlLiteAxioms.json(conflict.axioms()));
    return json;
  }

  private static JsonObject weakened(WeakenedOpinion weakening) {
    JsonObject json = stated(weakening.before().with(weakening.after()));
    json.add("before", degrees(new JsonObject(), weakening.before().opinion()));
    json.add(
        "clashes", JsonValues.array(weakening.causes().stream().map(each -> clash(each, "both"))));
    return json;
  }

  private static JsonObject stated(StatedOpinion stated) {
    JsonObject json = rated(stated.assertion(), stated.opinion());
    if (stated.origin() instanceof StatedOpinion.Row row) {
      json.addProperty("file", row.source());
      json.addProperty("line", row.line());
    }
    return json;
  }

  private static JsonObject rated(Triple assertion, Opinion opinion) {
    JsonObject json = new JsonObject();
    json.addProperty("triple", NTriples.line(OpinionsOutline.concrete(assertion)));
    return degrees(json, opinion);
  }

  private static JsonObject answer(List<String> variables, OpinionAnswers.Row row) {
    JsonObject bindings = new JsonObject();
    for (int i = 0; i < variables.size(); i++) {
      bindings.addProperty(variables.get(i), NTriples.term(row.values().get(i)));
    }
    JsonObject json = new JsonObject();
    json.add("bindings", bindings);
    return degrees(json, row.opinion());
  }

  private static JsonObject degrees(JsonObject json, Opinion opinion) {
    for (OpinionDegree degree : OpinionDegree.values()) {
      json.addProperty(degree.word(), degree.of(opinion));
    }
    return json;
  }
}
