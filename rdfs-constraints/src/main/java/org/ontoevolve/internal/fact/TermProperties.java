package org.ontoevolve.internal.fact;

import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * The terms of a world, and what may be said of each.
 *
 * @param annotation tells the declared annotation properties
 */
public record TermProperties(TermDictionary terms, IntPredicate annotation) {
  public Node node(int term) {
    return terms.node(term);
  }

  public boolean isBuiltIn(int term) {
    return BuiltInTerms.isBuiltIn(node(term));
  }

  /** Whether the term counts as declared without any fact. */
  public boolean needsNoDeclaration(int term) {
    return node(term).isLiteral() || isBuiltIn(term);
  }

  /** Whether there can be such a fact: no literal is a subject, and no annotation is a link. */
  public boolean canState(FactRelation relation, int first, int second) {
    if (relation.isDeclaration()) {
      return !needsNoDeclaration(first);
    }
    return !node(first).isLiteral()
        && (relation != FactRelation.LINK
            || (node(second).isURI() && !isBuiltIn(second) && !annotation.test(second)));
  }
}
