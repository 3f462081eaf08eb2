package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.axiom.SkosTerms.BROADER;
import static org.ontoevolve.internal.axiom.SkosTerms.NARROWER;
import static org.ontoevolve.internal.axiom.SkosTerms.RELATED;
import static org.ontoevolve.internal.axiom.SkosTerms.TOP_CONCEPT_OF;

import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.kb.Lazy;

/** The statements that obsolete, replace, merge and revive concepts. */
final class ConceptRetirement {
  private final KgclWorkspace workspace;
  private final KgclNames kgclNames;
  private final ConceptLinks links;
  private final ConceptLabelStatements labels;
  private final Lazy<ConceptDeprecation> deprecation;

  ConceptRetirement(ConceptLinks links, ConceptLabelStatements labels) {
    this.workspace = links.workspace();
    this.kgclNames = labels.texts().kgclNames();
    this.links = links;
    this.labels = labels;
    this.deprecation = new Lazy<>(() -> new ConceptDeprecation(workspace, labels));
  }

  /** The children lose their edges as side-effects, and the search then attaches the orphans. */
  void obsolete(KgclWord name, List<KgclWord> alternatives) {
    Node concept = live(name);
    List<Node> others = alternatives.stream().map(other -> successor(concept, other)).toList();
    for (Node child : links.values(concept, NARROWER)) {
      Triple edge = Triple.create(child, BROADER, concept);
      links.written(edge).forEach(triple -> workspace.retirements().lost(triple, concept));
      links.delete(edge);
      takeOverTop(concept, child);
    }
    if (!deprecation.get().keepsPlace()) {
      for (Triple use : references(concept)) {
        if (!SkosTerms.namesReplacement(use.getPredicate())) {
          workspace.retirements().lost(use, concept);
          counterparts(use).forEach(links.axioms()::delete);
          links.axioms().delete(use);
        }
      }
    }
    workspace
        .find(Node.ANY, RELATED, concept)
        .forEach(it -> workspace.retirements().lost(it, concept));
    retire(concept);
    others.forEach(other -> deprecation.get().pointToAlternative(concept, other));
  }

  /** With {@code merges}, the successor also gains the concept's place, labels and mappings. */
  void replace(KgclWord name, KgclWord successor, boolean merges) {
    Node concept = live(name);
    Node next = successor(concept, successor);
    boolean intoAncestor = links.isAtOrAbove(next, concept);
    Set<Node> aboveNext = links.atOrAbove(next, concept);
    for (Node child : links.values(concept, NARROWER)) {
      Triple edge = Triple.create(child, BROADER, concept);
      if (aboveNext.contains(child)) {
        links.delete(edge);
        takeOverPlace(concept, child);
      } else {
        links.replace(edge, Triple.create(child, BROADER, next));
      }
    }
    if (merges) {
      if (!intoAncestor && links.values(next, TOP_CONCEPT_OF).isEmpty()) {
        takeOverPlace(concept, next);
      }
      new ConceptHandOver(links, labels).handOver(concept, next);
    }
    for (Node other : links.values(concept, RELATED)) {
      if (!links.isAtOrAbove(other, next) && !links.isAtOrAbove(next, other)) {
        links.replace(Triple.create(concept, RELATED, other), Triple.create(next, RELATED, other));
      }
    }
    for (Triple use : references(concept)) {
      if (use.getSubject().equals(next)) {
        counterparts(use).forEach(links.axioms()::delete);
        links.axioms().delete(use);
      } else {
        for (Triple back : counterparts(use)) {
          links.axioms().replace(back, Triple.create(next, back.getPredicate(), back.getObject()));
        }
        links.axioms().replace(use, Triple.create(use.getSubject(), use.getPredicate(), next));
      }
    }
    retire(concept);
    deprecation.get().pointToReplacement(concept, next);
  }

  void revive(KgclWord name) {
    Node concept = kgclNames.ownTerm(name);
    if (!workspace.isDeprecatedConcept(concept)) {
      throw new KgclFault(kgclNames.shown(concept) + " is not obsolete");
    }
    deprecation.get().revive(concept);
  }

  /** The heir takes each parent that is not above it already, and would not close a cycle. */
  private void takeOverPlace(Node concept, Node heir) {
    for (Node parent : links.values(concept, BROADER)) {
      if (!links.isAtOrAbove(parent, heir) && !links.isAtOrAbove(heir, parent)) {
        links.add(Triple.create(heir, BROADER, parent));
      }
    }
    takeOverTop(concept, heir);
  }

  private void takeOverTop(Node concept, Node heir) {
    if (links.values(heir, BROADER).isEmpty()) {
      links.values(concept, TOP_CONCEPT_OF).forEach(scheme -> links.makeTop(heir, scheme));
    }
  }

  private void retire(Node concept) {
    boolean keepsPlace = deprecation.get().keepsPlace();
    for (Node property :
        keepsPlace ? List.of(RELATED) : List.of(RELATED, BROADER, TOP_CONCEPT_OF)) {
      for (Node other : links.values(concept, property)) {
        links.delete(Triple.create(concept, property, other));
      }
    }
    deprecation.get().mark(concept);
  }

  /** What others say of a concept, such as a collection's membership, but for links of SKOS. */
  private List<Triple> references(Node concept) {
    return workspace.find(Node.ANY, Node.ANY, concept).stream()
        .filter(use -> !use.getSubject().equals(concept))
        .filter(use -> SkosTerms.inverse(use.getPredicate()).isEmpty())
        .filter(use -> !OwlTerms.identifiesAnnotated(use.getPredicate()))
        .filter(use -> !use.getPredicate().equals(DCTerms.replaces.asNode()))
        .toList();
  }

  /** The concept's own triples that say a reference again from the other end. */
  private List<Triple> counterparts(Triple use) {
    return workspace.find(use.getObject(), Node.ANY, use.getSubject()).stream()
        .filter(back -> links.habits().areInverse(use.getPredicate(), back.getPredicate()))
        .toList();
  }

  private Node live(KgclWord name) {
    Node concept = kgclNames.ownTerm(name);
    if (workspace.isDeprecatedConcept(concept)) {
      throw new KgclFault(kgclNames.shown(concept) + " is obsolete already");
    }
    return concept;
  }

  private Node successor(Node concept, KgclWord name) {
    Node next = kgclNames.term(name);
    String fault = "";
    if (next.equals(concept)) {
      fault = "cannot take its own place";
    } else if (workspace.isDeprecatedConcept(next)) {
      fault = "is obsolete itself";
    } else if (links.isScheme(next) || workspace.isProperty(next)) {
      fault = "is no concept";
    }
    if (!fault.isEmpty()) {
      throw new KgclFault(kgclNames.shown(next) + " " + fault);
    }
    return next;
  }
}
