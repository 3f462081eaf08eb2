package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.el.InferenceChange.AncestorChange;
import org.ontoevolve.internal.el.InferenceChange.AncestorRelation;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * Compares what two graphs imply. The reasoner steps from the later graph back to the earlier one,
 * and only the classes whose links differ, and those below them, are looked at.
 */
final class InferenceComparison {
  private record AncestorKey(AncestorRelation relation, boolean gained, Node ancestor) {}

  private static final Comparator<AncestorChange> ORDER =
      Comparator.comparing(AncestorChange::relation)
          .thenComparing(AncestorChange::gained)
          .thenComparing(change -> -change.terms().size())
          .thenComparing(AncestorChange::ancestor, NodeOrder.INSTANCE);

  private final ClassifiedOntology ontology;
  private final StatementGraph before;
  private final StatementGraph after;
  private final Deadline deadline;
  private final Map<AncestorKey, List<Node>> changes = new HashMap<>();

  InferenceComparison(
      ClassifiedOntology ontology, StatementGraph before, StatementGraph after, Deadline deadline) {
    this.ontology = ontology;
    this.before = before;
    this.after = after;
    this.deadline = deadline;
  }

  InferenceChange compare() {
    if (!ontology.classify(after, deadline)) {
      return InferenceChange.NONE;
    }
    Set<Node> unsatisfiable = new HashSet<>(ontology.inferred().unsatisfiable());
    ClassLinkIndex written = ontology.written();
    ClassLinkIndex parents = ontology.inferred().parents();
    Map<Node, List<ClassLink>> laterWritten =
        written.changesDuring(() -> ontology.axioms().moveTo(before, deadline));
    Map<Node, List<ClassLink>> laterParents =
        parents.changesDuring(() -> ontology.classify(before, deadline));
    if (!ontology.classify(before, deadline)) {
      return InferenceChange.NONE;
    }
    unsatisfiable.addAll(ontology.inferred().unsatisfiable());
    HierarchyView earlier = new HierarchyView(before.triples(), parents::from, written::from);
    HierarchyView later =
        new HierarchyView(
            after.triples(),
            term -> laterParents.getOrDefault(term, parents.from(term)),
            term -> laterWritten.getOrDefault(term, written.from(term)));
    Set<Node> changed = usersOfChangedProperties();
    changed.addAll(laterWritten.keySet());
    changed.addAll(laterParents.keySet());
    Set<ClassLink> edges = new HashSet<>();
    for (Node term : ElTerms.reach(changed, each -> directlyBelow(each, earlier))) {
      deadline.check();
      if (!unsatisfiable.contains(term) && !term.equals(OwlTerms.THING)) {
        note(
            AncestorRelation.IS_A,
            term,
            earlier.ancestorsOrSelf(term),
            later.ancestorsOrSelf(term));
        note(AncestorRelation.PART_OF, term, earlier.wholes(term), later.wholes(term));
        edges.addAll(written.from(term));
        edges.addAll(written.to(term));
      }
    }
    edges.removeIf(edge -> !edge.isEdge() || unsatisfiable.contains(edge.subject()));
    return new InferenceChange(ancestorChanges(), newlyRedundant(edges, earlier, later));
  }

  /** The classes with a link whose property may have another place or trait afterwards. */
  private Set<Node> usersOfChangedProperties() {
    StatementGraph.TripleChanges triples = after.since(before);
    boolean changed =
        Stream.concat(triples.deleted().stream(), triples.added().stream())
            .anyMatch(
                triple ->
                    triple.getObject().equals(PropertyTrait.TRANSITIVE.type())
                        || triple.predicateMatches(RDFS.Nodes.subPropertyOf)
                        || triple.predicateMatches(OWL2.equivalentProperty.asNode()));
    return new HashSet<>(changed ? ontology.written().subjects() : Set.of());
  }

  private List<Node> directlyBelow(Node term, HierarchyView view) {
    return Stream.concat(
            ontology.inferred().parents().to(term).stream(),
            ontology.written().to(term).stream().filter(view::isPartOf))
        .map(ClassLink::subject)
        .toList();
  }

  private void note(AncestorRelation relation, Node term, Set<Node> earlier, Set<Node> later) {
    for (boolean gained : List.of(false, true)) {
      for (Node ancestor : gained ? later : earlier) {
        if (!(gained ? earlier : later).contains(ancestor) && !ancestor.equals(OwlTerms.THING)) {
          changes
              .computeIfAbsent(
                  new AncestorKey(relation, gained, ancestor), unused -> new ArrayList<>())
              .add(term);
        }
      }
    }
  }

  private List<AncestorChange> ancestorChanges() {
    List<AncestorChange> all = new ArrayList<>();
    changes.forEach(
        (key, terms) ->
            all.add(
                new AncestorChange(
                    key.relation(), key.gained(), key.ancestor(), ElTerms.sorted(terms))));
    all.sort(ORDER);
    return List.copyOf(all);
  }

  /** A new detour only makes an edge suspect; ELK's proofs decide. */
  private List<Triple> newlyRedundant(
      Set<ClassLink> edges, HierarchyView earlier, HierarchyView later) {
    List<OWLAxiom> suspects =
        edges.stream()
            .filter(edge -> later.writtenFrom(edge.subject()).contains(edge))
            .filter(edge -> later.hasDetour(edge) && !earlier.hasDetour(edge))
            .map(ClassLink::axiom)
            .filter(axiom -> !followsFromOthers(Objects.requireNonNull(axiom)))
            .toList();
    if (suspects.isEmpty()) {
      return List.of();
    }
    ontology.classify(after, deadline);
    return suspects.stream()
        .filter(this::followsFromOthers)
        .flatMap(axiom -> ontology.axioms().statementsOf(axiom).stream())
        .filter(edge -> !after.isImported(edge))
        .sorted(ElTerms.TRIPLES)
        .toList();
  }

  private boolean followsFromOthers(OWLAxiom axiom) {
    return ontology.prove(axiom, deadline).derives(other -> !other.equals(axiom));
  }
}
