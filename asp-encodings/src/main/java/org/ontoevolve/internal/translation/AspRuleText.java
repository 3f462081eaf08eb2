package org.ontoevolve.internal.translation;

import java.util.ArrayList;
import java.util.List;

/** Generated rules, as text. */
final class AspRuleText {
  /** The parameter of every part: the level that is being opened. */
  static final String LEVEL = ProblemTranslation.PARAMETER;

  private final StringBuilder text = new StringBuilder();
  private String pendingComment = "";

  static String atom(String predicate, List<String> arguments) {
    return arguments.isEmpty() ? predicate : predicate + "(" + String.join(",", arguments) + ")";
  }

  static String atom(String predicate, String first, List<String> rest) {
    List<String> arguments = new ArrayList<>(List.of(first));
    arguments.addAll(rest);
    return atom(predicate, arguments);
  }

  /** The conditional literal that holds unless all the conditions do. */
  static String unlessAll(List<String> conditions) {
    return "#false : " + String.join(", ", conditions);
  }

  /** Sets the sentence above the next rule. It is dropped if another comes before any rule. */
  void about(RuleClause clause, String sentence) {
    pendingComment = "\n% Dependency " + clause.ded() + ": " + sentence + "\n";
  }

  /** Begins a rule; an empty head makes an integrity constraint. */
  Rule derive(String head) {
    return new Rule(head);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** A rule whose body is being collected. */
  final class Rule {
    private final String head;
    private final List<String> body = new ArrayList<>();

    private Rule(String head) {
      this.head = head;
    }

    Rule when(String... literals) {
      return when(List.of(literals));
    }

    Rule when(List<String> literals) {
      body.addAll(literals);
      return this;
    }

    void end() {
      String joined = body.isEmpty() ? "#true" : String.join("; ", body);
      text.append(pendingComment).append((head + " :- " + joined).strip()).append(".\n");
      pendingComment = "";
    }
  }
}
