package org.ontoevolve.internal.el;

import java.util.Optional;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.elk.owl.interfaces.ElkClass;
import org.semanticweb.elk.reasoner.taxonomy.model.Taxonomy;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The axioms of one graph at a time, with the reasoner and the indexes that follow them. */
final class ClassifiedOntology {
  private final LogicalAxioms axioms = new LogicalAxioms();
  private final IncrementalElk elk = new IncrementalElk(axioms);
  private final ElkCoverage coverage = new ElkCoverage();
  private final ClassLinkIndex written = new ClassLinkIndex();
  private final InferredHierarchy inferred = new InferredHierarchy();

  ClassifiedOntology() {
    axioms.listen(elk);
    axioms.listen(coverage);
    axioms.listen(
        (axiom, added) ->
            ClassLink.statedBy(axiom).forEach(added ? written::add : written::remove));
  }

  /** Moves to a graph, and tells whether it is consistent. Only then is the hierarchy its own. */
  boolean classify(StatementGraph graph, Deadline deadline) {
    axioms.moveTo(graph, deadline);
    Optional<Taxonomy<ElkClass>> taxonomy = elk.classify(deadline);
    taxonomy.ifPresent(inferred::update);
    return taxonomy.isPresent();
  }

  int uncheckedAxioms(StatementGraph graph) {
    axioms.moveTo(graph, Deadline.none());
    return coverage.uncheckedCount() + axioms.malformedCount();
  }

  AxiomProof prove(OWLAxiom goal, Deadline deadline) {
    return elk.prove(goal, deadline);
  }

  LogicalAxioms axioms() {
    return axioms;
  }

  ClassLinkIndex written() {
    return written;
  }

  InferredHierarchy inferred() {
    return inferred;
  }
}
