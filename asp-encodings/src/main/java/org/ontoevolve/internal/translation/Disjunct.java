package org.ontoevolve.internal.translation;

import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.ded.HeadOption;

/**
 * One way to meet a clause's head.
 *
 * @param name tells it from all other ways in a program
 * @param frontier the slots of the body's variables that it mentions
 * @param ranges the literals that bind its existential variables
 */
record Disjunct(
    String name,
    HeadOption source,
    List<AspAtomPattern> atoms,
    List<String> guards,
    List<Integer> frontier,
    List<String> ranges) {

  boolean isOneFact() {
    return atoms.size() == 1 && guards.isEmpty() && !source.isExistential();
  }

  /** The atom that says something of this way at a level, for all instances that share it. */
  String as(String role, String level) {
    return AspRuleText.atom(role + name, level, RuleClauseBuilder.variables(frontier));
  }

  /** The literals that give the witnesses which a side-effect may pick. */
  List<String> picks() {
    List<String> literals = new ArrayList<>(source.fresh() ? List.of(placeholder()) : ranges);
    literals.addAll(guards);
    return literals;
  }

  String placeholderPredicate() {
    return "placeholder" + name;
  }

  private String placeholder() {
    List<Integer> slots = new ArrayList<>(frontier);
    slots.addAll(source.existentials());
    return AspRuleText.atom(placeholderPredicate(), RuleClauseBuilder.variables(slots));
  }
}
