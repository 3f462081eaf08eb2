package org.ontoevolve.internal.owlapi;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;

/** The order in which the OWL API, and so every OWL syntax here, keeps an axiom's operands. */
public final class OperandOrder {
  private OperandOrder() {}

  /**
   * The triples of an axiom with its operands in that order, on new blank nodes, and the main one
   * first. There are none if OWL 2 has no such axiom.
   */
  public static Optional<List<Triple>> sorted(Triple main, TripleLookup triples) {
    return new StatementAxioms(triples)
        .axiom(new StatementFinder(triples).statement(main))
        .map(AxiomTriples::of)
        .map(all -> new StatementFinder(TripleLookup.of(all)).statementsOf(all))
        .filter(statements -> statements.size() == 1)
        .map(statements -> statements.get(0).triples());
  }
}
