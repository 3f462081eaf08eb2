package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/**
 * That a named class is under another, or under {@code property some} another.
 *
 * @param property null for plain inclusion
 * @param axiom the axiom that says so, perhaps among other things; null if it is inferred
 */
record ClassLink(Node subject, @Nullable Node property, Node target, @Nullable OWLAxiom axiom) {
  /** The links that can be read off an inclusion or a definition. */
  static List<ClassLink> statedBy(OWLAxiom axiom) {
    List<ClassLink> links = new ArrayList<>(2);
    if (axiom instanceof OWLSubClassOfAxiom inclusion) {
      collect(inclusion.getSubClass(), inclusion.getSuperClass(), axiom, links);
    } else if (axiom instanceof OWLEquivalentClassesAxiom same) {
      List<OWLClassExpression> sides = same.getOperandsAsList();
      if (sides.size() == 2) {
        collect(sides.get(0), sides.get(1), axiom, links);
        collect(sides.get(1), sides.get(0), axiom, links);
      }
    }
    return links;
  }

  private static void collect(
      OWLClassExpression sub, OWLClassExpression sup, OWLAxiom axiom, List<ClassLink> links) {
    if (!(sub instanceof OWLClass named)) {
      return;
    }
    if (sup instanceof OWLClass parent) {
      links.add(new ClassLink(ElTerms.node(named), null, ElTerms.node(parent), axiom));
    } else if (sup instanceof OWLObjectIntersectionOf and) {
      and.getOperandsAsList().forEach(each -> collect(sub, each, axiom, links));
    } else if (sup instanceof OWLObjectSomeValuesFrom some
        && some.getProperty() instanceof OWLObjectProperty property) {
      for (OWLClassExpression filler : some.getFiller().asConjunctSet()) {
        if (filler instanceof OWLClass target) {
          links.add(
              new ClassLink(
                  ElTerms.node(named), ElTerms.node(property), ElTerms.node(target), axiom));
        }
      }
    }
  }

  /** Whether its axiom says this link and nothing more. */
  boolean isEdge() {
    return axiom instanceof OWLSubClassOfAxiom inclusion
        && (inclusion.getSuperClass().isOWLClass()
            || (inclusion.getSuperClass() instanceof OWLObjectSomeValuesFrom some
                && some.getFiller().isOWLClass()));
  }

  /** Whether its axiom says that two named classes are equivalent. */
  boolean isWrittenEquivalence() {
    return axiom instanceof OWLEquivalentClassesAxiom same
        && same.operands().allMatch(OWLClassExpression::isOWLClass);
  }
}
