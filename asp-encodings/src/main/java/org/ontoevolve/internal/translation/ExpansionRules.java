package org.ontoevolve.internal.translation;

import static org.ontoevolve.internal.translation.AspRuleText.LEVEL;

import java.util.ArrayList;
import java.util.List;

/**
 * Conditions II to IV of the paper, corrected. An instance is <em>threatened</em> if it touches a
 * potential side-effect, its body is available, and each way to meet its head is absent or may be
 * deleted. Its body is then <em>blamed</em>, and its head <em>wanted</em>.
 *
 * <p>Every join starts from a side-effect that is new at the level, so a level repeats none of the
 * joins of those before it.
 */
final class ExpansionRules {
  private final RuleClause clause;
  private final boolean repair;
  private final AspRuleText rules;

  private ExpansionRules(RuleClause clause, boolean repair, AspRuleText rules) {
    this.clause = clause;
    this.repair = repair;
    this.rules = rules;
  }

  static String of(List<RuleClause> clauses, boolean repair) {
    AspRuleText rules = new AspRuleText();
    clauses.forEach(clause -> new ExpansionRules(clause, repair, rules).write());
    return rules.toString();
  }

  private void write() {
    if (!clause.isHorn()) {
      writeChoice();
    } else if (clause.body().size() > 2 && !clause.ways().isEmpty()) {
      writeLongHorn(clause.head().get(0));
    } else {
      writeHorn();
    }
    rules.about(clause, "a threatened instance may lose a fact of its body.");
    for (AspAtomPattern fact : clause.body()) {
      rules.derive(fact.as("blamed")).when(clause.threatened(LEVEL)).end();
    }
  }

  private void writeHorn() {
    String threatened = clause.threatened(LEVEL);
    rules.about(clause, "an instance is threatened if its body may come to hold without its head.");
    for (List<String> trigger : bodyTriggers()) {
      if (clause.ways().isEmpty()) {
        rules.derive(threatened).when(trigger).end();
      }
      for (AspAtomPattern head : clause.head()) {
        doubts(head).forEach(doubt -> rules.derive(threatened).when(trigger).when(doubt).end());
      }
    }
    for (AspAtomPattern head : clause.head()) {
      rules.derive(threatened).when(headTrigger(head)).end();
      writeWantedHead(head);
    }
  }

  /**
   * Gringo orders a join by the sizes that its predicates have at the start, when the recursive
   * ones are nearly empty. It would go from the body to a deletable head and back, through all
   * pairs of the body's facts. So no rule here joins the head with a body that is still growing.
   */
  private void writeLongHorn(AspAtomPattern head) {
    String threatened = clause.threatened(LEVEL);
    String guarded = clause.instance("guarded", LEVEL);
    rules.about(clause, "a body that may come to hold is threatened, or guarded by its head.");
    for (List<String> trigger : bodyTriggers()) {
      rules.derive(threatened).when(trigger).when(absence(head)).end();
      rules.derive(guarded).when(trigger).when("not not " + head.as("original")).end();
    }
    rules.about(clause, "a guarded or original instance is threatened if its head may go.");
    String deletion = head.atLevel("newDelete");
    rules.derive(threatened).when(guarded, head.as("deletable")).end();
    rules.derive(threatened).when(deletion, clause.instance("guarded", "_")).end();
    rules
        .derive(threatened)
        .when(trigger(deletion, AspAtomPattern.all(clause.body(), "original")))
        .when(AspAtomPattern.all(clause.body(), "not forbidden"))
        .end();
    writeWantedHead(head);
  }

  private void writeWantedHead(AspAtomPattern head) {
    rules.about(clause, "a threatened instance may gain its head.");
    rules.derive(head.as("wanted")).when(clause.threatened(LEVEL)).end();
  }

