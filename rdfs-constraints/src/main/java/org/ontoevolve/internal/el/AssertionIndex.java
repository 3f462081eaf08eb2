package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ontoevolve.internal.el.ShortestPaths.PathStep;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLNegativeDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLNegativeObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLProperty;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyAxiom;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;

/**
 * What is asserted of each individual, and the axioms that bear on it. The inverse of a property is
 * a property like any other here: a link is found from both its ends, and a range is a domain.
 */
final class AssertionIndex implements LogicalAxioms.AxiomListener {
  private final Map<OWLObject, SortedSet<OWLAxiom>> about = new HashMap<>();
  private final Set<OWLIndividual> individuals = new HashSet<>();
  private final Set<OWLIndividual> changed = new HashSet<>();
  private final Map<OWLPropertyExpression, Map<OWLPropertyExpression, List<OWLAxiom>>> above =
      new HashMap<>();
  private final Set<OWLClassExpression> usedTypes = new HashSet<>();
  private boolean schemaChanged;

  @Override
  public void changed(OWLAxiom axiom, boolean added) {
    for (OWLObject key : keysOf(axiom)) {
      SortedSet<OWLAxiom> axioms = about.computeIfAbsent(key, unused -> new TreeSet<>());
      if (added) {
        axioms.add(axiom);
      } else if (axioms.remove(axiom) && axioms.isEmpty()) {
        about.remove(key);
        individuals.remove(key);
      }
      if (key instanceof OWLIndividual individual) {
        changed.add(individual);
        if (added) {
          individuals.add(individual);
        }
      }
    }
    if (axiom instanceof OWLPropertyAxiom) {
      above.clear();
    }
    schemaChanged = schemaChanged || bearsOnOthers(axiom);
  }

  /** Whether an axiom may matter to individuals that it does not name. */
  private boolean bearsOnOthers(OWLAxiom axiom) {
    if (axiom instanceof OWLObjectPropertyAssertionAxiom link) {
      return superProperties(link.getProperty()).keySet().stream()
          .anyMatch(property -> transitivity(property).isPresent());
    } else if (axiom instanceof OWLDisjointClassesAxiom apart) {
      return apart.operands().anyMatch(usedTypes::contains);
    }
    return axiom instanceof OWLPropertyAxiom
        || ClassLink.statedBy(axiom).stream()
            .filter(link -> link.property() == null)
            .anyMatch(link -> usedTypes.contains(ElTerms.owlClass(link.subject())));
  }

  /** Notes the types that a check has looked at. Axioms about other classes cannot alter it. */
  void noteUsed(Set<OWLClass> types) {
    usedTypes.addAll(types);
  }

  private static List<? extends OWLObject> keysOf(OWLAxiom axiom) {
    if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> link) {
      return link.getObject() instanceof OWLIndividual object
          ? List.of(link.getSubject(), object)
          : List.of(link.getSubject());
    } else if (axiom instanceof OWLClassAssertionAxiom member) {
      return List.of(member.getIndividual());
    } else if (axiom instanceof OWLDisjointClassesAxiom apart) {
      return apart.getOperandsAsList();
    }
    return axiom instanceof OWLPropertyAxiom
        ? axiom.signature().filter(OWLProperty.class::isInstance).toList()
        : List.of();
  }

  /** The individuals whose faults may differ since they were last {@linkplain #settle settled}. */
  List<OWLIndividual> unsettled() {
    if (schemaChanged) {
      changed.addAll(individuals);
      schemaChanged = false;
    }
    return List.copyOf(changed);
  }

  void settle(OWLIndividual individual) {
    changed.remove(individual);
  }

  /** The assertions of an individual, a property's axioms, or a class's disjointness axioms. */
  Collection<OWLAxiom> about(OWLObject term) {
    OWLObject key =
        term instanceof OWLObjectPropertyExpression property ? property.getNamedProperty() : term;
    return about.getOrDefault(key, Collections.emptySortedSet());
  }

  Optional<OWLAxiom> transitivity(OWLPropertyExpression property) {
    return about(property).stream()
        .filter(OWLTransitiveObjectPropertyAxiom.class::isInstance)
        .findFirst();
  }

  /** A property and those above it, each with the axioms that put it there. */
  Map<OWLPropertyExpression, List<OWLAxiom>> superProperties(OWLPropertyExpression property) {
    return above.computeIfAbsent(
        property, start -> ShortestPaths.from(Map.of(start, List.of()), this::stepsUp));
  }

  private List<PathStep<OWLPropertyExpression, OWLAxiom>> stepsUp(OWLPropertyExpression property) {
    List<PathStep<OWLPropertyExpression, OWLAxiom>> steps = new ArrayList<>();
    for (OWLAxiom axiom : about(property)) {
      for (OWLSubPropertyAxiom<?> inclusion : inclusions(axiom)) {
        OWLPropertyExpression sup = inclusion.getSuperProperty();
        if (inclusion.getSubProperty().equals(property)) {
          steps.add(new PathStep<>(sup, List.of(axiom)));
        } else if (inclusion.getSubProperty().equals(inverse(property))) {
          steps.add(new PathStep<>(inverse(sup), List.of(axiom)));
        }
      }
    }
    return steps;
  }

  private static Collection<? extends OWLSubPropertyAxiom<?>> inclusions(OWLAxiom axiom) {
    if (axiom instanceof OWLSubPropertyAxiom<?> inclusion) {
      return List.of(inclusion);
    } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom same) {
      return same.asSubObjectPropertyOfAxioms();
    } else if (axiom instanceof OWLEquivalentDataPropertiesAxiom same) {
      return same.asSubDataPropertyOfAxioms();
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom inverse) {
      return inverse.asSubObjectPropertyOfAxioms();
    }
    return axiom instanceof OWLSymmetricObjectPropertyAxiom symmetric
        ? symmetric.asSubPropertyAxioms()
        : List.of();
  }

  /** The inverse of an object property; a data property stays as it is. */
  static OWLPropertyExpression inverse(OWLPropertyExpression property) {
    if (property instanceof OWLObjectPropertyExpression link) {
      return link.isNamed() ? link.getInverseProperty() : link.getNamedProperty();
    }
    return property;
  }

  /** For each property, an individual's values that one link gives, with the axioms needed. */
  Map<OWLPropertyExpression, Map<OWLObject, List<OWLAxiom>>> values(OWLObject individual) {
    Map<OWLPropertyExpression, Map<OWLObject, List<OWLAxiom>>> values = new LinkedHashMap<>();
    for (OWLAxiom axiom : about(individual)) {
      if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> link && !isDenial(link)) {
        if (link.getSubject().equals(individual)) {
          addValue(values, link.getProperty(), link.getObject(), List.of(axiom));
        }
        if (link.getObject().equals(individual)) {
          addValue(values, inverse(link.getProperty()), link.getSubject(), List.of(axiom));
        }
      }
    }
    return values;
  }

  /** Notes a value for a property, and for those above it. */
  void addValue(
      Map<OWLPropertyExpression, Map<OWLObject, List<OWLAxiom>>> values,
      OWLPropertyExpression property,
      OWLObject value,
      List<OWLAxiom> reasons) {
    superProperties(property)
        .forEach(
            (sup, path) ->
                values
                    .computeIfAbsent(sup, unused -> new LinkedHashMap<>())
                    .putIfAbsent(value, ShortestPaths.joined(reasons, path)));
  }

  static boolean isDenial(OWLAxiom axiom) {
    return axiom instanceof OWLNegativeObjectPropertyAssertionAxiom
        || axiom instanceof OWLNegativeDataPropertyAssertionAxiom;
  }
}
