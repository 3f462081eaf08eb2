package org.ontoevolve.internal.translation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.ded.TermTest;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.TermProperties;

/** The tests on terms that a program uses. Java runs them, and gringo sees who passed. */
final class TermTests {
  private final TermProperties lexicon;
  private final Map<String, IntPredicate> tests = new LinkedHashMap<>();
  private final Map<String, Integer> parameters = new LinkedHashMap<>();
  private final Map<ValueTest, Integer> valueTests = new LinkedHashMap<>();
  private final AspRuleText combinations = new AspRuleText();
  private int combinationCount;

  TermTests(TermProperties lexicon) {
    this.lexicon = lexicon;
    predicate(TermTest.LITERAL, "");
    predicate(TermTest.BUILTIN, "");
    tests.put("predeclared", lexicon::needsNoDeclaration);
    tests.put("unlinkable", term -> !lexicon.canState(FactRelation.LINK, term, term));
  }

  /** The predicate for a test. A parameter is a user's text, so only its number appears. */
  String predicate(TermTest test, String parameter) {
    String name = test.name().toLowerCase(Locale.ROOT);
    if (!parameter.isEmpty()) {
      parameters.putIfAbsent(parameter, parameters.size());
      name += parameters.get(parameter);
    }
    tests.putIfAbsent(name, term -> test.passes(lexicon.node(term), parameter));
    return name;
  }

  /** The predicate for a test of values. */
  String predicate(ValueTest test) {
    String name = "value" + valueTests.computeIfAbsent(test, unused -> valueTests.size());
    tests.putIfAbsent(name, term -> test.passes(lexicon.node(term)));
    return name;
  }

  /** An atom that holds where all the guards do. They must bind all the variables. */
  String combination(List<String> variables, List<String> guards) {
    String atom = AspRuleText.atom("exempt" + combinationCount++, variables);
    combinations.derive(atom).when(guards).end();
    return atom;
  }

  /** The rules that define the combinations. */
  String rules() {
    return combinationCount == 0
        ? ""
        : "\n% These terms meet a head without any fact.\n" + combinations;
  }

  Map<String, IntPredicate> byPredicate() {
    return tests;
  }
}
