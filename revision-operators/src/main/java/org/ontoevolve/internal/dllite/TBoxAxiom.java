package org.ontoevolve.internal.dllite;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.ded.SourceGraph;

/** An axiom as its file has it: the main triple, with the graph that holds its blank nodes. */
public final class TBoxAxiom {
  private final SourceGraph graph;
  private final Triple triple;
  private volatile @Nullable String text;

  TBoxAxiom(SourceGraph graph, Triple triple) {
    this.graph = graph;
    this.triple = triple;
  }

  public Triple triple() {
    return triple;
  }

  /** The axiom on one line: its triple as in Turtle, with each expression in Manchester style. */
  public String text() {
    String known = text;
    if (known == null) {
      known = spell();
      text = known;
    }
    return known;
  }

  private String spell() {
    Node predicate = triple.getPredicate();
    Node object = triple.getObject();
    boolean typed = predicate.equals(OwlTerms.TYPE);
    if (typed
        ? OwlTerms.isAxiomType(object)
        : OwlTerms.buildsExpression(predicate) && object.isBlank()) {
      return printer().print(new AxiomDecoder(graph).axiom(triple));
    }
    return spell(triple.getSubject())
        + " "
        + (typed ? "a" : graph.name(predicate))
        + " "
        + spellObject();
  }

  private String spellObject() {
    Node object = triple.getObject();
    return graph
        .list(object)
        .map(members -> members.stream().map(new AxiomDecoder(graph)::expression).toList())
        .map(members -> "(" + printer().print(members) + ")")
        .orElseGet(() -> spell(object));
  }

  private String spell(Node node) {
    return new BlankStructures(graph).isStructure(node)
        ? "[" + printer().print(new AxiomDecoder(graph).expression(node)) + "]"
        : graph.name(node);
  }

  private ManchesterPrinter printer() {
    return new ManchesterPrinter(graph::name);
  }
}
