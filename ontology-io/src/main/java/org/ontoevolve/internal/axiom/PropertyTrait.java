package org.ontoevolve.internal.axiom;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/** What OWL calls a characteristic of a property. */
public enum PropertyTrait {
  FUNCTIONAL("Functional"),
  INVERSE_FUNCTIONAL("InverseFunctional"),
  REFLEXIVE("Reflexive"),
  IRREFLEXIVE("Irreflexive"),
  SYMMETRIC("Symmetric"),
  ASYMMETRIC("Asymmetric"),
  TRANSITIVE("Transitive");

  private static final Map<Node, PropertyTrait> BY_TYPE =
      Arrays.stream(values()).collect(Collectors.toMap(PropertyTrait::type, trait -> trait));

  private final String keyword;

  PropertyTrait(String keyword) {
    this.keyword = keyword;
  }

  /** The characteristic that a type such as owl:TransitiveProperty gives. */
  public static Optional<PropertyTrait> of(Node type) {
    return Optional.ofNullable(BY_TYPE.get(type));
  }

  /** Its word in the Manchester syntax. */
  public String keyword() {
    return keyword;
  }

  /** The class of the properties that have it. */
  public Node type() {
    return OwlTerms.owl(keyword + "Property");
  }
}
