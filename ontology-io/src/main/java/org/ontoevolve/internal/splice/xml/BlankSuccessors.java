package org.ontoevolve.internal.splice.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.splice.FileChange;

/**
 * Turns the replacement of a blank structure by a similar one into a change within it, so that its
 * elements stay. A new blank node takes the label of one that vanishes, which no pairing can make
 * wrong: the result differs only in labels.
 */
final class BlankSuccessors {
  private static final int MAX_PAIRS = 10_000;

  private record Pair(Node old, Node fresh, int likeness) {}

  private final TripleLookup before;
  private final TripleLookup after;
  private final Map<Node, Node> predecessors = new HashMap<>();
  private final Set<Node> succeeded = new HashSet<>();
  private final Deque<Pair> unexplored = new ArrayDeque<>();

  private BlankSuccessors(FileChange change) {
    before = change.triplesBefore();
    after = change.triplesAfter();
  }

  /** A change with the same result. */
  static FileChange narrow(FileChange change) {
    Patch patch = change.patch();
    if (Stream.of(patch.deleted(), patch.added())
        .anyMatch(quads -> quads.stream().noneMatch(quad -> quad.getSubject().isBlank()))) {
      return change;
    }
    BlankSuccessors successors = new BlankSuccessors(change);
    successors.pairAll(patch);
    Set<Quad> deleted = new LinkedHashSet<>(patch.deleted());
    List<Quad> added = new ArrayList<>();
    for (Quad quad : patch.added()) {
      Quad renamed =
          Quad.create(
              quad.getGraph(),
              successors.label(quad.getSubject()),
              quad.getPredicate(),
              successors.label(quad.getObject()));
      if (!deleted.remove(renamed)) {
        added.add(renamed);
      }
    }
    return new FileChange(change.before(), new Patch(List.copyOf(deleted), added));
  }

  private Node label(Node node) {
    return predecessors.getOrDefault(node, node);
  }

  private void pairAll(Patch patch) {
    patch.added().stream()
        .filter(quad -> quad.getObject().isBlank())
        .map(Quad::getSubject)
        .distinct()
        .forEach(subject -> unexplored.add(new Pair(subject, subject, 0)));
    Map<List<Node>, List<Node>> oldRoots = roots(patch.deleted(), before);
    roots(patch.added(), after)
        .forEach((role, fresh) -> pair(oldRoots.getOrDefault(role, List.of()), fresh));
    while (!unexplored.isEmpty()) {
      Pair pair = unexplored.remove();
      after.about(pair.fresh()).stream()
          .filter(triple -> triple.getObject().isBlank())
          .map(Triple::getPredicate)
          .distinct()
          .forEach(
              predicate ->
                  pair(
                      parts(before, pair.old(), predicate), parts(after, pair.fresh(), predicate)));
    }
  }

  /** The blank nodes that nothing refers to, by their type and by what they annotate. */
  private static Map<List<Node>, List<Node>> roots(List<Quad> quads, TripleLookup side) {
    return quads.stream()
        .map(Quad::getSubject)
        .distinct()
        .filter(node -> node.isBlank() && side.pointingAt(node).isEmpty())
        .collect(
            Collectors.groupingBy(
                node -> role(node, side), LinkedHashMap::new, Collectors.toList()));
  }

  private static List<Node> role(Node root, TripleLookup side) {
    return Stream.of(RDF.Nodes.type, OWL2.annotatedSource.asNode(), OWL2.annotatedProperty.asNode())
        .map(predicate -> side.object(root, predicate).filter(Node::isURI).orElse(Node.ANY))
        .toList();
  }

  /** The objects, with a list's members in place of the list, since they may have shifted. */
  private static List<Node> parts(TripleLookup side, Node subject, Node predicate) {
    return side.objects(subject, predicate).stream()
        .filter(Node::isBlank)
        .flatMap(object -> side.list(object).orElse(List.of(object)).stream())
        .toList();
  }

  private void pair(List<Node> oldNodes, List<Node> newNodes) {
    List<Node> gone = oldNodes.stream().filter(node -> isAbsent(node, after)).toList();
    List<Node> come = newNodes.stream().filter(node -> isAbsent(node, before)).toList();
    if (gone.isEmpty() || (long) gone.size() * come.size() > MAX_PAIRS) {
      return;
    }
    List<Pair> pairs = new ArrayList<>();
    for (Node fresh : come) {
      Set<Triple> leaves = leaves(fresh, after);
      for (Node old : gone) {
        Set<Triple> others = leaves(old, before);
        int shared = (int) others.stream().filter(leaves::contains).count();
        if (shared > 0 || gone.size() + come.size() == 2) {
          pairs.add(new Pair(old, fresh, 3 * shared - leaves.size() - others.size()));
        }
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::likeness).reversed());
    for (Pair pair : pairs) {
      if (!predecessors.containsKey(pair.fresh()) && succeeded.add(pair.old())) {
        predecessors.put(pair.fresh(), pair.old());
        unexplored.add(pair);
      }
    }
  }

  private static boolean isAbsent(Node node, TripleLookup side) {
    return node.isBlank() && side.about(node).isEmpty() && side.pointingAt(node).isEmpty();
  }

  /** The predicates and named values at any depth of a structure. */
  private static Set<Triple> leaves(Node top, TripleLookup side) {
    Set<Triple> leaves = new HashSet<>();
    Set<Node> seen = new HashSet<>();
    for (Deque<Node> pending = new ArrayDeque<>(List.of(top)); !pending.isEmpty(); ) {
      for (Triple triple : side.about(pending.remove())) {
        if (!triple.getObject().isBlank()) {
          leaves.add(Triple.create(Node.ANY, triple.getPredicate(), triple.getObject()));
        } else if (seen.add(triple.getObject())) {
          pending.add(triple.getObject());
        }
      }
    }
    return leaves;
  }
}
