package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * The logical axioms of the graph that it was last moved to, each with the statements that give it.
 * Axiom annotations are left out, so several statements may give one axiom.
 */
final class LogicalAxioms {
  /** Is told when an axiom gets its first statement, or loses its last. */
  @FunctionalInterface
  interface AxiomListener {
    void changed(OWLAxiom axiom, boolean added);
  }

  private final Map<Triple, OWLAxiom> byStatement = new HashMap<>();
  private final Map<OWLAxiom, List<Triple>> statements = new HashMap<>();
  private final Set<Triple> malformed = new HashSet<>();
  private final List<AxiomListener> listeners = new ArrayList<>();
  private @Nullable StatementGraph current;

  /** Adds a listener, which must come before the first graph. */
  void listen(AxiomListener listener) {
    listeners.add(listener);
  }

  Set<OWLAxiom> all() {
    return Collections.unmodifiableSet(statements.keySet());
  }

  /** The main triples that give an axiom, in a fixed order. */
  List<Triple> statementsOf(OWLAxiom axiom) {
    return statements.getOrDefault(axiom, List.of());
  }

  /** How many statements look logical, but are no OWL. */
  int malformedCount() {
    return malformed.size();
  }

  /** Takes in what differs. All is read before anything is stored, so expiry does no harm. */
  void moveTo(StatementGraph graph, Deadline deadline) {
    if (graph == current) {
      return;
    }
    LogicalStatementReader reader = new LogicalStatementReader(graph);
    Optional<Set<Triple>> touched = Optional.ofNullable(current).flatMap(reader::touchedSince);
    Map<Triple, Optional<OWLAxiom>> read = new LinkedHashMap<>();
    touched
        .map(some -> some.stream().filter(graph::contains))
        .orElseGet(graph::stream)
        .filter(reader::mayBeLogical)
        .forEach(
            triple -> {
              deadline.check();
              reader.read(triple, axiom -> read.put(triple, axiom));
            });
    for (Triple triple : touched.orElseGet(this::known)) {
      if (!read.containsKey(triple)) {
        malformed.remove(triple);
        store(triple, null);
      }
    }
    read.forEach(
        (triple, axiom) -> {
          if (axiom.isEmpty()) {
            malformed.add(triple);
          } else {
            malformed.remove(triple);
          }
          store(triple, axiom.orElse(null));
        });
    current = graph;
  }

  private Set<Triple> known() {
    Set<Triple> known = new HashSet<>(byStatement.keySet());
    known.addAll(malformed);
    return known;
  }

  private void store(Triple main, @Nullable OWLAxiom axiom) {
    OWLAxiom former = axiom == null ? byStatement.remove(main) : byStatement.put(main, axiom);
    if (Objects.equals(former, axiom)) {
      return;
    }
    if (former != null) {
      List<Triple> rest = statementsOf(former).stream().filter(each -> !each.equals(main)).toList();
      if (rest.isEmpty()) {
        statements.remove(former);
        listeners.forEach(listener -> listener.changed(former, false));
      } else {
        statements.put(former, rest);
      }
    }
    if (axiom != null) {
      List<Triple> others = statements.putIfAbsent(axiom, List.of(main));
      if (others == null) {
        listeners.forEach(listener -> listener.changed(axiom, true));
      } else {
        statements.put(
            axiom,
            Stream.concat(others.stream(), Stream.of(main)).sorted(ElTerms.TRIPLES).toList());
      }
    }
  }
}
