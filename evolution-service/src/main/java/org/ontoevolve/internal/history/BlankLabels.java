package org.ontoevolve.internal.history;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.operation.MergeDocuments;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Lets the blank nodes of a branch keep their labels in a merge, since clients name them by those.
 * A merge lengthens a label of theirs that ours has too, even if it replaces all that ours says of
 * it. That is so whenever a branch has edited an axiom in place.
 */
final class BlankLabels {
  private BlankLabels() {}

  /** The merged document, with each of their labels put back that it has no other use for. */
  static Document restored(MergeOutcome outcome) {
    Document merged = outcome.document();
    UnaryOperator<Node> restore = node -> original(node, outcome.documents(), merged);
    List<Quad> added = outcome.patch().added();
    List<Quad> renamed =
        added.stream()
            .map(
                quad ->
                    Quad.create(
                        quad.getGraph(),
                        restore.apply(quad.getSubject()),
                        quad.getPredicate(),
                        restore.apply(quad.getObject())))
            .toList();
    return renamed.equals(added)
        ? merged
        : merged.apply(new Patch(added, List.of())).apply(new Patch(List.of(), renamed));
  }

  private static Node original(Node node, MergeDocuments sides, Document merged) {
    if (!node.isBlank() || sides.ours().mentions(node) || sides.theirs().mentions(node)) {
      return node;
    }
    String label = node.getBlankNodeLabel();
    for (int end = label.length() - 1; end > 0; end--) {
      Node shorter = NodeFactory.createBlankNode(label.substring(0, end));
      if (sides.theirs().mentions(shorter)) {
        return merged.mentions(shorter) ? node : shorter;
      }
    }
    return node;
  }
}
