package org.ontoevolve.internal.shapes;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.engine.TargetType;
import org.apache.jena.shacl.engine.constraint.ClosedConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintPairwise;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.statement.StatementGraph.TripleChanges;

/**
 * Finds the results that an edit may have changed, by walking the shapes backwards from its
 * triples. The own results of a shape at a node depend on three things: its value nodes, what its
 * constraints find out about them, and how often targets lead there. The walk goes on from a node
 * only if its classes or its conformance really differ, so a much-used value costs nothing unless
 * it matters. That holds under recursion too: each node whose conformance differs has a chain of
 * such nodes to an edited one.
 */
final class StaleResults {
  private final ShapeIndex index;
  private final ShapeEvaluator before;
  private final ShapeEvaluator after;

  private final Set<ShapeAtNode> whole = new HashSet<>();
  private final Map<ShapeAtNode, Set<Node>> values = new HashMap<>();
  private final Set<ShapeAtNode> revisited = new HashSet<>();
  private final Set<ShapeAtNode> walked = new HashSet<>();
  private final Set<ShapeAtNode> compared = new HashSet<>();
  private final Deque<ShapeAtNode> toCompare = new ArrayDeque<>();
  private final Set<Node> retyped = new HashSet<>();

  StaleResults(ShapeIndex index, ShapeEvaluator before, ShapeEvaluator after) {
    this.index = index;
    this.before = before;
    this.after = after;
  }

  /** Where all own results are stale. */
  Set<ShapeAtNode> whole() {
    return whole;
  }

  /** Where only the results of some values are stale, and those that have no value. */
  Map<ShapeAtNode, Set<Node>> values() {
    return values;
  }

  void find(TripleChanges changes, QueryReads reads) {
    changes.deleted().forEach(triple -> follow(triple, before.walker()));
    changes.added().forEach(triple -> follow(triple, after.walker()));
    reads.readersOf(changes.deleted()).forEach(this::markWhole);
    reads.readersOf(changes.added()).forEach(this::markWhole);
    retyped.forEach(this::followClasses);
    while (!toCompare.isEmpty()) {
      ShapeAtNode at = toCompare.remove();
      if (before.conforms(at.shape(), at.focus()) != after.conforms(at.shape(), at.focus())) {
        at.shape().askers.forEach(asker -> markHolders(asker, at.focus()));
      }
    }
    values.keySet().removeAll(whole);
  }

  /** Follows a triple, with the walker of the graph that has it. */
  private void follow(Triple triple, GraphWalker walker) {
    walker.deadline().check();
    Node subject = triple.getSubject();
    Node predicate = triple.getPredicate();
    for (LinkedShape shape : ShapeIndex.get(index.byPathPredicate, predicate)) {
      Path path = Objects.requireNonNull(shape.path());
      if (path instanceof P_Link) {
        markGainedOrLost(new ShapeAtNode(shape, subject), triple.getObject());
      } else {
        walker.crossing(triple, path, true).forEach(focus -> compareValues(shape, focus));
      }
    }
    for (LinkedShape shape : ShapeIndex.get(index.byComparedPredicate, predicate)) {
      markWhole(new ShapeAtNode(shape, subject));
    }
    for (LinkedShape shape : ShapeIndex.get(index.byTargetPredicate, predicate)) {
      compareTargets(shape, subject);
      if (shape.targets().stream()
          .anyMatch(each -> each.getTargetType() == TargetType.targetObjectsOf)) {
        compareTargets(shape, triple.getObject());
      }
    }
    index.closed.forEach(
        (shape, closed) -> {
          if (!ShapeEvaluator.allows(closed, predicate)) {
            markHolders(shape, subject);
          }
        });
    if (predicate.equals(RDF.Nodes.type)) {
      retyped.add(subject);
    } else if (predicate.equals(RDFS.Nodes.subClassOf)
        && differing(each -> each.superclasses(subject)).stream().anyMatch(this::isWatched)) {
      retyped.addAll(walker.instances(subject));
    }
  }

  private boolean isWatched(Node type) {
    return index.byTargetClass.containsKey(type) || index.byRequiredClass.containsKey(type);
  }

  private void followClasses(Node node) {
    for (Node type : differing(walker -> walker.classes(node))) {
      ShapeIndex.get(index.byTargetClass, type).forEach(shape -> compareTargets(shape, node));
      ShapeIndex.get(index.byRequiredClass, type).forEach(shape -> markHolders(shape, node));
    }
  }

  /** The nodes that only one of the two graphs gives. */
  private Set<Node> differing(Function<GraphWalker, Collection<Node>> nodes) {
    Set<Node> differing = new HashSet<>(nodes.apply(before.walker()));
    for (Node node : nodes.apply(after.walker())) {
      if (!differing.remove(node)) {
        differing.add(node);
      }
    }
    return differing;
  }

  private void compareValues(LinkedShape shape, Node focus) {
    ShapeAtNode at = new ShapeAtNode(shape, focus);
    if (walked.add(at)) {
      differing(walker -> walker.values(focus, shape.path()))
          .forEach(value -> markGainedOrLost(at, value));
    }
  }

  private void compareTargets(LinkedShape shape, Node node) {
    if (before.isTarget(shape, node) != after.isTarget(shape, node)) {
      markRevisited(shape, node);
    }
  }

  private void markGainedOrLost(ShapeAtNode at, Node value) {
    markValue(at, value);
    at.shape().properties.forEach(property -> markRevisited(property, value));
  }

  /** A shape is visited at a node more or less often, and so are its properties at its values. */
  private void markRevisited(LinkedShape shape, Node focus) {
    ShapeAtNode at = new ShapeAtNode(shape, focus);
    if (revisited.add(at)) {
      whole.add(at);
      if (!shape.properties.isEmpty()) {
        after.walker().deadline().check();
        for (Node value : after.walker().values(focus, shape.path())) {
          shape.properties.forEach(property -> markRevisited(property, value));
        }
      }
    }
  }

  private void markHolders(LinkedShape shape, Node value) {
    for (Node holder : after.walker().holders(value, shape.path())) {
      markValue(new ShapeAtNode(shape, holder), value);
    }
  }

  private void markValue(ShapeAtNode at, Node value) {
    boolean mixesValues =
        at.shape().checks.stream()
            .map(LinkedShape.ShapeCheck::constraint)
            .anyMatch(
                each ->
                    each instanceof ConstraintPairwise
                        || each instanceof ClosedConstraint
                        || each instanceof QueryConstraint);
    if (mixesValues) {
      markWhole(at);
    } else {
      values.computeIfAbsent(at, unused -> new HashSet<>()).add(value);
      compareConformance(at);
    }
  }

  private void markWhole(ShapeAtNode at) {
    whole.add(at);
    compareConformance(at);
  }

  private void compareConformance(ShapeAtNode at) {
    if (!at.shape().askers.isEmpty() && compared.add(at)) {
      toCompare.add(at);
    }
  }
}
