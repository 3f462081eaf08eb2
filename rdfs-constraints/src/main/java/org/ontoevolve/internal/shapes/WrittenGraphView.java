package org.ontoevolve.internal.shapes;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** The written triples as a graph that Jena can read. Terms match as terms, and not by value. */
final class WrittenGraphView extends GraphBase {
  private final StatementGraph graph;
  private final Deadline deadline;

  WrittenGraphView(StatementGraph graph, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    deadline.check();
    Node subject = pattern.getSubject();
    Node predicate = pattern.getPredicate();
    Node object = pattern.getObject();
    return WrappedIterator.create(
            subject.isConcrete()
                ? graph.triples().about(subject).iterator()
                : object.isConcrete()
                    ? graph.triples().pointingAt(object).iterator()
                    : graph.stream().distinct().iterator())
        .filterKeep(
            triple ->
                (!predicate.isConcrete() || predicate.equals(triple.getPredicate()))
                    && (!object.isConcrete() || object.equals(triple.getObject())));
  }
}
