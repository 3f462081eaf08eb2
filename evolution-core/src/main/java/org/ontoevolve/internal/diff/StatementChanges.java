package org.ontoevolve.internal.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;

/**
 * How the statements of two documents differ. Each statement has the blank labels of its own
 * document, and each map is in the order of its keys.
 *
 * @param deleted the statements that only the earlier document makes
 * @param added those that only the later one makes
 * @param reannotated those that both make, with other annotations
 * @param earlierNodes for an individual without a name in the later document, the node that it has
 *     in the earlier one. One that is left out is new, or has the same label in both.
 */
public record StatementChanges(
    SortedMap<StatementKey, KeyedStatement> deleted,
    SortedMap<StatementKey, KeyedStatement> added,
    SortedMap<StatementKey, Reannotation> reannotated,
    Map<Node, Node> earlierNodes) {

  /** A statement that stayed, as each document writes it. */
  public record Reannotation(KeyedStatement before, KeyedStatement after) {
    /** The annotations that went. This and {@link #added} are empty if they were only regrouped. */
    public List<OwlStatement.AxiomAnnotation> deleted() {
      return onlyOn(before, after);
    }

    public List<OwlStatement.AxiomAnnotation> added() {
      return onlyOn(after, before);
    }

    private static List<OwlStatement.AxiomAnnotation> onlyOn(
        KeyedStatement one, KeyedStatement other) {
      SortedMap<String, OwlStatement.AxiomAnnotation> annotations = one.annotations();
      annotations.keySet().removeAll(other.annotations().keySet());
      return List.copyOf(annotations.values());
    }
  }

  /**
   * Compares two documents. If they are {@link Document#canonical() canonical}, as those that were
   * read are, that takes one pass over each and then only looks at what differs.
   */
  public static StatementChanges between(Document before, Document after) {
    Patch patch = DocumentDiff.patch(before, after);
    TripleLookup from = TripleLookup.of(before);
    TripleLookup to = TripleLookup.of(after);
    BlankMatching matching = new BlankMatching(from, to, patch);
    Map<Node, List<Triple>> earlierGraphs = graphs(before);
    Map<Node, List<Triple>> laterGraphs = graphs(after);
    StatementChanges changes =
        new StatementChanges(
            new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), matching.earlierNodes());
    Map<Node, List<Triple>> touched = new HashMap<>();
    Stream.of(
            patch.deleted().stream(),
            patch.added().stream(),
            mentioning(before, matching.changed()),
            mentioning(after, matching.changed()))
        .flatMap(quads -> quads)
        .forEach(
            quad ->
                touched
                    .computeIfAbsent(quad.getGraph(), unused -> new ArrayList<>())
                    .add(quad.asTriple()));
    touched.forEach(
        (graph, triples) -> {
          ComparedGraph earlier =
              new ComparedGraph(before, graph, lookup(graph, earlierGraphs, from), NTriples::term);
          ComparedGraph later =
              new ComparedGraph(
                  after, graph, lookup(graph, laterGraphs, to), matching::nameOfLater);
          triples.forEach(earlier::touch);
          triples.forEach(later::touch);
          changes.compare(earlier.statements(later), later.statements(earlier));
        });
    return changes;
  }

  public boolean isEmpty() {
    return deleted.isEmpty() && added.isEmpty() && reannotated.isEmpty();
  }

  private void compare(
      Map<StatementKey, KeyedStatement> earlier, Map<StatementKey, KeyedStatement> later) {
    earlier.forEach(
        (key, old) -> {
          KeyedStatement now = later.remove(key);
          if (now == null) {
            deleted.put(key, old);
          } else if (!old.isAnnotatedLike(now)) {
            reannotated.put(key, new Reannotation(old, now));
          }
        });
    added.putAll(later);
  }

  private static Stream<Quad> mentioning(Document document, Set<Node> nodes) {
    return IntStream.range(0, nodes.isEmpty() ? 0 : document.size())
        .mapToObj(document::quad)
        .filter(quad -> nodes.contains(quad.getSubject()) || nodes.contains(quad.getObject()));
  }

  /** The triples of each graph, or nothing if there is only the default graph. */
  private static Map<Node, List<Triple>> graphs(Document document) {
    return IntStream.range(0, document.hasNamedGraphs() ? document.size() : 0)
        .mapToObj(document::quad)
        .collect(
            Collectors.groupingBy(
                Quad::getGraph, Collectors.mapping(Quad::asTriple, Collectors.toList())));
  }

  private static TripleLookup lookup(Node graph, Map<Node, List<Triple>> graphs, TripleLookup all) {
    return graphs.isEmpty() && Quad.isDefaultGraph(graph)
        ? all
        : TripleLookup.of(graphs.getOrDefault(graph, List.of()));
  }
}
