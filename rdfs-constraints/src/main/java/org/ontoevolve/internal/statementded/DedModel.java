package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/** The tuples and the violations of one program, in the graph that it was last moved to. */
final class DedModel {
  private static final long NOT_IMPORTED = 1L << 32;

  final TupleStore store = new TupleStore();
  private final TupleDemand demand;
  private final ImpliedTuples rules;
  private final List<ViolationTracker> trackers = new ArrayList<>();

  /** Imports never change, so neither does whether they alone make a body hold. */
  private final Map<StatementViolation, Boolean> importedFaults = new HashMap<>();

  private StatementGraph graph;

  DedModel(DedProgram program, StatementGraph graph, Deadline deadline) {
    this.graph = graph;
    this.demand = new TupleDemand(program, store);
    this.rules = new ImpliedTuples(store, program.rules);
    program.cycles.forEach(cycle -> trackers.add(new CycleTracker(store, cycle)));
    program.constraints.forEach(ded -> trackers.add(new InstanceTracker(store, ded)));
    store.workUntil(deadline);
    WrittenTuples written =
        new WrittenTuples(
            graph,
            demand,
            (tuple, source) -> {
              store.step();
              tuple.addSource(source);
              tuple.holds = true;
            });
    graph.stream().forEach(written::read);
    rules.saturate();
    trackers.forEach(ViolationTracker::scan);
  }

  StatementGraph graph() {
    return graph;
  }

  /** Follows the edits that lead to another graph with the same imports. */
  void moveTo(StatementGraph next) {
    Set<Triple> touched = TouchedTriples.between(graph, next);
    List<Tuple> lost = new ArrayList<>();
    List<Tuple> gained = new ArrayList<>();
    read(
        graph,
        touched,
        (tuple, source) -> {
          tuple.removeSource(source);
          lost.add(tuple);
        });
    read(
        next,
        touched,
        (tuple, source) -> {
          tuple.addSource(source);
          gained.add(tuple);
        });
    Consumer<Tuple> listener = tuple -> trackers.forEach(tracker -> tracker.notice(tuple));
    rules.lose(lost, listener);
    rules.gain(gained, listener);
    trackers.forEach(ViolationTracker::settle);
    graph = next;
  }

  private void read(StatementGraph version, Set<Triple> triples, BiConsumer<Tuple, Triple> sink) {
    WrittenTuples written = new WrittenTuples(version, demand, sink);
    triples.stream().filter(version::contains).forEach(written::read);
  }

  /** The violated instances, less those whose body the imports make hold by themselves. */
  Stream<ViolatedInstance> instances() {
    return trackers.stream()
        .flatMap(tracker -> tracker.instances().stream())
        .filter(
            instance ->
                !graph.hasImports()
                    || !importedFaults.computeIfAbsent(
                        instance.violation(), unused -> isImported(instance)));
  }

  private boolean isImported(ViolatedInstance instance) {
    List<Triple> sources =
        support(instance.body()).cheapest(triple -> graph.isImported(triple) ? 0 : NOT_IMPORTED);
    return !sources.isEmpty() && sources.stream().allMatch(graph::isImported);
  }

  TupleSupport support(List<Tuple> tuples) {
    return new TupleSupport(rules, tuples);
  }
}
