package org.ontoevolve.internal.diff;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlStatement;

/**
 * A statement as one graph of one document writes it, with that document's blank labels.
 *
 * @param copies each time that it is written: nearly always once
 * @param reifications the nodes that annotate any of the copies. OWL reads each as an axiom of its
 *     own, and OBO writes each as a line.
 */
public record KeyedStatement(
    StatementKey key, Node graph, List<OwlStatement> copies, List<Reification> reifications) {

  /**
   * One node that annotates a statement.
   *
   * @param annotations each under a text that is equal for the same annotation in any document, and
   *     covers the annotations on it
   */
  public record Reification(
      Node node, SortedMap<String, OwlStatement.AxiomAnnotation> annotations) {}

  /** The first copy. */
  public OwlStatement statement() {
    return copies.get(0);
  }

  /** The annotations of all reifications together, by their keys. */
  public SortedMap<String, OwlStatement.AxiomAnnotation> annotations() {
    SortedMap<String, OwlStatement.AxiomAnnotation> all = new TreeMap<>();
    reifications.forEach(reification -> all.putAll(reification.annotations()));
    return all;
  }

  /** Whether another has the same annotations, divided among reifications in the same way. */
  public boolean isAnnotatedLike(KeyedStatement other) {
    return annotationKeys().equals(other.annotationKeys());
  }

  private Set<Set<String>> annotationKeys() {
    return reifications.stream()
        .map(reification -> Set.copyOf(reification.annotations().keySet()))
        .collect(Collectors.toSet());
  }

  /** The quads of all copies and annotations. Another statement may share some of them. */
  public List<Quad> quads() {
    return copies.stream()
        .flatMap(copy -> copy.triples().stream())
        .distinct()
        .map(triple -> Quad.create(graph, triple))
        .toList();
  }
}
