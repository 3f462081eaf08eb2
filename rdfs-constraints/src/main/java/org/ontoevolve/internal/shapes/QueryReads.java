package org.ontoevolve.internal.shapes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * The triple patterns that SPARQL constraints have read, and for which shape and node. A query
 * whose patterns match no changed triple has the same solutions. Nothing is forgotten, so this
 * serves every graph that was validated since it was made.
 */
final class QueryReads {
  /** Past this many in one query, only the predicates are kept. */
  private static final int MAX_PATTERNS = 64;

  private final Map<Triple, Set<ShapeAtNode>> readers = new HashMap<>();

  /** A graph that notes what is read from it. */
  Graph recording(Graph data, ShapeAtNode reader) {
    return new GraphBase() {
      private int count;

      @Override
      protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Triple kept =
            count++ < MAX_PATTERNS
                ? Triple.create(
                    term(pattern.getSubject()),
                    term(pattern.getPredicate()),
                    term(pattern.getObject()))
                : Triple.create(Node.ANY, term(pattern.getPredicate()), Node.ANY);
        count = Math.min(count, MAX_PATTERNS);
        readers.computeIfAbsent(kept, unused -> new HashSet<>(2)).add(reader);
        return data.find(pattern);
      }
    };
  }

  private static Node term(Node node) {
    return node.isConcrete() ? node : Node.ANY;
  }

  /** Who has read a pattern that one of some triples matches. */
  Set<ShapeAtNode> readersOf(List<Triple> triples) {
    if (readers.isEmpty()) {
      return Set.of();
    }
    Set<Triple> patterns = new HashSet<>();
    for (Triple triple : triples) {
      for (int open = 0; open < 8; open++) {
        patterns.add(
            Triple.create(
                (open & 1) == 0 ? triple.getSubject() : Node.ANY,
                (open & 2) == 0 ? triple.getPredicate() : Node.ANY,
                (open & 4) == 0 ? triple.getObject() : Node.ANY));
      }
    }
    Set<ShapeAtNode> found = new HashSet<>();
    patterns.forEach(pattern -> found.addAll(readers.getOrDefault(pattern, Set.of())));
    return found;
  }
}
