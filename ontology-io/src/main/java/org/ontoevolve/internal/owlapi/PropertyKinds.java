package org.ontoevolve.internal.owlapi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.DataRange;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.EntityKinds.PropertyKind;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.axiom.TripleLookup;

/** Tells the kind of a property from its declaration, or else from its use and its relatives. */
final class PropertyKinds {
  private final TripleLookup triples;
  private final EntityKinds declared;
  private final AxiomDecoder decoder;
  private final Map<Node, PropertyKind> known = new HashMap<>();

  PropertyKinds(TripleLookup triples) {
    this.triples = triples;
    this.declared = new EntityKinds(triples);
    this.decoder = new AxiomDecoder(triples);
  }

  PropertyKind of(PropertyExpression property) {
    return property instanceof PropertyExpression.NamedProperty named
        ? of(named.iri())
        : PropertyKind.OBJECT;
  }

  PropertyKind of(Node property) {
    PropertyKind kind = known.get(property);
    if (kind != null) {
      return kind;
    }
    kind = PropertyKind.UNDECLARED;
    Set<Node> seen = new HashSet<>(Set.of(property));
    List<Node> undeclared = new ArrayList<>();
    for (Deque<Node> pending = new ArrayDeque<>(seen);
        kind == PropertyKind.UNDECLARED && !pending.isEmpty(); ) {
      Node next = pending.remove();
      kind = next.isBlank() ? PropertyKind.OBJECT : declared.ofProperty(next);
      if (kind == PropertyKind.UNDECLARED) {
        undeclared.add(next);
        kind =
            byUse(
                next,
                relative -> {
                  if (seen.add(relative)) {
                    pending.add(relative);
                  }
                });
      }
    }
    for (Node each : undeclared) {
      known.putIfAbsent(each, kind);
    }
    known.put(property, kind);
    return kind;
  }

  private PropertyKind byUse(Node property, Consumer<Node> relatives) {
    for (Triple use :
        Stream.concat(triples.about(property).stream(), triples.pointingAt(property).stream())
            .toList()) {
      Node other = use.getSubject().equals(property) ? use.getObject() : use.getSubject();
      switch (OwlTerms.builtInName(use.getPredicate())) {
        case "owl:inverseOf", "owl:propertyChainAxiom" -> {
          return PropertyKind.OBJECT;
        }
        case "rdf:type" -> {
          if (PropertyTrait.of(other)
              .filter(trait -> trait != PropertyTrait.FUNCTIONAL)
              .isPresent()) {
            return PropertyKind.OBJECT;
          }
        }
        case "rdfs:range" -> {
          return byValue(other);
        }
        case "owl:onProperty" -> {
          Optional<Node> value =
              Stream.of("someValuesFrom", "allValuesFrom", "hasValue", "onClass", "onDataRange")
                  .flatMap(name -> triples.object(other, OwlTerms.owl(name)).stream())
                  .findFirst();
          if (value.isPresent()) {
            return byValue(value.get());
          }
        }
        case "rdfs:subPropertyOf", "owl:equivalentProperty", "owl:propertyDisjointWith" ->
            relatives.accept(other);
        default -> {}
      }
    }
    return PropertyKind.UNDECLARED;
  }

  private PropertyKind byValue(Node value) {
    return value.isLiteral() || decoder.expression(value) instanceof DataRange
        ? PropertyKind.DATA
        : PropertyKind.OBJECT;
  }
}
