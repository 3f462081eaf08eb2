package org.ontoevolve.internal.mergecheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementrequest.StatementChange;
import org.ontoevolve.internal.time.Deadline;

/**
 * Judges edits of one knowledge base's statements by a fact profile. A violation is known by its
 * constraint and the terms of its facts, and its premises are the written facts that those rest on.
 */
public final class FactChecker implements StatementChecker {
  private record Verdict(Kb kb, Map<StatementViolation, DedInstance> instances) {}

  private final Kb kb;
  private final StatementChange unchanged;
  private final Map<StatementGraph, Verdict> verdicts = new WeakHashMap<>();
  private boolean seenHead;

  /** For the edits of a graph that has the triples of a knowledge base. */
  public FactChecker(Kb kb, StatementGraph graph) {
    this.kb = kb;
    this.unchanged = StatementChange.none(kb, graph);
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return Collections.unmodifiableSet(verdict(graph, deadline).instances().keySet());
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    Verdict verdict = verdict(graph, deadline);
    Kb index = verdict.kb();
    StatementFinder statements = graph.statements();
    List<Justification> reasons = new ArrayList<>();
    for (StatementViolation violation : wanted) {
      DedInstance instance = Objects.requireNonNull(verdict.instances().get(violation));
      seenHead |= instance.ded().head().stream().anyMatch(option -> !option.atoms().isEmpty());
      List<Triple> premises =
          index
              .derivations()
              .writtenCauses(instance.body())
              .intStream()
              .flatMap(fact -> index.rows(fact).intStream().limit(1))
              .mapToObj(row -> index.quads().quad(row).asTriple())
              .flatMap(triple -> statements.mainTriplesOf(triple).stream().limit(1))
              .distinct()
              .toList();
      reasons.add(new Justification(violation, instance.ded().description(), premises, List.of()));
    }
    return reasons;
  }

  /** Whether a new fact might have ended a violation that was justified. It offers none. */
  boolean hasSeenHead() {
    return seenHead;
  }

  private Verdict verdict(StatementGraph graph, Deadline deadline) {
    return verdicts.computeIfAbsent(
        graph,
        unused -> {
          deadline.check();
          Kb index = kb.apply(unchanged.patchTo(graph)).flat();
          FactOverlay world = index.world();
          Map<StatementViolation, DedInstance> instances = new LinkedHashMap<>();
          new ViolationFinder(index.theory().constraints(), world)
              .everywhere(
                  instance -> {
                    deadline.check();
                    instances.putIfAbsent(violation(instance, world), instance);
                    return true;
                  });
          return new Verdict(index, instances);
        });
  }

  private static StatementViolation violation(DedInstance instance, FactOverlay world) {
    return new StatementViolation(
        instance.ded().name(),
        Arrays.stream(instance.body())
            .mapToObj(fact -> FactTriples.triple(world, fact))
            .flatMap(it -> Stream.of(it.getSubject(), it.getPredicate(), it.getObject()))
            .filter(term -> !BuiltInTerms.isBuiltIn(term))
            .distinct()
            .sorted(NodeOrder.INSTANCE)
            .toList());
  }
}
