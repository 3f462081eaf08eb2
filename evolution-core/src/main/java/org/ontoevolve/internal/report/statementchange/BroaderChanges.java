package org.ontoevolve.internal.report.statementchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.el.InferenceChange;
import org.ontoevolve.internal.el.InferenceChange.AncestorChange;
import org.ontoevolve.internal.el.InferenceChange.AncestorRelation;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** Which concepts gain or lose which broader ones, by the written edges of two graphs. */
public final class BroaderChanges {
  private BroaderChanges() {}

  public static InferenceChange between(
      StatementGraph before, StatementGraph after, Deadline deadline) {
    StatementGraph.TripleChanges changes = after.since(before);
    List<Node> moved =
        Stream.concat(changes.deleted().stream(), changes.added().stream())
            .filter(SkosTerms::isEdge)
            .map(SkosTerms::owner)
            .toList();
    Set<Node> affected = reach(moved, step(after, SkosTerms.NARROWER));
    Function<Node, List<Node>> oldParents = step(before, SkosTerms.BROADER);
    Function<Node, List<Node>> newParents = step(after, SkosTerms.BROADER);
    Map<Node, List<Node>> lost = new TreeMap<>(NodeOrder.INSTANCE);
    Map<Node, List<Node>> gained = new TreeMap<>(NodeOrder.INSTANCE);
    List<Triple> redundant = new ArrayList<>();
    for (Node concept : affected.stream().sorted(NodeOrder.INSTANCE).toList()) {
      deadline.check();
      Set<Node> was = reach(oldParents.apply(concept), oldParents);
      Set<Node> is = reach(newParents.apply(concept), newParents);
      note(concept, was, is, lost);
      note(concept, is, was, gained);
      for (Node parent : newParents.apply(concept)) {
        if (oldParents.apply(concept).contains(parent)
            && isShortcut(concept, parent, newParents)
            && !isShortcut(concept, parent, oldParents)) {
          Triple edge = Triple.create(concept, SkosTerms.BROADER, parent);
          redundant.add(after.contains(edge) ? edge : SkosTerms.inverse(edge).orElseThrow());
        }
      }
    }
    return new InferenceChange(
        Stream.concat(byAncestor(lost, false), byAncestor(gained, true)).toList(), redundant);
  }

  private static void note(
      Node concept, Set<Node> some, Set<Node> without, Map<Node, List<Node>> byAncestor) {
    some.stream()
        .filter(ancestor -> !without.contains(ancestor) && !ancestor.equals(concept))
        .forEach(
            ancestor -> byAncestor.computeIfAbsent(ancestor, it -> new ArrayList<>()).add(concept));
  }

  private static Stream<AncestorChange> byAncestor(Map<Node, List<Node>> concepts, boolean gained) {
    return concepts.entrySet().stream()
        .map(it -> new AncestorChange(AncestorRelation.BROADER, gained, it.getKey(), it.getValue()))
        .sorted(Comparator.comparingInt(change -> -change.terms().size()));
  }

  private static boolean isShortcut(Node concept, Node parent, Function<Node, List<Node>> parents) {
    List<Node> others = parents.apply(concept).stream().filter(it -> !it.equals(parent)).toList();
    return reach(others, parents).contains(parent);
  }

  private static Function<Node, List<Node>> step(StatementGraph graph, Node property) {
    Map<Node, List<Node>> known = new HashMap<>();
    return concept ->
        known.computeIfAbsent(concept, it -> SkosTerms.linked(graph.triples(), it, property));
  }

  private static Set<Node> reach(Collection<Node> start, Function<Node, List<Node>> step) {
    Set<Node> seen = new HashSet<>(start);
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      step.apply(pending.remove()).stream().filter(seen::add).forEach(pending::add);
    }
    return seen;
  }
}
