package org.ontoevolve.internal.mergetext;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ontoevolve.internal.rdf.Syntax;

/**
 * Gives terms their new names in a draft, in code and comments but not in quoted text. It goes by
 * the last part of a name, and so may miss one or take one too many.
 */
final class TermRenumbering {
  private TermRenumbering() {}

  static String applied(String text, Syntax syntax, Map<String, String> iris) {
    if (iris.isEmpty()) {
      return text;
    }
    Map<String, String> names = new HashMap<>(iris);
    iris.forEach(
        (old, next) -> {
          String from = TextBlock.localName(old);
          String to = TextBlock.localName(next);
          names.put(from, to);
          if (syntax == Syntax.OBO) {
            names.put(from.replaceFirst("_", ":"), to.replaceFirst("_", ":"));
          }
        });
    names.remove("");
    String quoted = syntax == Syntax.RDFXML ? "" : "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|";
    String any = names.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"));
    String before = syntax == Syntax.OBO ? "(?<![\\w-])" : "(?<=[/#:;<\"])";
    return Pattern.compile(quoted + before + "(?:" + any + ")(?![\\w-])")
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), found.group())));
  }
}
