package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.el.ShortestPaths.PathStep;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/** Finds two properties that are under each other, although no written equivalences join them. */
final class PropertyCycleChecker implements StatementChecker {
  private static final Node EQUIVALENT = OWL2.equivalentProperty.asNode();

  private final Set<Triple> hierarchy = new TreeSet<>(ElTerms.TRIPLES);
  private final Map<StatementViolation, List<Triple>> cycles = new TreeMap<>(ElTerms.VIOLATIONS);
  private @Nullable StatementGraph current;

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    deadline.check();
    moveTo(graph);
    return ElTerms.inOrder(cycles.keySet());
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    moveTo(graph);
    Set<Set<Triple>> seen = new HashSet<>();
    return cycles.entrySet().stream()
        .filter(cycle -> wanted.contains(cycle.getKey()) && seen.add(Set.copyOf(cycle.getValue())))
        .map(
            cycle ->
                new Justification(
                    cycle.getKey(),
                    "The property hierarchy has no cycle.",
                    cycle.getValue(),
                    List.of()))
        .toList();
  }

  private void moveTo(StatementGraph graph) {
    boolean changed = false;
    Stream<Triple> added;
    if (current == null) {
      added = graph.stream();
    } else {
      StatementGraph.TripleChanges changes = graph.since(current);
      for (Triple triple : changes.deleted()) {
        changed |= isStep(triple) && hierarchy.remove(triple);
      }
      added = changes.added().stream();
    }
    changed |= hierarchy.addAll(added.filter(PropertyCycleChecker::isStep).toList());
    current = graph;
    if (changed) {
      findCycles();
    }
  }

  private static boolean isStep(Triple triple) {
    return (triple.getPredicate().equals(RDFS.Nodes.subPropertyOf)
            || triple.getPredicate().equals(EQUIVALENT))
        && triple.getSubject().isURI()
        && triple.getObject().isURI();
  }

  private void findCycles() {
    Map<Node, List<PathStep<Node, Triple>>> up = new HashMap<>();
    for (Triple triple : hierarchy) {
      up.computeIfAbsent(triple.getSubject(), unused -> new ArrayList<>())
          .add(new PathStep<>(triple.getObject(), List.of(triple)));
      if (triple.getPredicate().equals(EQUIVALENT)) {
        up.computeIfAbsent(triple.getObject(), unused -> new ArrayList<>())
            .add(new PathStep<>(triple.getSubject(), List.of(triple)));
      }
    }
    Function<Node, List<PathStep<Node, Triple>>> steps = each -> up.getOrDefault(each, List.of());
    Map<Node, Map<Node, List<Triple>>> above = new HashMap<>();
    up.keySet()
        .forEach(each -> above.put(each, ShortestPaths.from(Map.of(each, List.of()), steps)));
    cycles.clear();
    above.forEach(
        (first, paths) -> {
          Set<Node> declared =
              ElTerms.reach(List.of(first), each -> equivalents(steps.apply(each)));
          paths.forEach(
              (second, path) -> {
                List<Triple> back = above.getOrDefault(second, Map.of()).get(first);
                if (back != null
                    && !declared.contains(second)
                    && NodeOrder.INSTANCE.compare(first, second) < 0) {
                  cycles.put(
                      new StatementViolation("subproperty_acyclic", List.of(first, second)),
                      ShortestPaths.joined(path, back));
                }
              });
        });
  }

  private static List<Node> equivalents(List<PathStep<Node, Triple>> steps) {
    return steps.stream()
        .filter(step -> step.reasons().get(0).getPredicate().equals(EQUIVALENT))
        .map(PathStep::target)
        .toList();
  }
}
