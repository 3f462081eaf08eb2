package org.ontoevolve.internal.diff;

import java.util.Collection;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.NTriples;

/** Keys the statements at a few triples, where no whole documents are compared. */
public final class LocalStatements {
  private LocalStatements() {}

  /** The statements that hold any of some triples, all taken to lie in the default graph. */
  public static List<KeyedStatement> holding(TripleLookup triples, Collection<Triple> some) {
    StatementFinder finder = new StatementFinder(triples);
    StatementKeys keys = new StatementKeys(triples, finder, NTriples::term);
    Node graph = Quad.defaultGraphIRI;
    return finder.statementsOf(some.stream().filter(triples::contains).toList()).stream()
        .map(
            it ->
                new KeyedStatement(keys.key(graph, it), graph, List.of(it), keys.reifications(it)))
        .toList();
  }
}