  private void writeChoice() {
    String touched = clause.instance("touched", LEVEL);
    rules.about(clause, "an instance is touched if it may gain its body or lose its head.");
    bodyTriggers().forEach(trigger -> rules.derive(touched).when(trigger).end());
    for (Disjunct way : clause.ways()) {
      way.atoms().forEach(atom -> rules.derive(touched).when(headTrigger(atom)).end());
    }
    rules.about(clause, "a way to meet the head is unsure if it is absent or may be deleted.");
    for (Disjunct way : clause.ways()) {
      rules.derive(way.as("examined", LEVEL)).when(touched).end();
      if (way.source().isExistential()) {
        writeUnsureWitnesses(way);
      } else {
        writeUnsureFacts(way);
      }
    }
    rules.about(clause, "a touched instance is threatened if every way is unsure.");
    rules
        .derive(clause.threatened(LEVEL))
        .when(touched)
        .when(clause.ways().stream().map(way -> way.as("unsure", LEVEL)).toList())
        .end();
    rules.about(clause, "a threatened instance may gain any way to meet its head.");
    clause.ways().forEach(this::writeWanted);
  }

  private void writeUnsureFacts(Disjunct way) {
    List<List<String>> doubts = new ArrayList<>();
    way.atoms().forEach(atom -> doubts.addAll(doubts(atom)));
    if (!way.guards().isEmpty()) {
      doubts.add(List.of(AspRuleText.unlessAll(way.guards())));
    }
    for (List<String> doubt : doubts) {
      rules.derive(way.as("unsure", LEVEL)).when(way.as("examined", LEVEL)).when(doubt).end();
    }
  }

  /** No witness is required, and each original one may lose a fact. */
  private void writeUnsureWitnesses(Disjunct way) {
    List<AspAtomPattern> atoms = way.atoms();
    String shaken =
        AspRuleText.atom(
            "shaken" + way.name(),
            atoms.stream().flatMap(atom -> atom.arguments().stream()).distinct().toList());
    for (int index = 0; index < atoms.size(); index++) {
      rules
          .derive(shaken)
          .when(atoms.get(index).atLevel("newDelete"))
          .when(AspAtomPattern.others(atoms, index, "original"))
          .end();
    }
    rules
        .derive(way.as("unsure", LEVEL))
        .when(way.as("examined", LEVEL), AspRuleText.unlessAll(witnesses(way, "required")))
        .when(shaken + " : " + String.join(", ", witnesses(way, "original")))
        .end();
  }

  private void writeWanted(Disjunct way) {
    rules.derive(way.as("asked", LEVEL)).when(clause.threatened(LEVEL)).end();
    for (AspAtomPattern atom : way.atoms()) {
      rules.derive(atom.as("wanted")).when(way.as("asked", LEVEL)).when(way.picks()).end();
      if (way.source().fresh()) {
        rules
            .derive(atom.as("wanted"))
            .when(way.as("asked", "_"))
            .when(witnesses(way, "available"))
            .end();
      }
    }
  }

  private static List<String> witnesses(Disjunct way, String role) {
    List<String> literals = new ArrayList<>(AspAtomPattern.all(way.atoms(), role));
    literals.addAll(way.guards());
    return literals;
  }

  /** The reasons for which a fact may be missing from a result. */
  private static List<List<String>> doubts(AspAtomPattern fact) {
    return List.of(absence(fact), List.of(fact.as("deletable")));
  }

  private static List<String> absence(AspAtomPattern fact) {
    return List.of("not " + fact.as("original"), "not " + fact.as("required"));
  }

  /** The joins for a body with a new potential addition, and in a repair for an original one. */
  private List<List<String>> bodyTriggers() {
    List<List<String>> triggers = new ArrayList<>();
    List<AspAtomPattern> body = clause.body();
    for (int index = 0; index < body.size(); index++) {
      triggers.add(
          trigger(
              body.get(index).atLevel("newAdd"), AspAtomPattern.others(body, index, "available")));
    }
    if (repair) {
      triggers.add(trigger("not started", AspAtomPattern.all(body, "original")));
    }
    return triggers;
  }

  private List<String> headTrigger(AspAtomPattern atom) {
    return trigger(atom.atLevel("newDelete"), AspAtomPattern.all(clause.body(), "available"));
  }

  private List<String> trigger(String cause, List<String> rest) {
    List<String> literals = new ArrayList<>(List.of(cause));
    literals.addAll(rest);
    literals.addAll(clause.conditions());
    return literals;
  }
}
