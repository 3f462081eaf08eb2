package org.ontoevolve.internal.report.revision;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.dllite.AssertionClash;
import org.ontoevolve.internal.dllite.RevisedABox;
import org.ontoevolve.internal.dllite.TBoxAxiom;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.operation.RevisionOutcome;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.PatchSection;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.statement.TripleDifference;

/** The report of an ABox revision: what goes and what stays of it, or why nothing can change. */
public final class RevisionReport {
  private static final int REASONS_SHOWN = 10;

  private final RevisionOutcome outcome;
  private final RevisedABox revised;
  private final TermDisplay names;

  public static Report of(RevisionOutcome outcome) {
    RevisionReport report = new RevisionReport(outcome);
    return new Report(report::write, report::fields, report::warnings);
  }

  private RevisionReport(RevisionOutcome outcome) {
    this.outcome = outcome;
    this.revised = outcome.revised();
    this.names = new TermDisplay(revised.fresh(), revised.old());
  }

  private List<String> warnings() {
    return Stream.concat(outcome.warnings().stream(), newAxiomWarnings().stream()).toList();
  }

  private List<String> newAxiomWarnings() {
    List<TBoxAxiom> axioms = revised.newAxioms();
    if (axioms.isEmpty()) {
      return List.of();
    }
    return List.of(
        "the new assertions come with %s that the knowledge base lacks, such as %s; the old assertions must agree with these too"
            .formatted(
                ReportProse.count(axioms.size(), "axiom"),
                ReportProse.printable(axioms.get(0).text())));
  }

  private void write(ReportOutline outline) {
    outline.verdict(headline());
    clashes(outline, "Clashes in the knowledge base", revised.oldClashes());
    clashes(outline, "Clashes among the new assertions", revised.newClashes());
    if (!revised.removed().isEmpty()) {
      outline.section("Removed");
      outline.each(1, revised.removed(), REASONS_SHOWN, clash -> removal(outline, clash));
    }
    if (!revised.kept().isEmpty()) {
      outline.section("Consequences kept");
      outline.each(1, revised.kept(), REASONS_SHOWN, kept -> consequence(outline, kept));
    }
    if (outcome.status().isSuccess()) {
      PatchSection.write(outline, revised.patch(), names);
    }
    DlLiteAxioms.outside(outline, revised.outside());
  }

  private String headline() {
    if (outcome.status() == OutcomeStatus.INVALID) {
      return "Invalid: the knowledge base is inconsistent already. Nothing changes.";
    }
    if (outcome.status() == OutcomeStatus.INFEASIBLE) {
      return "Infeasible: the new assertions are inconsistent with the axioms. Nothing changes.";
    }
    return revised.removed().isEmpty()
        ? "Revised: the new assertions clash with no old one."
        : "Revised: %s removed, %s kept."
            .formatted(
                ReportProse.count(revised.removed().size(), "old assertion"),
                ReportProse.count(revised.kept().size(), "consequence"));
  }

  private void clashes(ReportOutline outline, String heading, List<AssertionClash> clashes) {
    if (clashes.isEmpty()) {
      return;
    }
    outline.section(heading);
    outline.each(
        1,
        clashes,
        REASONS_SHOWN,
        clash -> {
          Triple other = clash.other();
          outline.item(1, names.triple(clash.assertion()));
          outline.item(3, other == null ? "cannot hold" : "clashes with " + names.triple(other));
          DlLiteAxioms.reasons(outline, 3, clash.axioms());
        });
  }

  private void removal(ReportOutline outline, AssertionClash clash) {
    outline.edit(1, false, names.triple(clash.assertion()));
    outline.item(3, "clashes with the new " + names.triple(Objects.requireNonNull(clash.other())));
    DlLiteAxioms.reasons(outline, 3, clash.axioms());
  }

  private void consequence(ReportOutline outline, RevisedABox.Consequence kept) {
    outline.edit(1, true, names.triple(kept.assertion()));
    outline.item(3, "followed from " + names.triple(kept.from()));
    DlLiteAxioms.reasons(outline, 3, kept.axioms());
  }

  private JsonObject fields() {
    JsonObject json = new JsonObject();
    json.addProperty("status", outcome.status().name().toLowerCase(Locale.ROOT));
    json.add("patch", JsonValues.difference(TripleDifference.sorted(revised.patch())));
    json.add(
        "removed", JsonValues.array(revised.removed().stream().map(RevisionReport::removalJson)));
    json.add(
        "kept", JsonValues.array(revised.kept().stream().map(RevisionReport::consequenceJson)));
    json.add(
        "clashes",
        JsonValues.array(
            Stream.concat(
                revised.oldClashes().stream().map(clash -> clashJson(clash, "old")),
                revised.newClashes().stream().map(clash -> clashJson(clash, "new")))));
    json.add("outside", DlLiteAxioms.outsideJson(revised.outside()));
    json.add("warnings", JsonValues.strings(warnings().stream()));
    return json;
  }

  private static JsonObject removalJson(AssertionClash clash) {
    return reason(
        clash.assertion(), "clashesWith", Objects.requireNonNull(clash.other()), clash.axioms());
  }

  private static JsonObject consequenceJson(RevisedABox.Consequence kept) {
    return reason(kept.assertion(), "from", kept.from(), kept.axioms());
  }

  private static JsonObject reason(
      Triple triple, String field, Triple cause, List<TBoxAxiom> axioms) {
    JsonObject json = new JsonObject();
    json.addProperty("triple", NTriples.line(triple));
    json.addProperty(field, NTriples.line(cause));
    json.add("axioms", DlLiteAxioms.json(axioms));
    return json;
  }

  private static JsonObject clashJson(AssertionClash clash, String among) {
    JsonObject json = new JsonObject();
    json.addProperty("among", among);
    json.add(
        "triples",
        JsonValues.strings(
            Stream.concat(Stream.of(clash.assertion()), Stream.ofNullable(clash.other()))
                .map(triple -> NTriples.line(triple))));
    json.add("axioms", DlLiteAxioms.json(clash.axioms()));
    return json;
  }
}
