package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.operation.AdmissionCheck;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationOutcome;
import org.ontoevolve.internal.operation.StatementValidation;
import org.ontoevolve.internal.operation.ValidationOutcome;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.change.TransitionBreaches;
import org.ontoevolve.internal.transition.TransitionBreach;

/** Puts each proposed version to {@link AdmissionCheck}, and words an objection as a refusal. */
final class StoreAdmission {
  private StoreAdmission() {}

  /**
   * The version that a proposal makes.
   *
   * @throws RefusedRequest if it is not admitted
   */
  static KbSnapshot admit(KbSnapshot head, ProposedVersion proposal) {
    LoadedKb before = head.knowledgeBase();
    KbSnapshot next =
        new KbSnapshot(head.version() + 1, proposal.next().apply(before), proposal.setup());
    // An upload may be invalid, and so may data under new shapes. Which old violations a change
    // keeps was settled as it was solved.
    boolean mayViolate =
        proposal.kind() == ProposedVersion.Kind.REPLACE
            || proposal.kind() == ProposedVersion.Kind.SHAPES
            || (proposal.kind() == ProposedVersion.Kind.MERGE
                && !Objects.equals(proposal.setup().shapes(), head.setup().shapes()))
            || (proposal.kind().isSolved() && (before.statements().isPresent() || !head.isValid()));
    Objection objection =
        AdmissionCheck.check(before, proposal.patch(), next.knowledgeBase(), mayViolate)
            .orElse(null);
    if (objection instanceof Objection.Forbidden forbidden) {
      throw forbidden(head, forbidden.breaches());
    }
    if (objection instanceof Objection.NewViolations violations) {
      throw invalid(
          head,
          proposal,
          next,
          () -> new ValidationOutcome(violations.kb(), violations.findings()));
    }
    if (objection instanceof Objection.NewStatementViolations fresh) {
      throw invalid(
          head,
          proposal,
          next,
          () -> StatementValidation.of(next.knowledgeBase(), fresh.violations()));
    }
    return next;
  }

  private static RefusedRequest forbidden(KbSnapshot head, List<TransitionBreach> breaches) {
    String message = TransitionBreaches.sentence(head.kb(), breaches);
    JsonObject refusal = new JsonObject();
    refusal.addProperty("reason", "transition");
    refusal.addProperty("message", message);
    refusal.add("sideEffects", new JsonArray());
    refusal.add("breaches", TransitionBreaches.json(breaches));
    JsonObject report = new JsonObject();
    report.addProperty("status", "infeasible");
    report.add("refusal", refusal);
    return RefusedRequest.at(
        head, RefusedRequest.Reason.CONFLICT, "infeasible: " + message, report);
  }

  private static RefusedRequest invalid(
      KbSnapshot head,
      ProposedVersion proposal,
      KbSnapshot next,
      Supplier<OperationOutcome> found) {
    String remedy = "; repair=true goes ahead with a repair";
    String cause =
        switch (proposal.kind()) {
          case RESTORE ->
              Objects.requireNonNull(proposal.request()).text()
                  + " violates the present constraints"
                  + remedy;
          case CONSTRAINTS -> "the knowledge base violates these constraints" + remedy;
          default ->
              "the result would violate the knowledge base's constraints; 'violations' says how";
        };
    JsonObject report;
    if (proposal.kind() == ProposedVersion.Kind.REVISE
        || proposal.kind() == ProposedVersion.Kind.OPINIONS) {

      report = proposal.report();
      report.addProperty("status", "invalid");
      report.remove(VersionReports.MARKDOWN);
      report.add("violations", OutcomeReport.of(found.get()).tree().get("violations"));
    } else {
      report = VersionReports.validation(next);
    }
    return RefusedRequest.at(head, RefusedRequest.Reason.CONFLICT, "invalid: " + cause, report);
  }
}
