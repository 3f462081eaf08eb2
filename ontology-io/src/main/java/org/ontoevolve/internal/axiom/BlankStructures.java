package org.ontoevolve.internal.axiom;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Walks and compares the blank nodes that spell expressions, lists and axioms. */
public final class BlankStructures {
  /** A way down from a structure's top: the triple that it ends with, and the way before that. */
  private record Descent(Triple last, @Nullable Descent before) {}

  private final TripleLookup triples;

  public BlankStructures(TripleLookup triples) {
    this.triples = triples;
  }

  /** Whether a node is a blank one of OWL's, as opposed to an individual without a name. */
  public boolean isStructure(Node node) {
    return node.isBlank() && triples.about(node).stream().anyMatch(OwlTerms::marksStructure);
  }

  /** The triples that spell a structure and those within it; none for any other node. */
  public List<Triple> triplesOf(Node node) {
    Set<Triple> found = new LinkedHashSet<>();
    for (Deque<Node> pending = new ArrayDeque<>(List.of(node)); !pending.isEmpty(); ) {
      parts(pending.remove()).stream()
          .filter(found::add)
          .map(Triple::getObject)
          .forEach(pending::add);
    }
    return List.copyOf(found);
  }

  /** The triples that spell a structure's top, without the axioms that it is the subject of. */
  private List<Triple> parts(Node node) {
    List<Triple> all = node.isBlank() ? triples.about(node) : List.of();
    return all.stream().anyMatch(OwlTerms::marksStructure)
        ? all.stream().filter(triple -> !OwlTerms.statesAxiom(triple)).toList()
        : List.of();
  }

  /** Whether two nodes are one, or spell the same. The members of a list may be in any order. */
  public boolean areAlike(Node one, Node other) {
    if (one.equals(other) || !isStructure(one) || !isStructure(other)) {
      return one.equals(other);
    }
    Map<Object, Integer> numbers = new HashMap<>();
    return number(one, new HashMap<>(), numbers, 0) == number(other, new HashMap<>(), numbers, 0);
  }

  /** Numbers a node by its content, so that alike ones get one number. A cycle closes with -1. */
  private int number(Node node, Map<Node, Integer> known, Map<Object, Integer> numbers, int depth) {
    Integer before = known.putIfAbsent(node, -1);
    if (before != null || depth > 2 * ExpressionDecoder.MAX_DEPTH) {
      return before == null ? -1 : before;
    }
    Object content = node;
    if (isStructure(node)) {
      Set<Object> lines = new HashSet<>();
      Optional<List<Node>> members = triples.list(node);
      for (Node member : members.orElse(List.of())) {
        lines.add(number(member, known, numbers, depth + 1));
      }
      for (Triple part : members.isPresent() ? List.<Triple>of() : parts(node)) {
        if (!part.getPredicate().equals(OwlTerms.TYPE)) {
          lines.add(
              List.of(part.getPredicate(), number(part.getObject(), known, numbers, depth + 1)));
        }
      }
      content = lines;
    }
    int number = numbers.computeIfAbsent(content, unused -> numbers.size());
    known.put(node, number);
    return number;
  }

  /** A node and its copies, which are found by climbing from a term that it mentions. */
  List<Node> copiesOf(Node node) {
    Descent way = wayToTerm(node);
    if (way == null) {
      return List.of(node);
    }
    List<Node> level = List.of(way.last().getObject());
    for (Descent step = way; step != null; step = step.before()) {
      Node predicate = step.last().getPredicate();
      level =
          level.stream()
              .flatMap(each -> triples.subjects(predicate, each).stream())
              .distinct()
              .toList();
    }
    return Stream.concat(Stream.of(node), level.stream().filter(each -> areAlike(node, each)))
        .distinct()
        .toList();
  }

  /** A filler is preferred to a property, which many more restrictions mention. */
  private @Nullable Descent wayToTerm(Node node) {
    Descent fallback = null;
    Set<Node> seen = new HashSet<>(Set.of(node));
    Deque<Descent> pending = new ArrayDeque<>();
    parts(node).forEach(part -> pending.add(new Descent(part, null)));
    while (!pending.isEmpty()) {
      Descent way = pending.remove();
      Node predicate = way.last().getPredicate();
      Node object = way.last().getObject();
      if (predicate.equals(OwlTerms.ON_PROPERTY) && object.isURI()) {
        fallback = way;
      } else if (object.isURI() && OwlTerms.builtInName(object).isEmpty()) {
        return way;
      } else if (seen.add(object)) {
        parts(object).forEach(part -> pending.add(new Descent(part, way)));
      }
    }
    return fallback;
  }
}
