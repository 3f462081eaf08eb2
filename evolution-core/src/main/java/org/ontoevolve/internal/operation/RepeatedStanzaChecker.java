package org.ontoevolve.internal.operation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.obo.RepeatedStanza;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * Counts an identifier on several stanzas as a violation, for as long as its term exists. No
 * side-effect mends it, since only a person knows whether two terms were meant.
 */
final class RepeatedStanzaChecker implements StatementChecker {
  static final String CONSTRAINT = "duplicate_id";

  private final List<RepeatedStanza> stanzas;

  RepeatedStanzaChecker(List<RepeatedStanza> stanzas) {
    this.stanzas = List.copyOf(stanzas);
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return reasons(graph)
        .map(Justification::violation)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    return reasons(graph).filter(reason -> wanted.contains(reason.violation())).toList();
  }

  private Stream<Justification> reasons(StatementGraph graph) {
    return stanzas.stream()
        .flatMap(
            stanza ->
                graph
                    .ownTriples()
                    .subjects(
                        RepeatedStanza.ID_PROPERTY, NodeFactory.createLiteralString(stanza.id()))
                    .stream()
                    .map(term -> reason(stanza, term)));
  }

  private static Justification reason(RepeatedStanza stanza, Node term) {
    return new Justification(
        new StatementViolation(CONSTRAINT, List.of(term)),
        stanza.sentence() + " Give each its own id, or join them by hand.",
        List.of(),
        List.of());
  }
}
