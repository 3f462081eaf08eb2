package org.ontoevolve.internal.splice.xml;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/**
 * An element that states one triple.
 *
 * @param implied the further triples of its syntax: list cells, attributes and reification
 * @param nodes the node elements directly within it
 */
record PropertyElement(
    XmlElement xml,
    XmlScope scope,
    Form form,
    Triple triple,
    List<Triple> implied,
    List<NodeElement> nodes) {
  /** How the object is given. */
  enum Form {
    TEXT,
    XML_LITERAL,
    REFERENCE,
    NESTED,
    RESOURCE,
    COLLECTION
  }

  Stream<Triple> ownTriples() {
    return Stream.concat(Stream.of(triple), implied.stream());
  }
}
