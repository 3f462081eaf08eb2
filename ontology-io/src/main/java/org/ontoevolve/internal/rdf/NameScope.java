package org.ontoevolve.internal.rdf;

import java.util.SortedMap;
import org.apache.jena.graph.Node;

/** What the text of a change is read against: the names that a knowledge base has. */
public interface NameScope {
  SortedMap<String, String> prefixes();

  /** Whether any quad has the term. */
  boolean mentions(Node term);

  /** The blank node that a change means by a label. */
  Node blank(String label);
}
