package org.ontoevolve.internal.rdf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** Labels the blank nodes of an edited document so that it differs least from the one once read. */
public final class BlankAlignment {
  private BlankAlignment() {}

  /**
   * The edited document, relabelled. A structure that the first has too gets the labels that it has
   * there, even if it went and came back. One that was edited within keeps its own.
   *
   * @param read a document with canonical labels
   */
  public static Document onto(Document read, Document edited) {
    Map<Node, Node> canonical = BlankLabels.of(edited);
    Set<Node> matched = new HashSet<>(canonical.values());
    matched.removeIf(label -> !read.mentions(label));
    Map<Node, Node> labels = new HashMap<>();
    canonical.forEach(
        (own, label) -> {
          if (!own.equals(label) && (matched.contains(label) || matched.contains(own))) {
            labels.put(own, label);
          }
        });
    if (labels.isEmpty()) {
      return edited;
    }
    Set<Node> given = new HashSet<>(labels.values());
    if (canonical.keySet().stream()
        .anyMatch(own -> !labels.containsKey(own) && given.contains(own))) {
      return edited.canonical();
    }
    UnaryOperator<Node> label = node -> labels.getOrDefault(node, node);
    return Document.of(
        IntStream.range(0, edited.size())
            .mapToObj(edited::quad)
            .map(
                quad ->
                    Quad.create(
                        label.apply(quad.getGraph()),
                        label.apply(quad.getSubject()),
                        quad.getPredicate(),
                        label.apply(quad.getObject())))
            .toList(),
        edited.prefixes());
  }
}
