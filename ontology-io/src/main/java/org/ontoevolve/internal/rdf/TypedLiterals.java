package org.ontoevolve.internal.rdf;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Makes a typed literal of any text, so that the same text and type always give equal nodes. */
public final class TypedLiterals {
  private static final Map<String, RDFDatatype> OPAQUE = new ConcurrentHashMap<>();

  private TypedLiterals() {}

  public static Node of(String text, String datatype) {
    try {
      return NodeFactory.createLiteralDT(text, NodeFactory.getType(datatype));
    } catch (NumberFormatException e) {
      // Jena overflows on some valid values, such as a time with many decimals. Only the text
      // counts.
      return NodeFactory.createLiteralDT(text, OPAQUE.computeIfAbsent(datatype, BaseDatatype::new));
    }
  }
}
