package org.ontoevolve.internal.report.validation;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.ProfileChoice;
import org.ontoevolve.internal.operation.StatementKb;
import org.ontoevolve.internal.rdf.UnreadImports;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/**
 * What a verdict under a statement profile rests on: the profile, and all that it did not check.
 */
public record ProfileRemark(
    String profile,
    Optional<ProfileChoice> choice,
    UncheckedParts unchecked,
    List<String> uncheckedShapes) {
  /** For one version of a knowledge base's statements, such as a result. */
  public static ProfileRemark of(LoadedKb kb, StatementGraph graph) {
    StatementKb statements = kb.statements().orElseThrow();
    int axioms =
        statements.withCheckers(
            Deadline.none(),
            all -> all.stream().mapToInt(each -> each.uncheckedAxioms(graph)).sum());
    return of(kb, axioms);
  }

  /** For a knowledge base with so many axioms that its checkers cannot judge. */
  public static ProfileRemark of(LoadedKb kb, int axioms) {
    List<String> shapes = kb.constraints().shapes().unchecked();
    List<UncheckedParts.Part> parts =
        new ArrayList<>(UncheckedParts.beyondReasoner(kb.kb(), axioms, unreadImports(kb)).parts());
    parts.add(new UncheckedParts.Part(UncheckedParts.Kind.SHAPE, shapes.size()));
    return new ProfileRemark(
        kb.constraints().profile(), kb.profileChoice(), new UncheckedParts(parts, ""), shapes);
  }

  /** Where no import was looked for, all are unread that the files do not hold themselves. */
  private static int unreadImports(LoadedKb kb) {
    if (kb.imports().given() != null) {
      return kb.imports().unread().size();
    }
    ImportedOntologies imports = kb.imports();
    return imports.files().isEmpty()
            && imports.unread().isEmpty()
            && kb.kb().quads().mentions(UnreadImports.IMPORTS)
        ? UnreadImports.absent(kb.document()).size()
        : imports.unread().size();
  }

  /** The sentences to follow the verdict, with a space before them. */
  public String sentences() {
    return " Profile "
        + profile
        + choice.map(it -> ", since " + it.reason()).orElse("")
        + "."
        + unchecked.remark();
  }

  /** Lists what the shapes ask for and is not enforced, if there is any such thing. */
  public void write(ReportOutline outline) {
    if (!uncheckedShapes.isEmpty()) {
      outline.section("Not checked");
      outline.list(1, uncheckedShapes, line -> line);
    }
  }

  /** Adds the fields {@code profile} and {@code unchecked}. */
  public void addTo(JsonObject fields) {
    fields.addProperty("profile", profile);
    choice.ifPresent(picked -> fields.addProperty("profileReason", picked.reason()));
    fields.add("unchecked", new JsonArray());
    unchecked.addTo(fields);
    if (!uncheckedShapes.isEmpty()) {
      fields.add("uncheckedShapes", JsonValues.strings(uncheckedShapes.stream()));
    }
  }
}
