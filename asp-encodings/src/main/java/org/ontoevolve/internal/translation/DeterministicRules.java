package org.ontoevolve.internal.translation;

import java.util.List;

/**
 * The paper's rules 44 and 45, corrected: a side-effect joins the change when it is the one way
 * left to satisfy an instance. A head with a choice never forces anything.
 */
final class DeterministicRules {
  private DeterministicRules() {}

  static String of(List<RuleClause> clauses) {
    AspRuleText rules = new AspRuleText();
    for (RuleClause clause : clauses) {
      if (clause.isHorn()) {
        write(clause, rules);
      }
    }
    return rules.toString();
  }

  private static void write(RuleClause clause, AspRuleText rules) {
    rules.about(clause, "where the whole body is required, so is the head.");
    for (AspAtomPattern head : clause.head()) {
      rules
          .derive(head.as("required"))
          .when(AspAtomPattern.all(clause.body(), "required"))
          .when(clause.conditions())
          .when(head.addable())
          .end();
    }
    rules.about(clause, "where the head cannot hold, the one fact that is not required goes.");
    for (int index = 0; index < clause.body().size(); index++) {
      AspAtomPattern last = clause.body().get(index);
      rules
          .derive(last.as("forbidden"))
          .when(AspAtomPattern.all(clause.head(), "forbidden"))
          .when(AspAtomPattern.others(clause.body(), index, "required"))
          .when(last.as("original"), last.touchable())
          .when(clause.conditions())
          .end();
    }
  }
}
