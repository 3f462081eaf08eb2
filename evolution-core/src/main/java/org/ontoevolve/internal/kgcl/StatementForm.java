package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One way to spell a statement, such as {@code rename TERM from TEXT to|as TEXT}. A TERM is a name
 * or a quoted label, TERMS are several with commas, a TEXT is quoted, and a VALUE is either. REST
 * is all further words, and NOTES are any {@code with} clauses at the end. A KIND is a SCOPE or
 * {@code hidden}.
 */
record StatementForm(
    List<String> parts, Consumer<List<KgclWord>> action, Predicate<List<KgclWord>> applies) {
  /**
   * How far a statement follows a form.
   *
   * @param wanted what should have come at that point; empty if the whole statement fits
   */
  record Match(StatementForm form, int reached, List<KgclWord> arguments, List<String> wanted) {}

  static StatementForm of(String spelling, Consumer<List<KgclWord>> action) {
    return new StatementForm(List.of(spelling.split(" ")), action, arguments -> true);
  }

  /** This form, for those statements alone whose arguments pass a test. */
  StatementForm when(Predicate<List<KgclWord>> test) {
    return new StatementForm(parts, action, test);
  }

  /** The words of NOTES, which follow so many other arguments. */
  static List<KgclWord> notes(int start, List<KgclWord> arguments) {
    return arguments.subList(start, arguments.size());
  }

  Match match(List<KgclWord> tokens) {
    List<KgclWord> arguments = new ArrayList<>();
    int at = 0;
    for (String part : parts) {
      if (part.equals("NOTES") || (part.equals("REST") && at < tokens.size())) {
        if (part.equals("REST") || (at < tokens.size() && tokens.get(at).is("with"))) {
          arguments.addAll(tokens.subList(at, tokens.size()));
          at = tokens.size();
        }
        break;
      }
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
      case "TERM", "TERMS", "VALUE" -> !token.is(",");
      case "TEXT" -> token.quoted();
      case "SCOPE" -> KgclVocabulary.SYNONYMS.keySet().stream().anyMatch(token::is);
      case "KIND" -> token.is("hidden") || fits("SCOPE", token);
      default -> Arrays.stream(part.split("\\|")).anyMatch(token::is);
    };
  }

  private static List<String> describe(String part) {
    return switch (part) {
      case "TERM", "TERMS" -> List.of("a term");
      case "VALUE" -> List.of("a value");
      case "REST" -> List.of("more");
      case "TEXT" -> List.of("a quoted text");
      case "SCOPE", "KIND" -> List.of("a synonym's scope");
      default -> List.of("'" + part.replaceFirst("\\|.*", "") + "'");
    };
  }
}
