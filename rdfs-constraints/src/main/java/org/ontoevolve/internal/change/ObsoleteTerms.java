package org.ontoevolve.internal.change;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;

/** The terms of a knowledge base that are obsolete once a change is made, in any language. */
public final class ObsoleteTerms {
  private static final Node DEPRECATED = owl("deprecated");
  private static final Set<Node> DEPRECATED_TYPES =
      Set.of(owl("DeprecatedClass"), owl("DeprecatedProperty"));

  private final WrittenQuads quads;
  private final IntSet erasures;
  private final Set<Node> marked;

  ObsoleteTerms(Kb kb, List<Quad> additions, IntSet erasures) {
    this.quads = kb.quads();
    this.erasures = erasures;
    this.marked =
        additions.stream()
            .filter(quad -> isMark(quad.asTriple()))
            .map(Quad::getSubject)
            .collect(Collectors.toSet());
  }

  /** Whether a triple says that its subject is obsolete. */
  public static boolean isMark(Triple triple) {
    Node value = triple.getObject();
    return triple.getPredicate().equals(DEPRECATED)
        ? value.isLiteral() && value.getLiteralLexicalForm().matches("(?i)true|1")
        : triple.getPredicate().equals(BuiltInTerms.TYPE) && DEPRECATED_TYPES.contains(value);
  }

  /** False if no term can be obsolete. */
  boolean mayExist() {
    return !marked.isEmpty()
        || quads.mentions(DEPRECATED)
        || DEPRECATED_TYPES.stream().anyMatch(quads::mentions);
  }

  boolean contains(int term) {
    return marked.contains(quads.terms().node(term))
        || quads
            .about(term)
            .anyMatch(row -> !erasures.contains(row) && isMark(quads.quad(row).asTriple()));
  }
}
