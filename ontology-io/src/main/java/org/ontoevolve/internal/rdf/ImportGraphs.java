package org.ontoevolve.internal.rdf;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Names the graphs in which imported files lie beside a knowledge base's own quads. So a triple
 * that both state has two rows, and any row tells whether it may be edited.
 */
public final class ImportGraphs {
  private static final String START = "urn:ontoevolve:import:";

  private ImportGraphs() {}

  public static Node graphOf(String file) {
    return NodeFactory.createURI(START + file);
  }

  public static boolean isImport(Node graph) {
    return graph.isURI() && graph.getURI().startsWith(START);
  }

  /** The name of the file that an import's graph holds. */
  public static String fileOf(Node graph) {
    return graph.getURI().substring(START.length());
  }
}
