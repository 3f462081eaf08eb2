package org.ontoevolve.internal.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** The written triples as a graph that Jena can read. Terms match as terms, and not by value. */
final class WrittenGraphView extends GraphBase {
  private final StatementGraph graph;
  private final Deadline deadline;

  /** Our documents have no index by predicate, so each that is asked for is listed once. */
  private final Map<Node, List<Triple>> byPredicate = new HashMap<>();

  WrittenGraphView(StatementGraph graph, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
  }

  List<Triple> withPredicate(Node predicate) {
    deadline.check();
    return byPredicate.computeIfAbsent(
        predicate,
        unused ->
            graph.stream()
                .filter(each -> each.getPredicate().equals(predicate))
                .distinct()
                .toList());
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    deadline.check();
    return WrappedIterator.create(
        matching(pattern.getSubject(), pattern.getPredicate(), pattern.getObject()).iterator());
  }

  private Stream<Triple> matching(Node subject, Node predicate, Node object) {
    TripleLookup triples = graph.triples();
    if (subject.isConcrete() && predicate.isConcrete() && object.isConcrete()) {
      return Stream.of(Triple.create(subject, predicate, object)).filter(triples::contains);
    }
    if (subject.isConcrete()) {
      Stream<Triple> found =
          predicate.isConcrete()
              ? triples.objects(subject, predicate).stream()
                  .map(value -> Triple.create(subject, predicate, value))
              : triples.about(subject).stream();
      return object.isConcrete() ? found.filter(each -> each.getObject().equals(object)) : found;
    }
    if (object.isConcrete()) {
      return predicate.isConcrete()
          ? triples.subjects(predicate, object).stream()
              .map(holder -> Triple.create(holder, predicate, object))
          : triples.pointingAt(object).stream();
    }
    return predicate.isConcrete() ? withPredicate(predicate).stream() : graph.stream().distinct();
  }
}
