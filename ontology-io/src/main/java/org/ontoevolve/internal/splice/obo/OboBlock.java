package org.ontoevolve.internal.splice.obo;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.obo.StanzaKind;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * The header or one stanza, as a part of a file's text.
 *
 * @param kind null for the header
 * @param idLine empty for the header
 * @param span from the heading to the last clause, and the comments right under that
 */
record OboBlock(@Nullable StanzaKind kind, TextSpan idLine, TextSpan span) {
  /** The clauses after the identifier. */
  List<ClauseLine> clauses(String text) {
    List<ClauseLine> clauses = new ArrayList<>();
    for (int start = idLine.end(), end; start < span.end(); start = end) {
      end = text.indexOf('\n', start) + 1;
      String line = text.substring(start, end - 1);
      if (!line.isBlank() && !line.strip().startsWith("!")) {
        clauses.add(new ClauseLine(line, new TextSpan(start, end)));
      }
    }
    return clauses;
  }
}
