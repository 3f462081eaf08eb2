package org.ontoevolve.internal.el;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.el.IndividualFaults.AssertionFault;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.owlapi.model.OWLIndividual;

/**
 * Finds what OWL forbids of individuals and ELK does not check: breaches of functional,
 * irreflexive, asymmetric and disjoint properties, denied links, and disjoint types that links
 * give.
 */
final class IndividualChecker implements StatementChecker {
  private final ClassifiedOntology ontology;
  private final AssertionIndex index = new AssertionIndex();
  private final Map<OWLIndividual, List<AssertionFault>> faults = new HashMap<>();

  /** A checker that shares the axioms of an ontology that has seen no graph yet. */
  IndividualChecker(ClassifiedOntology ontology) {
    this.ontology = ontology;
    ontology.axioms().listen(index);
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return ElTerms.inOrder(faultsOf(graph, deadline).map(AssertionFault::violation).toList());
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    ElJustifier justifier = new ElJustifier(ontology, editable, deadline);
    return faultsOf(graph, deadline)
        .filter(fault -> wanted.contains(fault.violation()))
        .sorted(Comparator.comparing(AssertionFault::violation, ElTerms.VIOLATIONS))
        .flatMap(
            fault ->
                justifier.spellings(fault.axioms()).stream()
                    .map(
                        chain ->
                            new Justification(
                                fault.violation(), fault.description(), chain, List.of())))
        .toList();
  }

  private Stream<AssertionFault> faultsOf(StatementGraph graph, Deadline deadline) {
    ontology.axioms().moveTo(graph, deadline);
    for (OWLIndividual individual : index.unsettled()) {
      deadline.check();
      List<AssertionFault> found = IndividualFaults.of(individual, index, ontology.written());
      if (found.isEmpty()) {
        faults.remove(individual);
      } else {
        faults.put(individual, found);
      }
      index.settle(individual);
    }
    return faults.values().stream().flatMap(List::stream);
  }
}
