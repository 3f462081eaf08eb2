package org.ontoevolve.internal.rdf;

import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.FactoryRDFStd;

/** Decides which node a parser gets for a blank node label, and for a blank node without one. */
public final class BlankScope extends FactoryRDFStd {
  private final Function<String, Node> labelled;
  private final Supplier<Node> anonymous;

  public BlankScope(Function<String, Node> labelled, Supplier<Node> anonymous) {
    // Both uses of the label allocator are overridden, and the default one is slow to start.
    super(null);
    this.labelled = labelled;
    this.anonymous = anonymous;
  }

  @Override
  public Node createBlankNode(String label) {
    return labelled.apply(label);
  }

  @Override
  public Node createBlankNode() {
    return anonymous.get();
  }

  @Override
  public void reset() {}
}
