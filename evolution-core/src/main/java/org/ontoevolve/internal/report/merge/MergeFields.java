package org.ontoevolve.internal.report.merge;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.merge.ConflictKind;
import org.ontoevolve.internal.merge.MergeConflict;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.merge.MergedStatements;
import org.ontoevolve.internal.mergecheck.ClashMending;
import org.ontoevolve.internal.mergecheck.EditClash;
import org.ontoevolve.internal.mergecheck.MergedEdit;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.justification.ViolationFields;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementDisplay;

/** The report of a merge for programs. */
final class MergeFields {
  private final MergeOutcome outcome;
  private final MergeWording words;

  MergeFields(MergeOutcome outcome) {
    this.outcome = outcome;
    this.words = new MergeWording(outcome);
  }

  JsonObject fields() {
    MergedStatements statements = outcome.statements();
    JsonObject json = new JsonObject();
    json.addProperty("status", MergeWording.word(outcome.status()));
    json.add(
        "renumbered", JsonValues.array(statements.renumberings().stream().map(this::renumbering)));
    json.add("followed", JsonValues.array(statements.followed().stream().map(this::renumbering)));
    json.add(
        "conflicts",
        JsonValues.array(
            Stream.concat(
                statements.openConflicts().stream().map(this::conflict),
                outcome.clashes().stream().map(open -> clash(open.clash())))));
    json.add("settled", JsonValues.array(words.settled().stream().map(this::conflict)));
    json.add(
        "sideEffects",
        JsonValues.array(
            outcome.mending().stream().flatMap(it -> it.steps().stream()).map(this::step)));
    json.add(
        "attached",
        ViolationFields.triples(
            outcome.mending().map(ClashMending::attachments).orElse(List.of())));
    json.addProperty("tie", outcome.mending().filter(ClashMending::tied).isPresent());
    json.add(
        "header", JsonValues.array(statements.headerChoices().stream().map(MergeFields::header)));
    json.add("ours", counts(statements.ours()));
    json.add("theirs", counts(statements.theirs()));
    outcome.inherited().ifPresent(count -> json.addProperty("oldViolations", count));
    json.add("warnings", JsonValues.strings(outcome.warnings().stream()));
    MergeReport.remark(outcome).addTo(json);
    if (outcome.inherited().isEmpty()) {
      JsonObject all = new JsonObject();
      all.addProperty("kind", "time");
      all.addProperty("count", 1);
      all.addProperty("message", "all constraints, since the time limit came first");
      json.getAsJsonArray("unchecked").add(all);
    }
    return json;
  }

  private JsonObject renumbering(MergedStatements.Renumbering each) {
    JsonObject json = new JsonObject();
    json.addProperty("side", MergeWording.word(each.side()));
    json.addProperty("from", NTriples.term(each.from()));
    json.addProperty("to", NTriples.term(each.to()));
    json.addProperty("label", each.label());
    return json;
  }

  private JsonObject conflict(MergeConflict conflict) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind(conflict.kind()));
    if (conflict.term().isURI()) {
      json.addProperty("term", NTriples.term(conflict.term()));
    }
    json.addProperty("message", words.message(conflict));
    if (words.isRest(conflict)) {
      json.addProperty("redirected", true);
    }
    json.add("base", statements(conflict.base(), words.base));
    json.add("ours", statements(conflict.ours(), words.of(MergeSide.OURS)));
    json.add("theirs", statements(conflict.theirs(), words.of(MergeSide.THEIRS)));
    if (conflict.isOpen()) {
      json.add(
          "flags",
          JsonValues.strings(MergeWording.flags(conflict.kind(), outcome.choices()).stream()));
    } else {
      json.addProperty("settlement", MergeWording.word(conflict.settlement()).replace("took_", ""));
    }
    return json;
  }

  private static String kind(ConflictKind kind) {
    if (kind instanceof ConflictKind.DifferentValues) {
      return "values";
    } else if (kind instanceof ConflictKind.DifferentParents) {
      return "parents";
    } else if (kind instanceof ConflictKind.ChangedAndDeleted) {
      return "deleted";
    } else if (kind instanceof ConflictKind.IdentifierReused) {
      return "reused";
    }
    return kind instanceof ConflictKind.RetiredTermUsed ? "retired" : "identifier";
  }

  private static JsonArray statements(List<KeyedStatement> statements, StatementDisplay display) {
    return JsonValues.strings(MergeWording.statements(statements, display).stream());
  }

  private JsonObject clash(EditClash clash) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", "violation");
    json.addProperty("message", words.threat(clash.reasons().get(0)));
    json.add("violations", ViolationFields.of(clash.violations(), clash.reasons(), words.merged));
    for (MergeSide side : MergeSide.values()) {
      List<MergedEdit> edits = clash.editsOf(side);
      json.add(
          MergeWording.word(side),
          JsonValues.strings(edits.stream().flatMap(it -> words.texts(it.added())).distinct()));
      json.add(
          MergeWording.word(side) + "Deleted",
          JsonValues.strings(edits.stream().flatMap(it -> words.texts(it.deleted()))));
    }
    json.add(
        "flags",
        JsonValues.strings(outcome.choices().resolve() ? Stream.empty() : Stream.of("--resolve")));
    return json;
  }

  private JsonObject step(ClashMending.Step step) {
    JsonObject json = new JsonObject();
    step.undone().ifPresent(side -> json.addProperty("undoes", MergeWording.word(side)));
    json.add("deleted", JsonValues.strings(words.texts(step.effect().deleted())));
    json.add("added", JsonValues.strings(words.texts(step.effect().added())));
    json.add("reason", ViolationFields.of(step.effect().reason(), words.merged));
    return json;
  }

  private static JsonObject header(MergedStatements.HeaderChoice choice) {
    JsonObject json = new JsonObject();
    json.addProperty("property", NTriples.term(choice.property()));
    json.addProperty("side", MergeWording.word(choice.taken()));
    json.add("kept", ViolationFields.terms(choice.kept()));
    json.add("dropped", ViolationFields.terms(choice.dropped()));
    return json;
  }

  private static JsonObject counts(StatementChanges changes) {
    JsonObject json = new JsonObject();
    json.addProperty("added", changes.added().size());
    json.addProperty("deleted", changes.deleted().size());
    json.addProperty("reannotated", changes.reannotated().size());
    return json;
  }
}
