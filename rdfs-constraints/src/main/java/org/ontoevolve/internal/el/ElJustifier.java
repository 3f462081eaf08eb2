package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Justifies the violations of the graph that was classified last. */
final class ElJustifier {
  /** Justifications that share no editable statement each save the search a round. */
  private static final int PER_VIOLATION = 4;

  private static final int PAIRS_PER_GROUP = 4;

  private final ClassifiedOntology ontology;
  private final Predicate<Triple> editable;
  private final Deadline deadline;

  ElJustifier(ClassifiedOntology ontology, Predicate<Triple> editable, Deadline deadline) {
    this.ontology = ontology;
    this.editable = editable;
    this.deadline = deadline;
  }

  List<Justification> ofInconsistency(StatementViolation violation) {
    return justify(
        violation,
        "The ontology is inconsistent.",
        ElTerms.OWL.getOWLSubClassOfAxiom(ElTerms.OWL.getOWLThing(), ElTerms.OWL.getOWLNothing()));
  }

  /** Justifies those of some unsatisfiable classes that do not merely inherit it from another. */
  List<Justification> ofUnsatisfiable(Set<Node> classes) {
    List<List<Justification>> found = new ArrayList<>();
    for (Node root : withoutWrittenCause(classes)) {
      found.add(
          justify(
              new StatementViolation(StatementViolation.UNSATISFIABLE, List.of(root)),
              "The class can have no instance.",
              ElTerms.OWL.getOWLSubClassOfAxiom(
                  ElTerms.owlClass(root), ElTerms.OWL.getOWLNothing())));
    }
    return withoutConsequences(found);
  }

  /** The classes that no written link joins to another of them, and one of each cycle. */
  private List<Node> withoutWrittenCause(Set<Node> classes) {
    ClassLinkIndex links = ontology.written();
    Set<Node> covered = new HashSet<>();
    List<Node> roots = new ArrayList<>();
    for (Node start : ElTerms.sorted(classes)) {
      if (covered.contains(start)) {
        continue;
      }
      Node root = start;
      for (Set<Node> path = new HashSet<>(); path.add(root); ) {
        root =
            links.from(root).stream()
                .filter(link -> !link.target().equals(link.subject()))
                .map(ClassLink::target)
                .filter(classes::contains)
                .min(
                    Comparator.<Node, Boolean>comparing(path::contains)
                        .thenComparing(NodeOrder.INSTANCE))
                .orElse(root);
      }
      roots.add(root);
      covered.addAll(
          ElTerms.reach(
              List.of(root),
              term ->
                  links.to(term).stream()
                      .map(ClassLink::subject)
                      .filter(below -> classes.contains(below) && !covered.contains(below))
                      .toList()));
    }
    return ElTerms.sorted(roots);
  }

  /** Justifies a few pairs of each group, if possible those that a written link joins. */
  List<Justification> ofEquivalent(List<StatementViolation> pairs) {
    Map<Node, List<StatementViolation>> groups = new TreeMap<>(NodeOrder.INSTANCE);
    for (StatementViolation pair : pairs) {
      Node group = ontology.inferred().representative(pair.terms().get(0));
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(pair);
    }
    List<List<Justification>> found = new ArrayList<>();
    for (List<StatementViolation> group : groups.values()) {
      List<StatementViolation> linked = group.stream().filter(this::isLinked).toList();
      List<StatementViolation> choice = linked.isEmpty() ? group : linked;
      int count = Math.min(PAIRS_PER_GROUP, choice.size());
      for (int i = 0; i < count; i++) {
        StatementViolation pair = choice.get(i * choice.size() / count);
        found.add(
            justify(
                pair,
                "The two classes are equivalent, although no axiom says so.",
                ElTerms.OWL.getOWLEquivalentClassesAxiom(
                    pair.terms().stream().map(ElTerms::owlClass).toList())));
      }
    }
    return withoutConsequences(found);
  }

  private boolean isLinked(StatementViolation pair) {
    return pair.terms().stream()
        .flatMap(term -> ontology.written().from(term).stream())
        .anyMatch(link -> link.property() == null && pair.terms().contains(link.target()));
  }

  /** Leaves out a violation whose first justification holds all of another's. */
  private static List<Justification> withoutConsequences(List<List<Justification>> found) {
    Map<Triple, List<List<Triple>>> keptByFirstPremise = new HashMap<>();
    List<Justification> kept = new ArrayList<>();
    found.sort(Comparator.comparingInt(each -> each.get(0).premises().size()));
    for (List<Justification> each : found) {
      List<Triple> premises = each.get(0).premises();
      if (premises.stream()
          .flatMap(premise -> keptByFirstPremise.getOrDefault(premise, List.of()).stream())
          .noneMatch(premises::containsAll)) {
        keptByFirstPremise
            .computeIfAbsent(premises.get(0), unused -> new ArrayList<>())
            .add(premises);
        kept.addAll(each);
      }
    }
    return kept;
  }

  private List<Justification> justify(StatementViolation violation, String words, OWLAxiom goal) {
    List<List<Triple>> chains = chains(goal, violation.terms().stream().findFirst());
    if (chains.isEmpty()) {
      throw new IllegalStateException("ELK has no proof of " + violation);
    }
    return chains.stream()
        .map(chain -> new Justification(violation, words, chain, List.of()))
        .toList();
  }

  /** Some minimal sets of statements that imply a goal, the best first; none if nothing does. */
  List<List<Triple>> chains(OWLAxiom goal, Optional<Node> start) {
    AxiomProof proof = ontology.prove(goal, deadline);
    List<List<Triple>> chains = new ArrayList<>();
    Set<OWLAxiom> used = new HashSet<>();
    for (int i = 0; i < PER_VIOLATION; i++) {
      deadline.check();
      Optional<Set<OWLAxiom>> next =
          proof.justification(axiom -> !used.contains(axiom), this::isEditable);
      if (next.isEmpty()) {
        break;
      }
      chains.addAll(spellings(ReadingOrder.of(next.get(), start)));
      if (!used.addAll(next.get().stream().filter(this::isEditable).toList())) {
        break;
      }
    }
    return chains;
  }

  /** A chain as statements, and once more for each further statement that would have to go. */
  List<List<Triple>> spellings(List<OWLAxiom> chain) {
    List<Triple> first =
        chain.stream()
            .map(ontology.axioms()::statementsOf)
            .map(all -> all.stream().filter(editable.negate()).findFirst().orElse(all.get(0)))
            .toList();
    List<List<Triple>> spellings = new ArrayList<>(List.of(first));
    for (int i = 0; i < chain.size(); i++) {
      for (Triple twin : ontology.axioms().statementsOf(chain.get(i))) {
        if (!twin.equals(first.get(i)) && isEditable(chain.get(i))) {
          List<Triple> other = new ArrayList<>(first);
          other.set(i, twin);
          spellings.add(other);
        }
      }
    }
    return spellings;
  }

  private boolean isEditable(OWLAxiom axiom) {
    return ontology.axioms().statementsOf(axiom).stream().allMatch(editable);
  }
}
