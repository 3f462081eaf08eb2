package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * One way to spell a statement, such as {@code rename TERM from TEXT to|as TEXT}. A TERM is a name
 * or a quoted label, TERMS are several with commas, and a TEXT is quoted.
 */
record StatementForm(List<String> parts, Consumer<List<KgclWord>> action) {
  /**
   * How far a statement follows a form.
   *
   * @param wanted what should have come at that point; empty if the whole statement fits
   */
  record Match(StatementForm form, int reached, List<KgclWord> arguments, List<String> wanted) {}

  static StatementForm of(String spelling, Consumer<List<KgclWord>> action) {
    return new StatementForm(List.of(spelling.split(" ")), action);
  }

  Match match(List<KgclWord> tokens) {
    List<KgclWord> arguments = new ArrayList<>();
    int at = 0;
    for (String part : parts) {
      if (at == tokens.size() || !fits(part, tokens.get(at))) {
        return new Match(this, at, arguments, describe(part));
      }
      if (Character.isUpperCase(part.charAt(0))) {
        arguments.add(tokens.get(at));
      }
      for (at++;
          part.equals("TERMS") && at + 1 < tokens.size() && tokens.get(at).is(",");
          at += 2) {
        arguments.add(tokens.get(at + 1));
      }
    }
    return new Match(
        this, at, arguments, at == tokens.size() ? List.of() : List.of("the end of the line"));
  }

  private static boolean fits(String part, KgclWord token) {
    return switch (part) {
      case "TERM", "TERMS" -> !token.is(",");
      case "TEXT" -> token.quoted();
      case "SCOPE" -> KgclVocabulary.SYNONYMS.keySet().stream().anyMatch(token::is);
      default -> Arrays.stream(part.split("\\|")).anyMatch(token::is);
    };
  }

  private static List<String> describe(String part) {
    return switch (part) {
      case "TERM", "TERMS" -> List.of("a term");
      case "TEXT" -> List.of("a quoted text");
      case "SCOPE" -> List.of("a synonym's scope");
      default -> List.of("'" + part.replaceFirst("\\|.*", "") + "'");
    };
  }
}
