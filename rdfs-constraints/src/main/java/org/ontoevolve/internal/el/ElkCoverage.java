package org.ontoevolve.internal.el;

import java.util.Collection;
import java.util.Set;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectHasValue;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** Knows which axioms ELK reasons with, and counts those that it ignores or handles in part. */
final class ElkCoverage implements LogicalAxioms.AxiomListener {
  private static final Set<AxiomType<?>> READ =
      Set.of(
          AxiomType.SUBCLASS_OF,
          AxiomType.EQUIVALENT_CLASSES,
          AxiomType.DISJOINT_CLASSES,
          AxiomType.DISJOINT_UNION,
          AxiomType.SUB_OBJECT_PROPERTY,
          AxiomType.SUB_PROPERTY_CHAIN_OF,
          AxiomType.EQUIVALENT_OBJECT_PROPERTIES,
          AxiomType.TRANSITIVE_OBJECT_PROPERTY,
          AxiomType.REFLEXIVE_OBJECT_PROPERTY,
          AxiomType.OBJECT_PROPERTY_DOMAIN,
          AxiomType.OBJECT_PROPERTY_RANGE,
          AxiomType.CLASS_ASSERTION,
          AxiomType.OBJECT_PROPERTY_ASSERTION,
          AxiomType.SAME_INDIVIDUAL,
          AxiomType.DIFFERENT_INDIVIDUALS);

  private int incomplete;
  private int ranges;
  private int links;

  /** Whether ELK makes any use of axioms of this one's type. */
  static boolean isRead(OWLAxiom axiom) {
    return READ.contains(axiom.getAxiomType());
  }

  @Override
  public void changed(OWLAxiom axiom, boolean added) {
    int step = added ? 1 : -1;
    if (!isComplete(axiom)) {
      incomplete += step;
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom) {
      ranges += step;
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom) {
      links += step;
    }
  }

  /** ELK does not give a linked individual the property's range as a type. */
  int uncheckedCount() {
    return incomplete + (ranges > 0 ? links : 0);
  }

  private static boolean isComplete(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom inclusion) {
      return isComplete(inclusion.getSubClass(), false)
          && isComplete(inclusion.getSuperClass(), true);
    } else if (axiom instanceof OWLEquivalentClassesAxiom same) {
      return same.operands().allMatch(each -> isComplete(each, true) && isComplete(each, false));
    } else if (axiom instanceof OWLDisjointClassesAxiom apart) {
      return apart.operands().allMatch(each -> isComplete(each, false));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom domain) {
      return domain.getProperty().isNamed() && isComplete(domain.getDomain(), true);
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom range) {
      return range.getProperty().isNamed() && isComplete(range.getRange(), true);
    } else if (axiom instanceof OWLClassAssertionAxiom member) {
      return member.getIndividual().isNamed() && isComplete(member.getClassExpression(), true);
    }
    return isRead(axiom)
        && !(axiom instanceof OWLDisjointUnionAxiom)
        && axiom.componentsWithoutAnnotations().allMatch(ElkCoverage::isNamed);
  }

  private static boolean isNamed(Object part) {
    return part instanceof Collection<?> parts
        ? parts.stream().allMatch(ElkCoverage::isNamed)
        : part instanceof OWLEntity;
  }

  /** An expression is concluded on the right of an inclusion, and a condition on its left. */
  private static boolean isComplete(OWLClassExpression type, boolean concluded) {
    if (type instanceof OWLObjectSomeValuesFrom some) {
      OWLObjectPropertyExpression property = some.getProperty();
      return property.isNamed()
          && !(concluded ? property.isOWLBottomObjectProperty() : property.isOWLTopObjectProperty())
          && isComplete(some.getFiller(), concluded);
    } else if (type instanceof OWLObjectIntersectionOf and) {
      return and.operands().allMatch(each -> isComplete(each, concluded));
    } else if (type instanceof OWLObjectUnionOf or) {
      return !concluded && or.operands().allMatch(each -> isComplete(each, false));
    } else if (type instanceof OWLObjectComplementOf not) {
      return concluded && isComplete(not.getOperand(), false);
    } else if (type instanceof OWLObjectHasSelf self) {
      return concluded && self.getProperty().isNamed();
    } else if (type instanceof OWLObjectHasValue has) {
      return has.getProperty().isNamed() && has.getFiller().isNamed();
    }
    return type.isOWLClass();
  }
}
