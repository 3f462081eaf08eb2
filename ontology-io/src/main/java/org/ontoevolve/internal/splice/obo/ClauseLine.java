package org.ontoevolve.internal.splice.obo;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * One line that holds a clause.
 *
 * @param span the line with its line break, or null if the file does not have it yet
 */
record ClauseLine(String text, @Nullable TextSpan span) {
  private static final Pattern COMMENT = Pattern.compile("\\s+!\\s*");

  String tag() {
    return text.substring(0, text.indexOf(':')).strip();
  }

  /** All after the tag. */
  String value() {
    return text.substring(text.indexOf(':') + 1).strip();
  }

  /** The comment of a clause whose values are identifiers, or the empty text. */
  String comment() {
    int qualifiers = text.indexOf('{');
    int from = qualifiers >= 0 && qualifiers < text.indexOf('!') ? text.indexOf("\"}") : 0;
    Matcher mark = COMMENT.matcher(text);
    return mark.find(Math.max(0, from)) ? text.substring(mark.end()).strip() : "";
  }

  /** What the clauses of one tag are sorted by: a genus comes first, and a quoted text decides. */
  String sortKey() {
    String value = value();
    int quote = value.startsWith("\"") ? value.indexOf("\" ", 1) : -1;
    if (quote > 0) {
      return value.substring(1, quote) + '\0' + value.substring(quote);
    }
    String bare = COMMENT.split(value, 2)[0];
    return tag().equals("intersection_of") && !bare.matches("\\S+(\\s+\\{.*)?") ? "~" + bare : bare;
  }
}
