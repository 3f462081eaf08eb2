package org.ontoevolve.internal.ded;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.text.SpellingSuggester;
import org.ontoevolve.internal.text.Token;

/** The predicates that one file may use: those of its kind of profile, and the helpers so far. */
final class DedPredicates {
  private final DedTermReader in;
  private final boolean statements;
  private final Map<String, Integer> helperArities = new HashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final Map<String, Token> firstUses = new LinkedHashMap<>();

  DedPredicates(DedTermReader in, DedSet earlier) {
    this.in = in;
    this.statements = earlier.judgesStatements();
    for (StatementDed ded : earlier.statementDeds()) {
      if (ded.force() == StatementDed.Force.RULE) {
        for (FormulaAtom atom : ded.head().get(0).atoms()) {
          helperArities.put(atom.predicate(), atom.slots().size());
          defined.add(atom.predicate());
        }
      }
    }
  }

  boolean judgesStatements() {
    return statements;
  }

  /** Refuses a form of the language that fact profiles lack. */
  void requireStatements(Token token, String form) {
    if (!statements) {
      throw in.error(token, form + " needs --profile el or obo");
    }
  }

  /**
   * Checks that a word is a predicate with that many arguments.
   *
   * @param implied whether it stands in the head of a rule
   */
  void check(Token word, int arguments, boolean implied) {
    Optional<StatementRelation> relation = StatementRelation.named(word.text());
    if (relation.isPresent()) {
      requireStatements(word, word.quoted() + " is about written statements, and");
      if (implied) {
        throw in.error(word, "a rule implies only facts and helpers, not " + word.quoted());
      }
    }
    int arity =
        relation
            .map(StatementRelation::arity)
            .or(() -> FactRelation.named(word.text()).map(FactRelation::arity))
            .orElseGet(() -> helperArity(word, arguments, implied));
    if (arguments != arity) {
      throw in.error(
          word, "%s takes %d argument(s), not %d".formatted(word.quoted(), arity, arguments));
    }
  }

  private int helperArity(Token word, int arguments, boolean implied) {
    if (!statements) {
      throw in.error(word, unknown(word) + " (a helper predicate needs --profile el or obo)");
    }
    if (keywords().anyMatch(word.text()::equalsIgnoreCase)) {
      throw in.error(word, unknown(word));
    }
    firstUses.putIfAbsent(word.text(), word);
    if (implied) {
      defined.add(word.text());
    }
    return helperArities.computeIfAbsent(word.text(), unused -> arguments);
  }

  /** Refuses a helper that no rule defines, since it could never hold. */
  void requireDefinitions() {
    for (Token word : firstUses.values()) {
      if (!defined.contains(word.text())) {
        throw in.error(word, unknown(word) + " (no rule has it in its head)");
      }
    }
  }

  private String unknown(Token word) {
    List<String> known = Stream.concat(keywords(), defined.stream().sorted()).toList();
    return word.quoted()
        + " is no kind of fact and no test; "
        + SpellingSuggester.closest(word.text(), known)
            .map(near -> "did you mean '" + near + "'?")
            .orElse("a class or property needs its prefix");
  }

  private Stream<String> keywords() {
    return Stream.of(
            FactRelation.ALL.stream().map(FactRelation::keyword),
            Arrays.stream(TermTest.values()).map(TermTest::keyword),
            ValueTest.KEYWORDS.stream(),
            Arrays.stream(StatementRelation.values())
                .filter(unused -> statements)
                .map(StatementRelation::keyword))
        .flatMap(words -> words);
  }
}
