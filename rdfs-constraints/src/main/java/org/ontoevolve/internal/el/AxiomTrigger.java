package org.ontoevolve.internal.el;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectHasValue;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;

/**
 * One way in which reasoning comes to use an axiom.
 *
 * @param needs the names that must all have come up first; none if the axiom always applies, as one
 *     about an individual does
 * @param gives the names that the axiom can then bring up
 */
record AxiomTrigger(OWLAxiom axiom, Set<OWLEntity> needs, Set<OWLEntity> gives) {
  static List<AxiomTrigger> of(OWLAxiom axiom) {
    return conditions(axiom)
        .map(
            names ->
                names.filter(name -> !name.isBuiltIn()).collect(Collectors.toUnmodifiableSet()))
        .distinct()
        .map(needs -> new AxiomTrigger(axiom, needs, given(axiom, needs)))
        .toList();
  }

  private static Set<OWLEntity> given(OWLAxiom axiom, Set<OWLEntity> needs) {
    return axiom instanceof OWLDisjointClassesAxiom
        ? Set.of()
        : axiom
            .signature()
            .filter(name -> !name.isBuiltIn() && !needs.contains(name))
            .collect(Collectors.toUnmodifiableSet());
  }

  private static Stream<Stream<OWLEntity>> conditions(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom inclusion) {
      return alternatives(inclusion.getSubClass());
    } else if (axiom instanceof OWLEquivalentClassesAxiom same) {
      return same.operands().flatMap(AxiomTrigger::alternatives);
    } else if (axiom instanceof OWLDisjointClassesAxiom apart) {
      return apart.getOperandsAsList().size() == 2
          ? Stream.of(apart.operands().flatMap(AxiomTrigger::needed))
          : apart.operands().flatMap(AxiomTrigger::alternatives);
    } else if (axiom instanceof OWLDisjointUnionAxiom union) {
      return conditions(union.getOWLEquivalentClassesAxiom());
    } else if (axiom instanceof OWLSubObjectPropertyOfAxiom inclusion) {
      return Stream.of(name(inclusion.getSubProperty()));
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom chain) {
      return Stream.of(chain.getPropertyChain().stream().flatMap(AxiomTrigger::name));
    } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom same) {
      return same.operands().map(AxiomTrigger::name);
    } else if (axiom instanceof OWLTransitiveObjectPropertyAxiom transitive) {
      return Stream.of(name(transitive.getProperty()));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom domain) {
      return Stream.of(name(domain.getProperty()));
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom range) {
      return Stream.of(name(range.getProperty()));
    }
    return Stream.of(Stream.empty());
  }

  private static Stream<Stream<OWLEntity>> alternatives(OWLClassExpression type) {
    return type instanceof OWLObjectUnionOf or
        ? or.operands().flatMap(AxiomTrigger::alternatives)
        : Stream.of(needed(type));
  }

  /** Names without any one of which nothing is of a type. To name too few is safe. */
  private static Stream<OWLEntity> needed(OWLClassExpression type) {
    if (type instanceof OWLClass named) {
      return Stream.of(named);
    } else if (type instanceof OWLObjectIntersectionOf and) {
      return and.operands().flatMap(AxiomTrigger::needed);
    } else if (type instanceof OWLObjectSomeValuesFrom some) {
      return Stream.concat(name(some.getProperty()), needed(some.getFiller()));
    } else if (type instanceof OWLObjectHasValue has) {
      return name(has.getProperty());
    }
    return type instanceof OWLObjectHasSelf self ? name(self.getProperty()) : Stream.empty();
  }

  private static Stream<OWLEntity> name(OWLObjectPropertyExpression property) {
    return Stream.of(property.getNamedProperty());
  }
}
