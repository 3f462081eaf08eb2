package org.ontoevolve.internal.translation;

import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.fact.FactRelation;

/** A fact in gringo's syntax, each argument a variable or a term's number. */
record AspAtomPattern(FactRelation relation, List<String> arguments) {
  /** The atom that says something of the fact, such as {@code original_type(Term0,7)}. */
  String as(String role) {
    return AspRuleText.atom(role + "_" + relation.keyword(), arguments);
  }

  /** Like {@link #as}, for what is said anew at each level. */
  String atLevel(String role) {
    return AspRuleText.atom(role + "_" + relation.keyword(), AspRuleText.LEVEL, arguments);
  }

  /** The conditions under which there can be such a fact. */
  List<String> stateable() {
    if (relation.isDeclaration()) {
      return List.of("not predeclared(" + arguments.get(0) + ")");
    }
    String subject = "not literal(" + arguments.get(0) + ")";
    return relation == FactRelation.LINK
        ? List.of(subject, "not unlinkable(" + arguments.get(1) + ")")
        : List.of(subject);
  }

  /** The condition under which a side-effect may concern the fact. */
  String touchable() {
    return "not builtin(" + arguments.get(0) + ")";
  }

  /** The conditions under which a side-effect may add the fact. */
  List<String> addable() {
    List<String> conditions = new ArrayList<>(stateable());
    conditions.add(touchable());
    return conditions;
  }

  static List<String> all(List<AspAtomPattern> patterns, String role) {
    return patterns.stream().map(pattern -> pattern.as(role)).toList();
  }

  static List<String> allAtLevel(List<AspAtomPattern> patterns, String role) {
    return patterns.stream().map(pattern -> pattern.atLevel(role)).toList();
  }

  /** Like {@link #all}, without the pattern at one index. */
  static List<String> others(List<AspAtomPattern> patterns, int index, String role) {
    List<String> atoms = new ArrayList<>(all(patterns, role));
    atoms.remove(index);
    return atoms;
  }
}
