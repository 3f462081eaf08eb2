package org.ontoevolve.internal.splice.obo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.obo.TripleForms;
import org.ontoevolve.internal.splice.CannotSplice;

/** Keeps the header's {@code owl-axioms} to the statements that no clause can say. */
final class OwlAxiomsLine {
  static final String TAG = "owl-axioms";

  private OwlAxiomsLine() {}

  /**
   * The line for what stays of the old lines and what no clause has said, unless that is nothing.
   *
   * @param old the triples of the lines that it replaces
   * @param unsaid the triples that the statements to add start from
   */
  static Optional<String> of(
      Set<Triple> old, List<Triple> unsaid, TouchedTerms touched, OboOutline file) {
    Set<Triple> triples = new LinkedHashSet<>();
    TripleLookup oldLookup = TripleLookup.of(old);
    TripleForms.directed(old)
        .forEach(
            (form, root) -> {
              if (!touched.isGone(form)) {
                collect(root, oldLookup, triples);
              }
            });
    unsaid.forEach(root -> collect(root, touched.after, triples));
    triples.removeIf(triple -> isSaidElsewhere(triple, touched, file));
    if (triples.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        touched
            .written
            .meanings
            .owlAxiomsLine(triples, TermTriples.declared(triples, touched.after))
            .orElseThrow(() -> new CannotSplice("a statement is neither OBO nor OWL")));
  }

  private static boolean isSaidElsewhere(Triple triple, TouchedTerms touched, OboOutline file) {
    Node term = triple.getSubject();
    return TermTriples.isDeclaration(triple)
        && (!file.about(term).isEmpty()
            || (triple.objectMatches(OWL2.AnnotationProperty.asNode())
                && touched.after.about(term).size() > 1));
  }

  /** Adds a statement's first triple and those of its blank nodes. */
  private static void collect(Triple root, TripleLookup lookup, Set<Triple> triples) {
    Node subject = root.getSubject();
    Deque<Triple> open =
        new ArrayDeque<>(subject.isBlank() ? lookup.about(subject) : List.of(root));
    while (!open.isEmpty()) {
      Triple triple = open.poll();
      if (triples.add(triple) && triple.getObject().isBlank()) {
        open.addAll(lookup.about(triple.getObject()));
      }
    }
  }
}
