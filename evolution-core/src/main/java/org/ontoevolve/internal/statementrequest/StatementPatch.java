package org.ontoevolve.internal.statementrequest;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * Gives the triples of a result their graphs. A statement leaves each of the user's graphs that has
 * it, and a new one stands whole beside its subject, unless the change names a graph.
 */
public final class StatementPatch {
  private final StatementChange change;
  private final StatementGraph result;
  private final StatementFinder statements;
  private final Kb kb;
  private final Set<Quad> deleted = new LinkedHashSet<>();
  private final Set<Quad> added = new LinkedHashSet<>();

  StatementPatch(StatementChange change, StatementGraph result) {
    this.change = change;
    this.result = result;
    this.statements = result.statements();
    this.kb = change.lines().kb();
  }

  Patch patch() {
    ChangeRequest lines = change.lines();
    Set<Triple> named = new HashSet<>();
    for (RequestedEdit edit : lines.edits()) {
      if (edit instanceof RequestedEdit.Add add && add.graph() != null) {
        named.add(add.triple());
      }
    }
    lines.erasures().forEach(row -> deleted.add(kb.quads().quad(row)));
    Set<Triple> moved = deleted.stream().map(Quad::asTriple).collect(Collectors.toSet());
    lines.additions().stream()
        .filter(quad -> named.contains(quad.asTriple()) || moved.contains(quad.asTriple()))
        .filter(quad -> isWritten(result, quad.asTriple()))
        .forEach(added::add);
    StatementGraph.TripleChanges effects = result.since(change.request().applied());
    Stream.concat(change.triples().deleted().stream(), effects.deleted().stream())
        .filter(triple -> !isWritten(result, triple))
        .forEach(triple -> ownQuads(kb, triple).forEach(deleted::add));
    Stream.concat(change.triples().added().stream(), effects.added().stream())
        .filter(triple -> !named.contains(triple) && isWritten(result, triple))
        .filter(triple -> ownQuads(kb, triple).findAny().isEmpty())
        .forEach(triple -> added.add(Quad.create(graphFor(triple), triple)));
    return new Patch(sorted(deleted), sorted(added));
  }

  private Node graphFor(Triple triple) {
    Triple main = statements.mainTriplesOf(triple).stream().findFirst().orElse(triple);
    return ownQuads(kb, main)
        .filter(quad -> !deleted.contains(quad))
        .map(Quad::getGraph)
        .findFirst()
        .orElseGet(() -> kb.conventions().graphFor(main.getSubject()));
  }

  private static List<Quad> sorted(Set<Quad> quads) {
    return quads.stream()
        .sorted(
            Comparator.comparing(Quad::asTriple, NetChange.TRIPLE_ORDER)
                .thenComparing(Quad::getGraph, NodeOrder.INSTANCE))
        .toList();
  }

  /** What a patch did to the triples. One that another graph still has is not deleted. */
  public static StatementGraph.TripleChanges changes(Patch patch, Kb after) {
    return new StatementGraph.TripleChanges(
        patch.deleted().stream()
            .map(Quad::asTriple)
            .filter(triple -> ownQuads(after, triple).findAny().isEmpty())
            .toList(),
        patch.added().stream().map(Quad::asTriple).toList());
  }

  /** Whether the user's own files have a triple. */
  static boolean isWritten(StatementGraph graph, Triple triple) {
    return graph.ownTriples().contains(triple);
  }

  /** The quads of the user's own files that have a triple. */
  static Stream<Quad> ownQuads(Kb kb, Triple triple) {
    TermDictionary terms = kb.terms();
    return kb.quads()
        .rows(
            terms.find(triple.getSubject()),
            terms.find(triple.getPredicate()),
            terms.find(triple.getObject()))
        .intStream()
        .mapToObj(kb.quads()::quad)
        .filter(quad -> !ImportGraphs.isImport(quad.getGraph()));
  }
}
