package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.Block;

/** Finds the block beside which a new one belongs. */
final class BlockOrder {
  /** A place just before or just after a block. */
  record Neighbour(Block block, boolean before) {}

  private static final List<Comparator<String>> ORDERS =
      List.of(
          Comparator.naturalOrder(),
          String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));

  private final ChangedGraph graph;
  private final List<Block> blocks;
  private final List<Block> named;
  private final Map<Node, Integer> positions = new HashMap<>();
  private final Map<Set<Node>, Function<String, Neighbour>> sections = new HashMap<>();
  private final List<Set<Node>> types = new ArrayList<>();
  private final boolean sortedThroughout;
  private final boolean blanksComeLast;

  /** The order of the blocks of one graph that stay, of which there is at least one. */
  BlockOrder(ChangedGraph graph, List<Block> blocks) {
    this.graph = graph;
    this.blocks = blocks;
    named = blocks.stream().filter(block -> block.subject().isURI()).toList();
    IntStream.range(0, blocks.size())
        .forEach(at -> positions.putIfAbsent(blocks.get(at).subject(), at));
    // The ontology's header may come first whatever its name.
    List<Block> body = named.subList(Math.min(1, named.size()), named.size());
    sortedThroughout =
        body.size() > 2 && ORDERS.stream().anyMatch(order -> descents(body, order) == 0);
    blanksComeLast =
        named.size() < blocks.size()
            && blocks.subList(0, named.size()).stream().allMatch(block -> block.subject().isURI());
  }

  /** The place for a subject, or for a blank node that belongs to this named one. */
  Neighbour of(@Nullable Node owner, boolean blank) {
    if (owner == null || named.isEmpty() || (blank && blanksComeLast)) {
      return new Neighbour(blocks.get(blocks.size() - 1), false);
    }
    Integer own = positions.get(owner);
    if (own != null) {
      return after(blocks.get(own));
    }
    return sections.computeIfAbsent(types(graph.about(owner)), this::section).apply(owner.getURI());
  }

  private Function<String, Neighbour> section(Set<Node> wanted) {
    if (types.isEmpty()) {
      named.forEach(block -> types.add(types(graph.aboutBefore(block.subject()))));
    }
    List<Block> peers = having(wanted::equals);
    if (peers.isEmpty()) {
      peers = having(own -> !Collections.disjoint(own, wanted));
    }
    if (peers.isEmpty() && wanted.contains(OWL2.Ontology.asNode())) {
      return iri -> new Neighbour(blocks.get(0), true);
    }
    long changes =
        IntStream.range(1, types.size())
            .filter(at -> !types.get(at).equals(types.get(at - 1)))
            .count();
    boolean inSections = changes < new HashSet<>(types).size() && !peers.isEmpty();
    if (sortedThroughout && !inSections) {
      List<Block> body = having(own -> !own.contains(OWL2.Ontology.asNode()));
      return among(body.isEmpty() ? named : body);
    }
    return peers.isEmpty() ? iri -> after(named.get(named.size() - 1)) : among(peers);
  }

  private List<Block> having(Predicate<Set<Node>> test) {
    return IntStream.range(0, named.size())
        .filter(at -> test.test(types.get(at)))
        .mapToObj(named::get)
        .toList();
  }

  private Function<String, Neighbour> among(List<Block> peers) {
    Comparator<String> order =
        ORDERS.stream().min(Comparator.comparingLong(o -> descents(peers, o))).orElseThrow();
    if (descents(peers, order) * 5 > peers.size()) {
      return iri -> after(peers.get(peers.size() - 1));
    }
    NavigableMap<String, Block> sorted = new TreeMap<>(order);
    peers.forEach(block -> sorted.put(block.subject().getURI(), block));
    return iri -> {
      Map.Entry<String, Block> floor = sorted.floorEntry(iri);
      return floor == null ? new Neighbour(peers.get(0), true) : after(floor.getValue());
    };
  }

  /** After a block and those that follow it with a blank subject, such as its axioms' notes. */
  private Neighbour after(Block block) {
    int at = Collections.binarySearch(blocks, block, Comparator.comparingInt(Block::index));
    while (!blanksComeLast && at + 1 < blocks.size() && blocks.get(at + 1).subject().isBlank()) {
      at++;
    }
    return new Neighbour(blocks.get(at), false);
  }

  private static long descents(List<Block> blocks, Comparator<String> order) {
    return IntStream.range(1, blocks.size())
        .filter(
            at ->
                order.compare(
                        blocks.get(at - 1).subject().getURI(), blocks.get(at).subject().getURI())
                    > 0)
        .count();
  }

  private static Set<Node> types(List<Quad> quads) {
    return quads.stream()
        .filter(quad -> quad.getPredicate().equals(RDF.Nodes.type))
        .map(Quad::getObject)
        .collect(Collectors.toSet());
  }
}
