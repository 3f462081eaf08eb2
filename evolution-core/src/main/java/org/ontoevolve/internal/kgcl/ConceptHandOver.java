package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.axiom.SkosTerms.ALT_LABEL;
import static org.ontoevolve.internal.axiom.SkosTerms.HIDDEN_LABEL;
import static org.ontoevolve.internal.axiom.SkosTerms.PREF_LABEL;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.SkosTerms;

/** Gives the survivor of a merge the other concept's labels, notes, mappings and schemes. */
record ConceptHandOver(ConceptLinks links, ConceptLabelStatements labels) {
  private static final List<Node> NOTES =
      Stream.of("note", "scopeNote", "example").map(SkosTerms::skos).toList();

  /**
   * The merged concept keeps its preferred labels and definitions, so that it can be recognized.
   */
  void handOver(Node concept, Node next) {
    KgclWorkspace workspace = links.workspace();
    for (Triple label : labels.labels(concept)) {
      if (!hasLabel(next, label.getObject())) {
        if (hasInLanguage(next, PREF_LABEL, label)) {
          workspace.add(next, ALT_LABEL, label.getObject());
        } else {
          labels.addLabel(next, label.getObject());
        }
      }
    }
    for (Triple definition : labels.texts().values(concept, Set.of(SkosTerms.DEFINITION))) {
      if (!hasInLanguage(next, SkosTerms.DEFINITION, definition)) {
        workspace.add(next, SkosTerms.DEFINITION, definition.getObject());
      }
    }
    for (Triple synonym : labels.texts().values(concept, Set.of(ALT_LABEL, HIDDEN_LABEL))) {
      if (hasLabel(next, synonym.getObject())) {
        links.axioms().delete(synonym);
      } else {
        move(synonym, next);
      }
    }
    NOTES.forEach(it -> workspace.find(concept, it, Node.ANY).forEach(note -> move(note, next)));
    links.values(concept, SkosTerms.IN_SCHEME).forEach(scheme -> links.enter(next, scheme));
    ConceptLinks.MAPPINGS.forEach(mapping -> handOverMappings(concept, mapping, next));
  }

  /** Where both concepts map to one target, the survivor's mapping stands. */
  private void handOverMappings(Node concept, Node mapping, Node next) {
    for (Node target : links.values(concept, mapping)) {
      Triple old = Triple.create(concept, mapping, target);
      if (target.equals(next)
          || ConceptLinks.MAPPINGS.stream()
              .anyMatch(it -> links.values(next, it).contains(target))) {
        links.delete(old);
      } else {
        links.replace(old, Triple.create(next, mapping, target));
      }
    }
  }

  private void move(Triple triple, Node next) {
    links.axioms().replace(triple, Triple.create(next, triple.getPredicate(), triple.getObject()));
  }

  private boolean hasLabel(Node concept, Node text) {
    return Stream.of(PREF_LABEL, ALT_LABEL, HIDDEN_LABEL)
        .anyMatch(property -> links.workspace().has(concept, property, text));
  }

  private boolean hasInLanguage(Node concept, Node property, Triple like) {
    List<Triple> own = labels.texts().values(concept, Set.of(property));
    return !AnnotationStatements.inLanguage(own, like.getObject().getLiteralLanguage()).isEmpty();
  }
}
