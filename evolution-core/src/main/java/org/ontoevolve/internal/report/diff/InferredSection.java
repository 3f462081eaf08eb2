package org.ontoevolve.internal.report.diff;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.diff.InferredChanges;
import org.ontoevolve.internal.diff.TermChange;
import org.ontoevolve.internal.diff.TermEvent;
import org.ontoevolve.internal.el.InferenceChange;
import org.ontoevolve.internal.operation.TermDiffOutcome;
import org.ontoevolve.internal.report.justification.ViolationFields;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.statementchange.BroaderChanges;
import org.ontoevolve.internal.report.statementchange.InferenceSection;
import org.ontoevolve.internal.report.validation.UncheckedParts;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/** What the reasoner concludes differently of two versions, and what it did not check. */
final class InferredSection {
  private static final String TITLE = "What the reasoner infers";

  private final InferredChanges found;
  private final StatementDisplay display;
  private final InferenceChange hierarchy;
  private final UncheckedParts unchecked;

  InferredSection(InferredChanges found, TermDiffOutcome outcome, TermDisplay names) {
    this.found = found;
    this.display = new StatementDisplay(names, List.of(found.after(), found.before()));
    this.hierarchy = ofLastingTerms(found, outcome);
    this.unchecked =
        new UncheckedParts(
            List.of(
                new UncheckedParts.Part(
                    UncheckedParts.Kind.BEYOND_REASONER, found.uncheckedAxioms()),
                new UncheckedParts.Part(UncheckedParts.Kind.IMPORT, outcome.unreadImports())),
            "");
  }

  /** That a term which came or went gains or loses all its ancestors is no news. */
  private static InferenceChange ofLastingTerms(InferredChanges found, TermDiffOutcome outcome) {
    Set<Node> passing =
        outcome.changes().terms().stream()
            .filter(change -> change.events().get(0).compareTo(TermEvent.RESTORED) <= 0)
            .map(TermChange::term)
            .collect(Collectors.toSet());
    boolean thesaurus =
        Stream.of(outcome.diff().before(), outcome.diff().after())
            .anyMatch(
                version ->
                    version.mentions(SkosTerms.BROADER) || version.mentions(SkosTerms.NARROWER));
    List<InferenceChange> all =
        List.of(
            found.hierarchy(),
            thesaurus
                ? BroaderChanges.between(found.before(), found.after(), Deadline.none())
                : InferenceChange.NONE);
    return new InferenceChange(
        all.stream()
            .flatMap(change -> change.ancestors().stream())
            .map(
                each ->
                    new InferenceChange.AncestorChange(
                        each.relation(),
                        each.gained(),
                        each.ancestor(),
                        each.terms().stream().filter(term -> !passing.contains(term)).toList()))
            .filter(each -> !each.terms().isEmpty())
            .toList(),
        all.stream().flatMap(change -> change.redundantEdges().stream()).toList());
  }

  /** A sentence to follow the verdict, with a space before it; empty if all was checked. */
  String remark() {
    return unchecked.remark();
  }

  void write(ReportOutline outline) {
    if (!found.compared()) {
      outline.section(TITLE);
      outline.item(
          1,
          "Not known: %s inconsistent."
              .formatted(
                  !found.gained().isEmpty()
                      ? "the new version is"
                      : found.lost().isEmpty() ? "both versions are" : "the old version is"));
      return;
    }
    list("Newly unsatisfiable", found.gained(), StatementViolation.UNSATISFIABLE, outline);
    list(
        "Newly equivalent, though not written so",
        found.gained(),
        StatementViolation.EQUIVALENT,
        outline);
    list("No longer unsatisfiable", found.lost(), StatementViolation.UNSATISFIABLE, outline);
    list(
        "No longer equivalent by inference alone",
        found.lost(),
        StatementViolation.EQUIVALENT,
        outline);
    if (hierarchy.isEmpty()) {
      outline.section(TITLE);
      outline.item(1, "No satisfiable term of both versions gains or loses an ancestor.");
    } else {
      section().write(outline);
    }
  }

  private InferenceSection section() {
    return new InferenceSection(TITLE, hierarchy, display, found.before(), found.after());
  }

  private void list(
      String heading, List<StatementViolation> all, String constraint, ReportOutline outline) {
    List<List<Node>> some = termsOf(all, constraint);
    if (!some.isEmpty()) {
      outline.section(heading + " (" + ReportProse.number(some.size()) + ")");
      outline.list(1, some, terms -> display.terms(terms, terms.size()));
    }
  }

  private static List<List<Node>> termsOf(List<StatementViolation> all, String constraint) {
    return all.stream()
        .filter(each -> each.constraint().equals(constraint))
        .map(StatementViolation::terms)
        .toList();
  }

  /** Adds the fields {@code inference} and {@code unchecked}. */
  void addTo(JsonObject fields) {
    JsonObject json = section().json();
    json.addProperty("compared", found.compared());
    json.add("newViolations", json(found.gained()));
    json.add("endedViolations", json(found.lost()));
    fields.add("inference", json);
    unchecked.addTo(fields);
  }

  private static JsonArray json(List<StatementViolation> violations) {
    return JsonValues.array(
        violations.stream()
            .map(
                violation -> {
                  JsonObject json = new JsonObject();
                  json.addProperty("constraint", violation.constraint());
                  json.add("terms", ViolationFields.terms(violation.terms()));
                  return json;
                }));
  }
}
