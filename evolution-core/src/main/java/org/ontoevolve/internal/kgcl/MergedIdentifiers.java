package org.ontoevolve.internal.kgcl;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * Keeps the two halves of a merged identifier together: the {@code alt_id} of a term, and the
 * obsolete term of that id, which is replaced by it. In OBO the first implies the second.
 */
record MergedIdentifiers(KgclWorkspace workspace, AxiomEditor axioms, KgclNames kgclNames) {
  static final Node ALTERNATIVE_ID = KgclVocabulary.inOwl("hasAlternativeId");
  static final Node REASON = NodeFactory.createURI(KgclVocabulary.NAMESPACE + "IAO_0000231");
  static final Node TERMS_MERGED = NodeFactory.createURI(KgclVocabulary.NAMESPACE + "IAO_0000227");

  /** Whether a triple says that its subject was merged into its object. */
  boolean isMerge(Triple triple) {
    return triple.getPredicate().equals(KgclVocabulary.REPLACED_BY)
        && (workspace.has(triple.getSubject(), REASON, TERMS_MERGED)
            || workspace.objects(triple.getObject(), ALTERNATIVE_ID).stream()
                .anyMatch(id -> names(id, triple.getSubject())));
  }

  /** Hands a term's alternative ids to its replacement. */
  void move(Node term, Node replacement) {
    for (Triple id : workspace.find(term, ALTERNATIVE_ID, Node.ANY)) {
      axioms.replace(id, Triple.create(replacement, ALTERNATIVE_ID, id.getObject()));
    }
  }

  /** Makes a merged term no other's alternative id any more. */
  void release(Node merged) {
    for (Node owner : workspace.objects(merged, KgclVocabulary.REPLACED_BY)) {
      workspace.find(owner, ALTERNATIVE_ID, Node.ANY).stream()
          .filter(id -> names(id.getObject(), merged))
          .forEach(axioms::delete);
    }
    axioms.delete(Triple.create(merged, REASON, TERMS_MERGED));
  }

  /** A term's identifier as a text: the one that it states, or else the one that its IRI gives. */
  Node identifier(Node term) {
    return workspace.objects(term, KgclVocabulary.inOwl("id")).stream()
        .filter(id -> id.isLiteral() && names(id, term))
        .findFirst()
        .orElseGet(() -> spelled(term));
  }

  /** The short form of an IRI as a text, or the IRI itself if it has none. */
  Node spelled(Node term) {
    String name = kgclNames.name(term);
    return NodeFactory.createLiteralString(name.matches("[<:].*") ? term.getURI() : name);
  }

  private boolean names(Node id, Node term) {
    try {
      return id.isLiteral()
          && kgclNames.term(KgclWord.bare(id.getLiteralLexicalForm())).equals(term);
    } catch (KgclFault noSuchTerm) {
      return false;
    }
  }
}
