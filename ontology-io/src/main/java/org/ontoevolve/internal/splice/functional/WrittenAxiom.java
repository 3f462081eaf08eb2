package org.ontoevolve.internal.splice.functional;

import org.ontoevolve.internal.splice.TextSpan;

/**
 * Where an axiom, an import or an annotation of the ontology stands in a file.
 *
 * @param term what {@link AxiomSubjects} lists it under
 */
record WrittenAxiom(TextSpan span, String keyword, String term) {
  boolean isDeclaration() {
    return keyword.equals("Declaration");
  }
}
