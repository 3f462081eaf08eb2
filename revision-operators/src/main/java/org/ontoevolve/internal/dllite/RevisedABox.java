package org.ontoevolve.internal.dllite;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * What came of an ABox revision. If either ABox is inconsistent in itself, nothing changes.
 *
 * @param fresh the new document, fitted to the old one
 * @param newAxioms the axioms that only the new document has
 * @param removed for each old assertion that goes, its clash with a new one
 * @param kept the consequences of those that are now written
 */
public record RevisedABox(
    Document old,
    Document fresh,
    List<InexpressibleAxiom> outside,
    List<TBoxAxiom> newAxioms,
    List<AssertionClash> oldClashes,
    List<AssertionClash> newClashes,
    List<AssertionClash> removed,
    List<Consequence> kept,
    Patch patch) {

  /** An assertion that follows by some axioms from a removed one, or from another consequence. */
  public record Consequence(Triple assertion, Triple from, List<TBoxAxiom> axioms) {}

  /** The revised knowledge base. */
  public Document document() {
    return old.withPrefixes(fresh.prefixes()).apply(patch);
  }
}
