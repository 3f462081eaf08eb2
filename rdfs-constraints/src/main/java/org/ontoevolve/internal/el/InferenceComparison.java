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
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.el.InferenceChange.AncestorChange;
import org.ontoevolve.internal.el.InferenceChange.AncestorRelation;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * Compares what two graphs imply. The earlier one is known by its {@link HierarchyMark}, and only
 * the classes whose links differ, and those below them, are looked at.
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
    HierarchyMark mark = ontology.markOf(before, deadline).orElse(null);
    if (mark == null || !ontology.classify(after, deadline)) {
      return InferenceChange.NONE;
    }
    // If the change is made, this is the next comparison's earlier graph.
    ontology.mark(after);
    Set<Node> unsatisfiable = new HashSet<>(ontology.inferred().unsatisfiable());
    unsatisfiable.addAll(mark.unsatisfiable);
    ClassLinkIndex written = ontology.written();
    ClassLinkIndex parents = ontology.inferred().parents();
    HierarchyView earlier =
        new HierarchyView(
            before.triples(),
            mark.rules,
            term -> mark.parents.getOrDefault(term, parents.from(term)),
            term -> mark.written.getOrDefault(term, written.from(term)),
            deadline);
    HierarchyView later =
        new HierarchyView(
            after.triples(), ontology.rules(), parents::from, written::from, deadline);
    Set<Node> changed = new HashSet<>(written.differing(mark.written));
    changed.addAll(parents.differing(mark.parents));
    if (Stream.concat(mark.added.stream(), mark.deleted.stream()).anyMatch(PropertyRules::isRule)) {
      changed.addAll(written.subjects());
    }
    Set<ClassLink> edges = new HashSet<>();
    for (Node term : ElTerms.reach(changed, each -> directlyBelow(each, later))) {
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
    return new InferenceChange(
        ancestorChanges(), newlyRedundant(suspects(edges, earlier, later), mark));
  }

  private List<Node> directlyBelow(Node term, HierarchyView view) {
    return Stream.concat(
            ontology.inferred().parents().to(term).stream(),
            ontology.written().to(term).stream().filter(view::leadsToWholes))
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
  private List<OWLAxiom> suspects(
      Set<ClassLink> edges, HierarchyView earlier, HierarchyView later) {
    List<OWLAxiom> suspects = new ArrayList<>();
    for (ClassLink edge : edges) {
      deadline.check();
      if (earlier.writtenFrom(edge.subject()).contains(edge)
          && later.hasDetour(edge)
          && !earlier.hasDetour(edge)) {
        suspects.add(Objects.requireNonNull(edge.axiom()));
      }
    }
    return suspects;
  }

  /** A proof has every derivation, so it also answers for an earlier graph that lost no axiom. */
  private List<Triple> newlyRedundant(List<OWLAxiom> suspects, HierarchyMark mark) {
    Map<OWLAxiom, List<Triple>> redundant = new HashMap<>();
    for (OWLAxiom axiom : suspects) {
      List<Triple> own =
          ontology.axioms().statementsOf(axiom).stream()
              .filter(it -> !after.isImported(it))
              .toList();
      if (!own.isEmpty()) {
        AxiomProof proof = ontology.prove(axiom, deadline);
        if (proof.derives(other -> !other.equals(axiom))
            && !proof.derives(other -> !other.equals(axiom) && !mark.added.contains(other))) {
          redundant.put(axiom, own);
        }
      }
    }
    if (!redundant.isEmpty() && !mark.deleted.isEmpty()) {
      ontology.classify(before, deadline);
      redundant
          .keySet()
          .removeIf(axiom -> ontology.prove(axiom, deadline).derives(it -> !it.equals(axiom)));
    }
    return redundant.values().stream().flatMap(List::stream).sorted(ElTerms.TRIPLES).toList();
  }
}
