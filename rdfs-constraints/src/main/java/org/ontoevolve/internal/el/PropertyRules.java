package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLReflexiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;

/** How links of some properties give links of others, by the axioms that ELK uses for that. */
final class PropertyRules {
  private final Map<Node, List<Node>> above = new HashMap<>();
  private final Map<Node, List<Node>> below = new HashMap<>();
  private final Map<Node, List<Node>> fed = new HashMap<>();
  private final Map<Node, List<List<Node>>> chains = new HashMap<>();
  private final Set<Node> transitive = new HashSet<>();
  private final Set<Node> reflexive = new HashSet<>();
  private final Map<Node, Set<Node>> superProperties = new HashMap<>();

  PropertyRules(Collection<OWLAxiom> axioms) {
    axioms.forEach(this::add);
  }

  static boolean isRule(OWLAxiom axiom) {
    return axiom instanceof OWLSubObjectPropertyOfAxiom
        || axiom instanceof OWLEquivalentObjectPropertiesAxiom
        || axiom instanceof OWLSubPropertyChainOfAxiom
        || axiom instanceof OWLTransitiveObjectPropertyAxiom
        || axiom instanceof OWLReflexiveObjectPropertyAxiom;
  }

  Set<Node> atOrAbove(Node property) {
    return superProperties.computeIfAbsent(property, start -> reach(start, above));
  }

  Set<Node> atOrBelow(Node property) {
    return reach(property, below);
  }

  /** The properties to whose links those of this one can contribute, also as part of a chain. */
  Set<Node> fedBy(Node property) {
    return reach(property, fed);
  }

  /** The chains that are written to imply a property. */
  List<List<Node>> chainsOf(Node property) {
    return chains.getOrDefault(property, List.of());
  }

  boolean isTransitive(Node property) {
    return transitive.contains(property);
  }

  boolean isReflexive(Node property) {
    return atOrBelow(property).stream().anyMatch(reflexive::contains);
  }

  private void add(OWLAxiom axiom) {
    if (axiom instanceof OWLEquivalentObjectPropertiesAxiom same) {
      same.asSubObjectPropertyOfAxioms().forEach(this::add);
    } else if (axiom instanceof OWLSubObjectPropertyOfAxiom inclusion) {
      addChain(List.of(inclusion.getSubProperty()), inclusion.getSuperProperty());
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom chain) {
      addChain(chain.getPropertyChain(), chain.getSuperProperty());
    } else if (axiom instanceof OWLTransitiveObjectPropertyAxiom it) {
      addChain(List.of(it.getProperty(), it.getProperty()), it.getProperty());
    } else if (axiom instanceof OWLReflexiveObjectPropertyAxiom it && it.getProperty().isNamed()) {
      reflexive.add(node(it.getProperty()));
    }
  }

  /** ELK passes over an axiom with an inverse. */
  private void addChain(List<OWLObjectPropertyExpression> steps, OWLObjectPropertyExpression sup) {
    if (!sup.isNamed() || !steps.stream().allMatch(OWLObjectPropertyExpression::isNamed)) {
      return;
    }
    Node implied = node(sup);
    List<Node> chain = steps.stream().map(PropertyRules::node).toList();
    chain.forEach(step -> put(fed, step, implied));
    if (chain.size() == 1) {
      put(above, chain.get(0), implied);
      put(below, implied, chain.get(0));
    } else if (chain.equals(List.of(implied, implied))) {
      transitive.add(implied);
    } else {
      put(chains, implied, chain);
    }
  }

  private static <V> void put(Map<Node, List<V>> index, Node key, V value) {
    index.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  private static Set<Node> reach(Node start, Map<Node, List<Node>> step) {
    return ElTerms.reach(List.of(start), each -> step.getOrDefault(each, List.of()));
  }

  private static Node node(OWLObjectPropertyExpression property) {
    return ElTerms.node(property.getNamedProperty());
  }
}
