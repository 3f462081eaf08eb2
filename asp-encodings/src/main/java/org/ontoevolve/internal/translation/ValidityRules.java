package org.ontoevolve.internal.translation;

import static org.ontoevolve.internal.translation.AspRuleText.LEVEL;

import java.util.List;

/**
 * The paper's rule 18, for the threatened instances alone. Each is ground at the level that finds
 * it and stays for all later ones, except under {@code exists new}, which a later level can give
 * further witnesses.
 */
final class ValidityRules {
  private ValidityRules() {}

  static String of(List<RuleClause> clauses) {
    AspRuleText rules = new AspRuleText();
    for (RuleClause clause : clauses) {
      if (clause.isHorn()) {
        writeHorn(clause, rules);
      } else {
        writeChoice(clause, rules);
      }
    }
    if (clauses.stream().anyMatch(RuleClause::makesPlaceholders)) {
      clauses.forEach(clause -> writeFounded(clause, rules));
    }
    return rules.toString();
  }

  private static void writeHorn(RuleClause clause, AspRuleText rules) {
    rules.about(clause, "no result has the body without the head.");
    rules
        .derive("")
        .when(clause.threatened(LEVEL))
        .when(AspAtomPattern.all(clause.body(), "holds"))
        .when(AspAtomPattern.all(clause.head(), "not holds"))
        .end();
  }

  private static void writeChoice(RuleClause clause, AspRuleText rules) {
    String found = clause.makesPlaceholders() ? "_" : LEVEL;
    rules.about(clause, "a way is met if all its facts hold.");
    for (Disjunct way : clause.ways()) {
      AspRuleText.Rule met = rules.derive(way.as("met", LEVEL)).when(way.as("asked", found));
      if (way.source().fresh()) {
        met.when(AspAtomPattern.allAtLevel(way.atoms(), "founded")).when(way.guards()).end();
      } else {
        met.when(AspAtomPattern.all(way.atoms(), "holds")).when(way.picks()).end();
      }
    }
    rules.about(clause, "no result has the body and meets the head in no way.");
    rules
        .derive("")
        .when(clause.threatened(found))
        .when(clause.makesPlaceholders() ? List.of("current(" + LEVEL + ")") : List.of())
        .when(AspAtomPattern.all(clause.body(), "holds"))
        .when(clause.ways().stream().map(way -> "not " + way.as("met", LEVEL)).toList())
        .end();
  }

  /** Keeps {@code exists new} from being met by a fact that is added for that purpose alone. */
  private static void writeFounded(RuleClause clause, AspRuleText rules) {
    rules.about(clause, "a fact is founded if an instance with a founded body calls for it.");
    for (Disjunct way : clause.ways()) {
      for (AspAtomPattern atom : way.atoms()) {
        rules
            .derive(atom.atLevel("founded"))
            .when(clause.threatened("_"))
            .when(AspAtomPattern.allAtLevel(clause.body(), "founded"))
            .when(AspAtomPattern.all(way.atoms(), "holds"))
            .when(way.picks())
            .end();
      }
    }
  }
}
