package org.ontoevolve.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.dllite.Axiom;
import org.ontoevolve.internal.dllite.Clash;
import org.ontoevolve.internal.dllite.Revised;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.operation.RevisionOutcome;
import org.ontoevolve.internal.rdf.NTriples;

/** The report of an ABox revision: what goes and what stays of it, or why nothing can change. */
public final class RevisionReport {
  private static final int REASONS_SHOWN = 10;

  private final Revised revised;
  private final Names names;

  public RevisionReport(Revised revised) {
    this.revised = revised;
    this.names = new Names(revised.fresh(), revised.old());
  }

  public OutcomeStatus status() {
    return new RevisionOutcome(revised, List.of()).status();
  }

  /** What is odd about the new assertions. */
  public List<String> warnings() {
    List<Axiom> axioms = revised.newAxioms();
    if (axioms.isEmpty()) {
      return List.of();
    }
    return List.of(
        "the new assertions come with %s that the knowledge base lacks, such as %s; the old assertions must agree with these too"
            .formatted(Page.count(axioms.size(), "axiom"), Names.printable(axioms.get(0).text())));
  }

  /** The report, with long lists cut short unless it is to be {@code full}. */
  public String text(boolean full) {
    Page page = new Page(full);
    page.block(headline());
    clashes(page, "Clashes in the knowledge base", revised.oldClashes());
    clashes(page, "Clashes among the new assertions", revised.newClashes());
    if (!revised.removed().isEmpty()) {
      page.block("Removed");
      page.each(1, revised.removed(), REASONS_SHOWN, clash -> removal(page, clash));
    }
    if (!revised.kept().isEmpty()) {
      page.block("Consequences kept");
      page.each(1, revised.kept(), REASONS_SHOWN, kept -> consequence(page, kept));
    }
    if (status().isSuccess()) {
      PatchText.write(page, revised.patch(), names);
    }
    AxiomsText.outside(page, revised.outside());
    return page.toString();
  }

  private String headline() {
    if (status() == OutcomeStatus.INVALID) {
      return "Invalid: the knowledge base is inconsistent already. Nothing changes.";
    }
    if (status() == OutcomeStatus.INFEASIBLE) {
      return "Infeasible: the new assertions are inconsistent with the axioms. Nothing changes.";
    }
    return revised.removed().isEmpty()
        ? "Revised: the new assertions clash with no old one."
        : "Revised: %s removed, %s kept."
            .formatted(
                Page.count(revised.removed().size(), "old assertion"),
                Page.count(revised.kept().size(), "consequence"));
  }

  private void clashes(Page page, String heading, List<Clash> clashes) {
    if (clashes.isEmpty()) {
      return;
    }
    page.block(heading);
    page.each(
        1,
        clashes,
        REASONS_SHOWN,
        clash -> {
          Triple other = clash.other();
          page.line(1, names.triple(clash.assertion()));
          page.line(3, other == null ? "cannot hold" : "clashes with " + names.triple(other));
          AxiomsText.reasons(page, 3, clash.axioms());
        });
  }

  private void removal(Page page, Clash clash) {
    page.line(1, "- " + names.triple(clash.assertion()));
    page.line(3, "clashes with the new " + names.triple(Objects.requireNonNull(clash.other())));
    AxiomsText.reasons(page, 3, clash.axioms());
  }

  private void consequence(Page page, Revised.Consequence kept) {
    page.line(1, "+ " + names.triple(kept.assertion()));
    page.line(3, "followed from " + names.triple(kept.from()));
    AxiomsText.reasons(page, 3, kept.axioms());
  }

  public JsonObject tree(List<String> inputWarnings) {
    JsonObject json = new JsonObject();
    json.addProperty("status", status().name().toLowerCase(Locale.ROOT));
    json.add("patch", Json.difference(PatchText.lines(revised.patch())));
    json.add("removed", Json.array(revised.removed().stream().map(RevisionReport::removalJson)));
    json.add("kept", Json.array(revised.kept().stream().map(RevisionReport::consequenceJson)));
    json.add(
        "clashes",
        Json.array(
            Stream.concat(
                revised.oldClashes().stream().map(clash -> clashJson(clash, "old")),
                revised.newClashes().stream().map(clash -> clashJson(clash, "new")))));
    json.add("outside", AxiomsText.outsideJson(revised.outside()));
    json.add("warnings", Json.strings(Stream.concat(inputWarnings.stream(), warnings().stream())));
    return json;
  }

  private static JsonObject removalJson(Clash clash) {
    return reason(
        clash.assertion(), "clashesWith", Objects.requireNonNull(clash.other()), clash.axioms());
  }

  private static JsonObject consequenceJson(Revised.Consequence kept) {
    return reason(kept.assertion(), "from", kept.from(), kept.axioms());
  }

  private static JsonObject reason(Triple triple, String field, Triple cause, List<Axiom> axioms) {
    JsonObject json = new JsonObject();
    json.addProperty("triple", NTriples.line(triple));
    json.addProperty(field, NTriples.line(cause));
    json.add("axioms", AxiomsText.json(axioms));
    return json;
  }

  private static JsonObject clashJson(Clash clash, String among) {
    JsonObject json = new JsonObject();
    json.addProperty("among", among);
    json.add(
        "triples",
        Json.strings(
            Stream.concat(Stream.of(clash.assertion()), Stream.ofNullable(clash.other()))
                .map(triple -> NTriples.line(triple))));
    json.add("axioms", AxiomsText.json(clash.axioms()));
    return json;
  }
}
