package org.ontoevolve.internal.benchmark.el;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.Difference;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.owlapi.StatementAxioms;
import org.ontoevolve.internal.rdf.Document;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** Judges results on the OWL API's own reading of a file, with a new reasoner each time. */
final class FreshElkJudge {
  /** So many make the median a warm one, also if nothing was judged. */
  private static final int LEAST_CLASSIFICATIONS = 15;

  private final OWLOntology axioms;
  private final Set<OWLAxiom> imported;
  private final Set<String> oldViolations;
  private final List<Double> classifications = new ArrayList<>();

  FreshElkJudge(OWLOntology ontology) throws OWLException {
    axioms =
        OWLManager.createOWLOntologyManager()
            .createOntology(plain(ontology.logicalAxioms(Imports.INCLUDED)));
    imported = plain(ontology.imports().flatMap(OWLOntology::logicalAxioms));
    oldViolations = violations();
  }

  /** The median time in which a new reasoner classified the axioms. */
  double classificationSeconds() {
    while (classifications.size() < LEAST_CLASSIFICATIONS) {
      violations();
    }
    return TimeStatistics.of(classifications, Double::doubleValue).median();
  }

  /** What is wrong with the patch of a result, given the Turtle that the request deleted. */
  Optional<String> fault(Difference patch, String requested) {
    Set<OWLAxiom> deleted = axiomsOf(String.join("\n", patch.deleted()));
    if (!deleted.stream().allMatch(axioms::containsAxiom)) {
      return Optional.of("the OWL API does not find all of " + deleted);
    }
    deleted.removeAll(imported);
    Set<OWLAxiom> added = axiomsOf(String.join("\n", patch.added()));
    axioms.remove(deleted);
    added.removeIf(axioms::containsAxiom);
    axioms.add(added);
    try {
      Set<OWLAxiom> sideEffects = new TreeSet<>(deleted);
      sideEffects.removeAll(axiomsOf(requested.isEmpty() ? "" : requested + " ."));
      return newViolation()
          .map(violation -> "the result has the new violation " + violation)
          .or(
              () ->
                  sideEffects.stream()
                      .filter(this::canBePutBack)
                      .findFirst()
                      .map(axiom -> "there was no need to delete " + axiom));
    } finally {
      axioms.remove(added);
      axioms.add(deleted);
    }
  }

  private boolean canBePutBack(OWLAxiom axiom) {
    axioms.add(axiom);
    boolean harmless = newViolation().isEmpty();
    axioms.remove(axiom);
    return harmless;
  }

  private Optional<String> newViolation() {
    return violations().stream().filter(each -> !oldViolations.contains(each)).findFirst();
  }

  private Set<String> violations() {
    long start = System.nanoTime();
    OWLReasoner reasoner = BareElk.classify(axioms);
    classifications.add(TimeStatistics.since(start));
    Set<String> found = new TreeSet<>();
    if (reasoner.isConsistent()) {
      axioms.classesInSignature().forEach(type -> addViolations(type, reasoner, found));
    } else {
      found.add("inconsistent");
    }
    reasoner.dispose();
    return found;
  }

  private void addViolations(OWLClass type, OWLReasoner reasoner, Set<String> found) {
    Set<OWLClass> same = reasoner.getEquivalentClasses(type).entities().collect(Collectors.toSet());
    if (same.stream().anyMatch(OWLClass::isOWLNothing)) {
      if (!type.isOWLNothing()) {
        found.add("unsatisfiable " + type);
      }
      return;
    }
    same.remove(type);
    for (Deque<OWLClass> joined = new ArrayDeque<>(List.of(type));
        !same.isEmpty() && !joined.isEmpty(); ) {
      axioms
          .equivalentClassesAxioms(joined.remove())
          .flatMap(OWLEquivalentClassesAxiom::namedClasses)
          .filter(same::remove)
          .forEach(joined::add);
    }
    same.forEach(other -> found.add(type + " equivalent to " + other));
  }

  private static Set<OWLAxiom> axiomsOf(String turtle) {
    Document document = RdfReader.parse(turtle, "patch.ttl", warning -> {});
    TripleLookup triples = TripleLookup.of(document);
    StatementAxioms translator = new StatementAxioms(triples);
    List<Triple> all =
        IntStream.range(0, document.size()).mapToObj(row -> document.quad(row).asTriple()).toList();
    return plain(
        new StatementFinder(triples)
            .statementsOf(all).stream().flatMap(statement -> translator.axiom(statement).stream()));
  }

  private static Set<OWLAxiom> plain(Stream<? extends OWLAxiom> annotated) {
    return annotated
        .filter(OWLAxiom::isLogicalAxiom)
        .<OWLAxiom>map(axiom -> axiom.getAxiomWithoutAnnotations())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
