package org.ontoevolve.internal.splice.functional;

import java.util.List;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * A term's banner comment, with the axioms about the term that follow it.
 *
 * @param banner the comment's line, with its line break
 */
record TermSection(EntityHeading heading, String term, TextSpan banner, List<WrittenAxiom> axioms) {
  int end() {
    return axioms.isEmpty() ? banner.end() : axioms.get(axioms.size() - 1).span().end();
  }
}
