package org.ontoevolve.internal.splice.xml;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * An element that describes a subject. A property with parseType Resource is one too.
 *
 * @param type the triple that the element's name states
 */
record NodeElement(
    XmlElement xml,
    XmlScope scope,
    Node subject,
    @Nullable Triple type,
    Map<XmlElement.Attribute, Triple> attributes,
    List<PropertyElement> properties) {
  /** The triples that the start tag states. */
  Stream<Triple> tagTriples() {
    return Stream.concat(Stream.ofNullable(type), attributes.values().stream());
  }

  /** This element and the node elements within it. */
  Stream<NodeElement> withNested() {
    return Stream.concat(
        Stream.of(this),
        properties.stream()
            .flatMap(property -> property.nodes().stream())
            .flatMap(NodeElement::withNested));
  }

  /** Every triple stated in this element, at any depth. */
  Stream<Triple> triples() {
    return withNested()
        .flatMap(
            node ->
                Stream.concat(
                    node.tagTriples(),
                    node.properties.stream().flatMap(PropertyElement::ownTriples)));
  }

  boolean isBare() {
    return attributes.isEmpty() && properties.isEmpty();
  }
}
