package org.ontoevolve.internal.el;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.statement.StatementGraph;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * What was known of a consistent graph when it was classified, kept as the difference from what is
 * known now. So a comparison need not take the reasoner back to that graph.
 */
final class HierarchyMark {
  final StatementGraph graph;
  final Set<Node> unsatisfiable;
  final PropertyRules rules;

  /** The links that subjects had at the mark, for those whose links have been touched since. */
  final Map<Node, List<ClassLink>> written = new HashMap<>();

  final Map<Node, List<ClassLink>> parents = new HashMap<>();

  /** The axioms that have come and gone since. */
  final Set<OWLAxiom> added = new HashSet<>();

  final Set<OWLAxiom> deleted = new HashSet<>();

  HierarchyMark(StatementGraph graph, Set<Node> unsatisfiable, PropertyRules rules) {
    this.graph = graph;
    this.unsatisfiable = unsatisfiable;
    this.rules = rules;
  }

  void note(OWLAxiom axiom, boolean comes) {
    if (!(comes ? deleted : added).remove(axiom)) {
      (comes ? added : deleted).add(axiom);
    }
  }

  /** Whether a graph has the same triples. Each version of a knowledge base has its own object. */
  boolean isOf(StatementGraph other) {
    StatementGraph.TripleChanges changes = other.since(graph);
    return changes.deleted().isEmpty() && changes.added().isEmpty();
  }
}
