package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.HasIRI;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;

/**
 * Finds what ELK finds: inconsistency, unsatisfiable classes, and classes that are equivalent
 * although no chain of written equivalences joins them. It also says what a graph implies, and why.
 */
public final class ElChecker implements StatementChecker {
  private static final StatementViolation INCONSISTENCY =
      new StatementViolation(StatementViolation.INCONSISTENT, List.of());

  /** The types of axiom whose proof ELK can be asked for. */
  private static final Set<AxiomType<?>> PROVABLE =
      Set.of(
          AxiomType.SUBCLASS_OF,
          AxiomType.EQUIVALENT_CLASSES,
          AxiomType.DISJOINT_CLASSES,
          AxiomType.OBJECT_PROPERTY_DOMAIN,
          AxiomType.CLASS_ASSERTION,
          AxiomType.OBJECT_PROPERTY_ASSERTION,
          AxiomType.SAME_INDIVIDUAL,
          AxiomType.DIFFERENT_INDIVIDUALS);

  private final ClassifiedOntology ontology = new ClassifiedOntology();

  ClassifiedOntology ontology() {
    return ontology;
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    if (!ontology.classify(graph, deadline)) {
      return Set.of(INCONSISTENCY);
    }
    List<StatementViolation> found = new ArrayList<>();
    for (Node term : ontology.inferred().unsatisfiable()) {
      found.add(new StatementViolation(StatementViolation.UNSATISFIABLE, List.of(term)));
    }
    for (List<Node> group : ontology.inferred().equivalenceGroups()) {
      for (int i = 0; i < group.size(); i++) {
        deadline.check();
        Node first = group.get(i);
        Set<Node> declared = ElTerms.reach(List.of(first), this::writtenEquivalents);
        for (Node second : group.subList(i + 1, group.size())) {
          if (!declared.contains(second)) {
            found.add(
                new StatementViolation(StatementViolation.EQUIVALENT, List.of(first, second)));
          }
        }
      }
    }
    return ElTerms.inOrder(found);
  }

  private List<Node> writtenEquivalents(Node term) {
    return ontology.written().from(term).stream()
        .filter(ClassLink::isWrittenEquivalence)
        .map(ClassLink::target)
        .toList();
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    ElJustifier justifier = new ElJustifier(ontology, editable, deadline);
    if (!ontology.classify(graph, deadline)) {
      return justifier.ofInconsistency(INCONSISTENCY);
    }
    Set<Node> unsatisfiable = new HashSet<>();
    List<StatementViolation> pairs = new ArrayList<>();
    for (StatementViolation violation : ElTerms.inOrder(wanted)) {
      if (violation.constraint().equals(StatementViolation.UNSATISFIABLE)) {
        unsatisfiable.add(violation.terms().get(0));
      } else if (violation.constraint().equals(StatementViolation.EQUIVALENT)) {
        pairs.add(violation);
      }
    }
    return Stream.concat(
            justifier.ofUnsatisfiable(unsatisfiable).stream(),
            justifier.ofEquivalent(pairs).stream())
        .toList();
  }

  @Override
  public int uncheckedAxioms(StatementGraph graph) {
    return ontology.uncheckedAxioms(graph);
  }

  /** A graph's unsatisfiable classes, as roots and the rest; none if it is inconsistent. */
  public UnsatisfiableClasses unsatisfiableClasses(StatementGraph graph, Deadline deadline) {
    Set<Node> classes =
        new HashSet<>(
            ontology.classify(graph, deadline) ? ontology.inferred().unsatisfiable() : Set.of());
    List<Justification> roots =
        new ElJustifier(ontology, statement -> false, deadline).ofUnsatisfiable(classes);
    roots.forEach(root -> classes.remove(root.violation().terms().get(0)));
    return new UnsatisfiableClasses(List.copyOf(roots), ElTerms.sorted(classes));
  }

  /**
   * What a change does to inference; nothing if either graph is inconsistent. It is quickest if
   * this checker saw the later graph last.
   */
  public InferenceChange inferenceChange(
      StatementGraph before, StatementGraph after, Deadline deadline) {
    return new InferenceComparison(ontology, before, after, deadline).compare();
  }

  /**
   * The main triples of a minimal set of statements that imply an axiom, in the order of reading,
   * unless ELK finds no such set or the graph is inconsistent. A tautology needs no statement.
   */
  public Optional<List<Triple>> whyImplied(
      StatementGraph graph, OwlAxiom axiom, Deadline deadline) {
    Optional<OWLAxiom> goal = new LogicalStatementReader(graph).translate(axiom);
    if (goal.isEmpty() || !ontology.classify(graph, deadline)) {
      return Optional.empty();
    }
    Optional<Node> start =
        goal.get()
            .componentsWithoutAnnotations()
            .limit(1)
            .filter(HasIRI.class::isInstance)
            .map(first -> ElTerms.node((HasIRI) first))
            .findFirst();
    ElJustifier justifier = new ElJustifier(ontology, statement -> false, deadline);
    return goal.map(ElChecker::aboutClasses)
        .filter(query -> PROVABLE.contains(query.getAxiomType()))
        .flatMap(query -> justifier.chains(query, start).stream().findFirst());
  }

  /** One property is under another if that holds of their links to a class that nothing names. */
  private static OWLAxiom aboutClasses(OWLAxiom axiom) {
    if (!(axiom instanceof OWLSubObjectPropertyOfAxiom inclusion)) {
      return axiom;
    }
    OWLClass any = ElTerms.OWL.getOWLClass(IRI.create("urn:ontoevolve:any-class"));
    return ElTerms.OWL.getOWLSubClassOfAxiom(
        ElTerms.OWL.getOWLObjectSomeValuesFrom(inclusion.getSubProperty(), any),
        ElTerms.OWL.getOWLObjectSomeValuesFrom(inclusion.getSuperProperty(), any));
  }
}
