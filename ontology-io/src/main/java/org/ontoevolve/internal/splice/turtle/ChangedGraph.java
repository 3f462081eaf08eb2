package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.splice.FileChange;

/** What a file holds before and after a change, looked up by subject and by blank node. */
final class ChangedGraph {
  /** A subject within one graph. */
  record Subject(Node graph, Node node) {
    static Subject of(Quad quad) {
      return new Subject(quad.getGraph(), quad.getSubject());
    }
  }

  private final Document before;
  private final Set<Quad> deleted;
  private final Map<Node, List<Quad>> addedAbout = new HashMap<>();
  private final Map<Node, List<Quad>> addedUses = new HashMap<>();
  private final Map<Node, List<Integer>> usingRows = new HashMap<>();
  private final Map<Node, String> labels = new HashMap<>();
  private final Set<Node> outsideCycles = new HashSet<>();
  private boolean indexed;

  ChangedGraph(FileChange change) {
    before = change.before();
    deleted = new HashSet<>(change.patch().deleted());
    for (Quad quad : change.patch().added()) {
      addedAbout.computeIfAbsent(quad.getSubject(), key -> new ArrayList<>()).add(quad);
      for (Node used : List.of(quad.getObject(), quad.getGraph())) {
        if (used.isBlank()) {
          addedUses.computeIfAbsent(used, key -> new ArrayList<>()).add(quad);
        }
      }
    }
  }

  List<Quad> aboutBefore(Node subject) {
    int id = before.terms().find(subject);
    return IntStream.range(before.firstRow(id), before.endRow(id)).mapToObj(before::quad).toList();
  }

  /** The quads that had this blank node as their object or graph. */
  List<Quad> usesBefore(Node blank) {
    for (int row = 0; !indexed && row < before.size(); row++) {
      index(before.object(row), row);
      index(before.graph(row), row);
    }
    indexed = true;
    return usingRows.getOrDefault(blank, List.of()).stream().map(before::quad).toList();
  }

  private void index(int term, int row) {
    Node node = before.terms().node(term);
    if (node.isBlank()) {
      usingRows.computeIfAbsent(node, key -> new ArrayList<>(1)).add(row);
    }
  }

  List<Quad> about(Node subject) {
    return after(aboutBefore(subject), addedAbout.get(subject));
  }

  List<Quad> uses(Node blank) {
    return after(before.mentions(blank) ? usesBefore(blank) : List.of(), addedUses.get(blank));
  }

  private List<Quad> after(List<Quad> old, @Nullable List<Quad> added) {
    return Stream.concat(
            old.stream().filter(quad -> !deleted.contains(quad)),
            added == null ? Stream.<Quad>empty() : added.stream())
        .toList();
  }

  /** The objects of each predicate afterwards, in a map that the caller may use up. */
  Map<Node, Set<Node>> properties(Subject subject) {
    Map<Node, Set<Node>> properties = new LinkedHashMap<>();
    about(subject.node()).stream()
        .filter(quad -> quad.getGraph().equals(subject.graph()))
        .sorted(NodeOrder.QUADS)
        .forEach(
            quad ->
                properties
                    .computeIfAbsent(quad.getPredicate(), key -> new LinkedHashSet<>())
                    .add(quad.getObject()));
    return properties;
  }

  /** The label that each blank node has in the text. Such a node is never put in brackets. */
  Map<Node, String> labels() {
    return labels;
  }

  /** Whether a node can be written in brackets at the one place that uses it. */
  boolean isNested(Node node) {
    Set<Node> path = new HashSet<>();
    Node at = node;
    while (!outsideCycles.contains(at) && path.add(at)) {
      Quad holder = holder(at);
      if (holder == null) {
        outsideCycles.addAll(path);
      } else {
        at = holder.getSubject();
      }
    }
    if (outsideCycles.contains(at)) {
      outsideCycles.addAll(path);
    } else if (at.equals(node)) {
      return false;
    }
    return holder(node) != null;
  }

  private @Nullable Quad holder(Node node) {
    if (!node.isBlank() || labels.containsKey(node)) {
      return null;
    }
    List<Quad> uses = uses(node);
    if (uses.size() != 1 || !uses.get(0).getObject().equals(node)) {
      return null;
    }
    Node graph = uses.get(0).getGraph();
    return about(node).stream().allMatch(quad -> quad.getGraph().equals(graph))
        ? uses.get(0)
        : null;
  }

  /** Whether a node can be the subject of a block without having a label. */
  boolean isAnonymousRoot(Node node) {
    return node.isBlank()
        && !labels.containsKey(node)
        && uses(node).isEmpty()
        && about(node).stream().map(Quad::getGraph).distinct().count() == 1;
  }

  /** The members, if the node heads a list that round brackets can hold, or else nothing. */
  List<Node> members(Node head) {
    List<Node> members = new ArrayList<>();
    Node cell = head;
    while (!cell.equals(RDF.Nodes.nil)) {
      List<Quad> quads = about(cell);
      Node first = object(quads, RDF.Nodes.first);
      Node rest = object(quads, RDF.Nodes.rest);
      if (quads.size() != 2 || first == null || rest == null || !isNested(cell)) {
        return List.of();
      }
      members.add(first);
      cell = rest;
    }
    return members;
  }

  static @Nullable Node object(List<Quad> quads, Node predicate) {
    return quads.stream()
        .filter(quad -> quad.getPredicate().equals(predicate))
        .map(Quad::getObject)
        .findFirst()
        .orElse(null);
  }

  /** The IRIs and literals within a blank node, before or after, by which to tell its like. */
  Set<Node> leaves(Node blank, boolean afterwards) {
    Set<Node> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(blank));
    while (!open.isEmpty()) {
      for (Quad quad : afterwards ? about(open.pop()) : aboutBefore(open.pop())) {
        if (seen.add(quad.getObject()) && quad.getObject().isBlank()) {
          open.push(quad.getObject());
        }
      }
    }
    seen.removeIf(Node::isBlank);
    return seen;
  }
}
