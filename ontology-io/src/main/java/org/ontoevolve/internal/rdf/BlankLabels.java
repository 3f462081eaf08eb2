package org.ontoevolve.internal.rdf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Labels blank nodes by content. Blank nodes that share a quad form a component, and a label hashes
 * the component's quads and the node's canonical place in it, so nothing outside the component
 * matters. Identical components are told apart by a count.
 */
final class BlankLabels {
  private static final int[] BLANK_COLUMNS = {QuadRows.SUBJECT, QuadRows.OBJECT, QuadRows.GRAPH};

  /**
   * A component's nodes in canonical order. If its quads all lie in one graph, that graph's name is
   * in {@code graph} and not in {@code hash}, so that the labels survive a syntax without graphs.
   */
  private record Component(long hash, long graph, IntArrayList nodes) {}

  private final Document document;
  private final TermDictionary terms;
  private final long[] termHashes;
  private final int[] leaders;

  /** Each blank node's number within its component, or -1 before it has one. */
  private final int[] places;

  private BlankLabels(Document document) {
    this.document = document;
    terms = document.terms();
    termHashes = new long[terms.size()];
    leaders = new int[terms.size()];
    Arrays.setAll(leaders, id -> id);
    places = new int[terms.size()];
    Arrays.fill(places, -1);
  }

  /** The canonical node for each blank node of the document. */
  static Map<Node, Node> of(Document document) {
    for (int id = 0; id < document.terms().size(); id++) {
      if (document.terms().node(id).isBlank()) {
        return new BlankLabels(document).label();
      }
    }
    return Map.of();
  }

  private Map<Node, Node> label() {
    List<Component> components = new ArrayList<>();
    for (IntArrayList rows : rowsByComponent()) {
      components.add(component(rows));
    }
    components.sort(Comparator.comparingLong(Component::hash).thenComparingLong(Component::graph));
    Map<Node, Node> labels = new HashMap<>();
    Set<Long> taken = new HashSet<>();
    int copy = 0;
    for (int index = 0; index < components.size(); index++) {
      Component component = components.get(index);
      copy = index > 0 && components.get(index - 1).hash() == component.hash() ? copy + 1 : 0;
      for (int place = 0; place < component.nodes().size(); place++) {
        long hash = StableHashes.combine(StableHashes.combine(component.hash(), copy), place);
        while (!taken.add(hash)) {
          hash++;
        }
        labels.put(
            terms.node(component.nodes().getInt(place)),
            NodeFactory.createBlankNode("b" + StableHashes.hex(hash)));
      }
    }
    return labels;
  }

  private Collection<IntArrayList> rowsByComponent() {
    int[] someBlank = new int[document.size()];
    for (int row = 0; row < someBlank.length; row++) {
      someBlank[row] = TermDictionary.NONE;
      for (int column : BLANK_COLUMNS) {
        int id = term(row, column);
        if (isBlank(id)) {
          if (someBlank[row] != TermDictionary.NONE) {
            leaders[leader(id)] = leader(someBlank[row]);
          }
          someBlank[row] = id;
        }
      }
    }
    Map<Integer, IntArrayList> rows = new HashMap<>();
    for (int row = 0; row < someBlank.length; row++) {
      if (someBlank[row] != TermDictionary.NONE) {
        rows.computeIfAbsent(leader(someBlank[row]), leader -> new IntArrayList()).add(row);
      }
    }
    return rows.values();
  }

  private int leader(int member) {
    int id = member;
    while (leaders[id] != id) {
      leaders[id] = leaders[leaders[id]];
      id = leaders[id];
    }
    return id;
  }

  private Component component(IntArrayList rows) {
    IntArrayList nodes = new IntArrayList();
    int graph = document.graph(rows.getInt(0));
    boolean graphsMatter = isBlank(graph);
    for (int index = 0; index < rows.size(); index++) {
      graphsMatter |= document.graph(rows.getInt(index)) != graph;
      for (int column : BLANK_COLUMNS) {
        int id = term(rows.getInt(index), column);
        if (isBlank(id) && places[id] < 0) {
          places[id] = nodes.size();
          nodes.add(id);
        }
      }
    }
    IntArrayList ordered = new IntArrayList(nodes.size());
    for (int node : structure(rows, nodes.size(), graphsMatter).canonicalOrder()) {
      places[nodes.getInt(node)] = ordered.size();
      ordered.add(nodes.getInt(node));
    }
    long hash = 0;
    for (int index = 0; index < rows.size(); index++) {
      hash += rowHash(rows.getInt(index), graphsMatter, id -> places[id]);
    }
    return new Component(hash, graphsMatter ? 0 : termHash(graph), ordered);
  }

  private BlankGraph structure(IntArrayList rows, int nodeCount, boolean graphsMatter) {
    BlankGraph structure = new BlankGraph(nodeCount);
    for (int index = 0; index < rows.size(); index++) {
      int row = rows.getInt(index);
      for (int column : BLANK_COLUMNS) {
        int from = term(row, column);
        if (!isBlank(from)) {
          continue;
        }
        structure.colour(places[from], rowHash(row, graphsMatter, id -> id == from ? 1 : 0));
        for (int otherColumn : BLANK_COLUMNS) {
          int to = term(row, otherColumn);
          if (to != from && isBlank(to)) {
            structure.link(
                places[from],
                places[to],
                rowHash(row, graphsMatter, id -> id == from ? 1 : id == to ? 2 : 0));
          }
        }
      }
    }
    return structure;
  }

  private long rowHash(int row, boolean graphsMatter, IntUnaryOperator blankRole) {
    long hash = 0;
    for (int column = 0; column < (graphsMatter ? QuadRows.WIDTH : QuadRows.GRAPH); column++) {
      int id = term(row, column);
      hash = StableHashes.combine(hash, isBlank(id) ? blankRole.applyAsInt(id) : termHash(id));
    }
    return hash;
  }

  private long termHash(int id) {
    if (termHashes[id] == 0) {
      termHashes[id] = StableHashes.of(NTriples.term(terms.node(id)));
    }
    return termHashes[id];
  }

  private int term(int row, int column) {
    return switch (column) {
      case QuadRows.SUBJECT -> document.subject(row);
      case QuadRows.PREDICATE -> document.predicate(row);
      case QuadRows.OBJECT -> document.object(row);
      default -> document.graph(row);
    };
  }

  private boolean isBlank(int id) {
    return terms.node(id).isBlank();
  }
}
