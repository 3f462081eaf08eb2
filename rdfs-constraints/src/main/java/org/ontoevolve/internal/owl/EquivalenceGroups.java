package org.ontoevolve.internal.owl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedBuilder;
import org.ontoevolve.internal.ded.DedCondition;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.fact.FactRelation;

/** The groups of terms that are declared equivalent, directly or through a chain. */
final class EquivalenceGroups {
  private static final Node A = NodeFactory.createVariable("A");
  private static final Node B = NodeFactory.createVariable("B");

  private final FactRelation hierarchy;
  private final Map<Node, Set<Node>> groups = new TreeMap<>(Comparator.comparing(Node::getURI));

  EquivalenceGroups(FactRelation hierarchy) {
    this.hierarchy = hierarchy;
  }

  void join(Node left, Node right) {
    Set<Node> first = group(left);
    Set<Node> second = group(right);
    if (!first.contains(right)) {
      Set<Node> larger = first.size() >= second.size() ? first : second;
      Set<Node> smaller = first.size() >= second.size() ? second : first;
      larger.addAll(smaller);
      smaller.forEach(term -> groups.put(term, larger));
    }
  }

  /**
   * The ban on cycles, less those within a group. The members of a group are under one another, so
   * any cycle through one of them also passes through the first.
   */
  List<Ded> exemptFrom(Ded acyclic) {
    if (groups.isEmpty()) {
      return List.of(acyclic);
    }
    List<Ded> deds = new ArrayList<>(List.of(noCycle(acyclic, A, groups.keySet())));
    Set<Node> done = new HashSet<>();
    groups.forEach(
        (term, group) -> {
          if (!done.contains(term)) {
            done.addAll(group);
            deds.add(noCycle(acyclic, term, group));
          }
        });
    return deds;
  }

  private Ded noCycle(Ded acyclic, Node through, Set<Node> exempt) {
    return new DedBuilder(
            List.of(
                new DedCondition.Fact(hierarchy, List.of(through, B)),
                new DedCondition.Fact(hierarchy, List.of(B, through)),
                new DedCondition.Passes(new ValueTest.OneOf(new HashSet<>(exempt)), B, false)))
        .build(acyclic.name(), false, acyclic.description(), null);
  }

  private Set<Node> group(Node term) {
    return groups.computeIfAbsent(term, unused -> new HashSet<>(Set.of(term)));
  }
}
