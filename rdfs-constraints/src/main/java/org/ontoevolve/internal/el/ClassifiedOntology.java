package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The axioms of one graph at a time, with the reasoner and the indexes that follow them. */
final class ClassifiedOntology {
  private final LogicalAxioms axioms = new LogicalAxioms();
  private final ElkCoverage coverage = new ElkCoverage();
  private final ClassLinkIndex written = new ClassLinkIndex();
  private final InferredHierarchy inferred = new InferredHierarchy();
  private final ModularElk elk = new ModularElk(axioms, inferred);
  private final Set<OWLAxiom> propertyAxioms = new HashSet<>();
  private final List<HierarchyMark> marks = new ArrayList<>();
  private @Nullable PropertyRules rules;

  ClassifiedOntology() {
    written.beforeEachChange(term -> marks.forEach(mark -> written.save(term, mark.written)));
    ClassLinkIndex parents = inferred.parents();
    parents.beforeEachChange(term -> marks.forEach(mark -> parents.save(term, mark.parents)));
    axioms.listen(this::note);
    axioms.listen(elk);
    axioms.listen(coverage);
    axioms.listen(
        (axiom, added) ->
            ClassLink.statedBy(axiom).forEach(added ? written::add : written::remove));
  }

  /** Moves to a graph, and tells whether it is consistent. Only then is the hierarchy its own. */
  boolean classify(StatementGraph graph, Deadline deadline) {
    axioms.moveTo(graph, deadline);
    boolean consistent = elk.classify(deadline);
    if (consistent && marks.isEmpty()) {
      mark(graph);
    }
    return consistent;
  }

  /** A graph's mark, unless it is inconsistent. All other marks are given up. */
  Optional<HierarchyMark> markOf(StatementGraph graph, Deadline deadline) {
    Optional<HierarchyMark> known = marks.stream().filter(mark -> mark.isOf(graph)).findFirst();
    marks.retainAll(known.stream().toList());
    if (known.isEmpty()) {
      classify(graph, deadline);
    }
    return marks.stream().findFirst();
  }

  /** Marks the consistent graph that was classified last. */
  void mark(StatementGraph graph) {
    marks.add(new HierarchyMark(graph, inferred.unsatisfiable(), rules()));
  }

  PropertyRules rules() {
    if (rules == null) {
      rules = new PropertyRules(propertyAxioms);
    }
    return rules;
  }

  private void note(OWLAxiom axiom, boolean added) {
    marks.forEach(mark -> mark.note(axiom, added));
    if (PropertyRules.isRule(axiom)
        && (added ? propertyAxioms.add(axiom) : propertyAxioms.remove(axiom))) {
      rules = null;
    }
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
