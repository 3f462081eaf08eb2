package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.operation.PatchOutcome;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.operation.StatementStep;
import org.ontoevolve.internal.operation.ValidateOperation;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.change.ChangeReport;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.store.VersionSummary;

/** The reports of outcomes as JSON objects, and failures as refusals. */
public final class VersionReports {
  /** The field with the report as Markdown, for a client that asked for it. */
  public static final String MARKDOWN = "markdown";

  private VersionReports() {}

  /** The report of a success. Any other outcome is thrown as a refusal that carries its report. */
  static JsonObject of(PatchOutcome outcome, KbSnapshot head, boolean markdown) {
    OutcomeReport report = OutcomeReport.of(outcome);
    JsonObject json = report.tree();
    if (outcome instanceof OpinionsOutcome) {
      json.add("patch", patch(outcome.patch()));
    }
    if (markdown) {
      json.addProperty(MARKDOWN, report.markdown(false));
    }
    if (outcome.status().isSuccess()) {
      return json;
    }
    boolean late = outcome.status() == OutcomeStatus.TIMEOUT;
    throw RefusedRequest.at(
        head,
        late ? RefusedRequest.Reason.OUT_OF_TIME : RefusedRequest.Reason.CONFLICT,
        failure(outcome),
        json);
  }

  private static String failure(PatchOutcome outcome) {
    if (outcome.status() == OutcomeStatus.TIMEOUT) {
      return "timeout: the time limit came before any result; a job (async=true) gets more time";
    }
    boolean invalid = outcome.status() == OutcomeStatus.INVALID;
    if (outcome instanceof StatementOutcome statements) {
      return invalid
          ? "invalid: the ontology is inconsistent, which hides every other fault; repair it, or add repair=true"
          : "infeasible: " + obstacle(statements.last());
    }
    if (!(outcome instanceof EvolutionOutcome evolution)) {
      return invalid
          ? "invalid: the knowledge base is inconsistent already; 'clashes' says why"
          : "infeasible: the new assertions are inconsistent; 'clashes' says why";
    }
    if (invalid) {
      return "invalid: the knowledge base has violations; repair it, or add repair=true or keepViolations=true";
    }
    return "infeasible: "
        + evolution
            .ending(EvolutionStep.Refused.class)
            .map(ChangeReport::refusal)
            .orElse("no valid knowledge base contains this change; 'clash' says why");
  }

  private static String obstacle(StatementStep step) {
    if (!(step.result() instanceof StatementResult.Infeasible clash)) {
      return "the best result is not admitted; 'refusal' says why";
    }
    return clash.locks().isEmpty()
        ? "no permitted side-effects make this change valid; 'clash' says why"
        : clash.locks().stream()
            .sorted()
            .map(EditLock::keyword)
            .collect(
                Collectors.joining(
                    ",",
                    "this change needs side-effects that are locked; allow=",
                    " permits them"));
  }

  public static JsonObject validation(KbSnapshot snapshot) {
    JsonObject report =
        OutcomeReport.of(ValidateOperation.validate(snapshot.knowledgeBase())).tree();
    report.addProperty("valid", snapshot.isValid());
    if (snapshot.knowledgeBase().constraints().lacksShapes()) {
      report
          .getAsJsonArray("warnings")
          .add("The profile shacl has no shapes to check yet; PUT them at /shapes.");
    }
    return report;
  }

  /** What the history lists of a version. */
  public static JsonObject summary(VersionSummary version) {
    JsonObject json = new JsonObject();
    json.addProperty("version", version.number());
    json.addProperty("time", version.time().toString());
    if (version.effective() != null) {
      json.addProperty("effective", version.effective().toString());
    }
    json.addProperty("kind", version.kind());
    json.addProperty("author", version.author());
    json.addProperty("message", version.message());
    json.addProperty("triplesAdded", version.added());
    json.addProperty("triplesDeleted", version.deleted());
    return json;
  }

  /** A patch as N-Triples lines. */
  public static JsonObject patch(Patch patch) {
    JsonObject json = new JsonObject();
    json.add("added", lines(patch.added()));
    json.add("deleted", lines(patch.deleted()));
    return json;
  }

  /** A report that the store has kept as text. */
  static JsonObject stored(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private static JsonArray lines(List<Quad> quads) {
    JsonArray lines = new JsonArray();
    NTriples.tripleLines(quads).forEach(lines::add);
    return lines;
  }
}
