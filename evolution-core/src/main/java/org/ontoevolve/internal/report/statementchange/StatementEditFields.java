package org.ontoevolve.internal.report.statementchange;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.justification.ViolationFields;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statementsearch.OrphanOutcome;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;

/** Side-effects for programs. A statement is given as its main triple, and in words. */
final class StatementEditFields {
  /** What stands for a constraint's name where an orphan is attached. */
  static final String ORPHAN = "orphan";

  private StatementEditFields() {}

  /** The side-effects with their justifications, and then the orphans' new edges. */
  static Stream<JsonObject> justified(StatementResult.Solved solved, DescribedStep step) {
    OrphanOutcome orphans = solved.orphans();
    return Stream.concat(
        solved.sideEffects().stream().map(effect -> justified(effect, step)),
        orphans.attachments().stream().map(edge -> attachment(edge, orphans.level(), step)));
  }

  static JsonArray edits(List<StatementSideEffect> effects, DescribedStep step) {
    return JsonValues.array(effects.stream().map(effect -> edit(effect, step)));
  }

  static JsonObject edit(boolean added, OwlStatement statement, DescribedStep step) {
    JsonObject json = new JsonObject();
    json.addProperty("edit", added ? "add" : "delete");
    json.addProperty("triple", NTriples.line(statement.main()));
    json.addProperty("statement", step.display.axiom(statement));
    json.add("triples", ViolationFields.triples(statement.triples()));
    return json;
  }

  private static JsonObject edit(StatementSideEffect effect, DescribedStep step) {
    JsonObject json = edit(effect.deleted().isEmpty(), effect.statement(), step);
    if (!effect.deleted().isEmpty() && !effect.added().isEmpty()) {
      json.addProperty("replacement", NTriples.line(effect.added().get(0).main()));
    }
    return json;
  }

  private static JsonObject justified(StatementSideEffect effect, DescribedStep step) {
    Justification reason = effect.reason();
    List<Triple> others = new ArrayList<>(reason.premises());
    others.remove(effect.statement().main());
    JsonObject json = edit(effect, step);
    json.addProperty("level", effect.level());
    json.addProperty("kind", effect.kind().keyword());
    json.addProperty("constraint", reason.violation().constraint());
    others.stream()
        .filter(step::isAsked)
        .findFirst()
        .ifPresent(cause -> json.addProperty("cause", NTriples.line(cause)));
    json.add("facts", ViolationFields.triples(others));
    json.addProperty("affected", effect.affected());
    json.add("affectedTerms", ViolationFields.terms(step.affected(effect)));
    json.add("justification", ViolationFields.of(reason, step.display));
    return json;
  }

  private static JsonObject attachment(Triple edge, int level, DescribedStep step) {
    JsonObject json = edit(true, step.display.statement(edge), step);
    json.addProperty("level", level);
    json.addProperty("kind", StatementEditKind.ADD_EDGE.keyword());
    json.addProperty("constraint", ORPHAN);
    json.add("facts", new JsonArray());
    return json;
  }
}
