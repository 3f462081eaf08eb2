package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * Tracks a constraint against cycles without any closure. Every cycle lies in one strongly
 * connected component, and a component changes only if it holds both ends of a lost step or can be
 * reached from a new one. So only what lies above the changed steps is searched again.
 */
final class CycleTracker implements ViolationTracker {
  private final TupleStore store;
  private final DedProgram.CycleConstraint constraint;
  private final TupleRelation steps;
  private final Set<Integer> starts = new LinkedHashSet<>();
  private final Map<Integer, List<Integer>> components = new HashMap<>();
  private final SortedMap<List<Node>, ViolatedInstance> cycles =
      new TreeMap<>(ViolatedInstance.TERM_ORDER);

  CycleTracker(TupleStore store, DedProgram.CycleConstraint constraint) {
    this.store = store;
    this.constraint = constraint;
    this.steps = store.relation(constraint.steps());
  }

  @Override
  public void scan() {
    steps.rows().forEach(this::notice);
    settle();
  }

  @Override
  public void notice(Tuple tuple) {
    if (tuple.relation.equals(steps) && starts.add(tuple.terms[1])) {
      starts.addAll(components.getOrDefault(tuple.terms[1], List.of()));
    }
  }

  @Override
  public void settle() {
    Set<Node> searched = new HashSet<>();
    List<List<Integer>> cyclic = new ArrayList<>();
    for (List<Integer> component : StrongComponents.from(starts, this::successors)) {
      int first = component.get(0);
      for (int term : component) {
        if (components.remove(term) != null) {
          searched.add(store.terms.node(term));
        }
      }
      if (component.size() > 1 || successors(first).contains(first)) {
        cyclic.add(component);
      }
    }
    starts.clear();
    cycles.keySet().removeIf(terms -> searched.contains(terms.get(0)));
    for (List<Integer> component : cyclic) {
      component.forEach(term -> components.put(term, component));
      Comparator<Integer> order = Comparator.comparing(store.terms::node, NodeOrder.INSTANCE);
      new ComponentCycles(component, this::successors, order).find().forEach(this::report);
    }
  }

  private List<Integer> successors(int term) {
    store.step();
    List<Integer> above = new ArrayList<>(2);
    for (Tuple step : steps.rows(0, term)) {
      if (step.holds && (constraint.loops() || step.terms[1] != term)) {
        above.add(step.terms[1]);
      }
    }
    return above;
  }

  private void report(List<Integer> cycle) {
    List<Node> terms = cycle.stream().map(store.terms::node).toList();
    List<Tuple> body =
        IntStream.range(0, cycle.size())
            .mapToObj(
                i -> steps.intern(new int[] {cycle.get(i), cycle.get((i + 1) % cycle.size())}))
            .toList();
    StatementDed ded = constraint.ded();
    cycles.put(
        terms,
        new ViolatedInstance(new StatementViolation(ded.name(), terms), ded, body, List.of()));
  }

  @Override
  public Collection<ViolatedInstance> instances() {
    return cycles.values();
  }
}
