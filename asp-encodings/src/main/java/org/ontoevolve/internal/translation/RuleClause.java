package org.ontoevolve.internal.translation;

import java.util.List;

/**
 * A dependency, or one part of it, in the shape from which rules are generated.
 *
 * @param ded the dependency's number in its theory
 * @param variables those of the body
 * @param conditions what must be true of the terms for an instance to ask for anything
 * @param ways the options of the head that need facts
 */
record RuleClause(
    int number,
    int ded,
    List<String> variables,
    List<AspAtomPattern> body,
    List<String> conditions,
    List<Disjunct> ways) {

  /** Whether the head is one fact, or false. */
  boolean isHorn() {
    return ways.isEmpty() || (ways.size() == 1 && ways.get(0).isOneFact());
  }

  /** The facts of a Horn clause's head: one, or none. */
  List<AspAtomPattern> head() {
    return ways.isEmpty() ? List.of() : ways.get(0).atoms();
  }

  boolean makesPlaceholders() {
    return ways.stream().anyMatch(way -> way.source().fresh());
  }

  /** The atom that says something of an instance at a level. */
  String instance(String role, String level) {
    return AspRuleText.atom(role + number, level, variables);
  }

  /** The atom for an instance that some choice of side-effects may violate. */
  String threatened(String level) {
    return instance("threatened", level);
  }
}
