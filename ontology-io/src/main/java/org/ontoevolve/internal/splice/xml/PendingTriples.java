package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.axiom.TripleLookup;

/** The triples that still have to be written, and the labels of blank nodes that need one. */
final class PendingTriples {
  private final XmlOutline outline;
  private final TripleLookup after;
  private final Map<Node, Set<Triple>> bySubject = new LinkedHashMap<>();
  private final Map<Node, String> labels = new HashMap<>();
  private final Set<Node> placed = new HashSet<>();
  private int lastLabel;

  PendingTriples(XmlOutline outline, TripleLookup after) {
    this.outline = outline;
    this.after = after;
  }

  TripleLookup after() {
    return after;
  }

  void add(Triple triple) {
    bySubject.computeIfAbsent(triple.getSubject(), unused -> new LinkedHashSet<>()).add(triple);
  }

  List<Node> subjects() {
    return List.copyOf(bySubject.keySet());
  }

  boolean has(Node subject) {
    return bySubject.containsKey(subject);
  }

  /** A subject's triples, which the caller has to write. */
  List<Triple> take(Node subject) {
    List<Triple> triples =
        new ArrayList<>(Objects.requireNonNullElse(bySubject.remove(subject), Set.of()));
    triples.sort(
        Comparator.comparing((Triple triple) -> triple.getPredicate().getURI())
            .thenComparing(triple -> sortKey(triple.getObject())));
    return triples;
  }

  /** Orders values as ontology editors do: terms, then expressions, then texts. */
  static String sortKey(Node value) {
    if (value.isLiteral()) {
      return "3" + value.getLiteralLexicalForm();
    }
    return value.isURI() ? "1" + value.getURI() : "2";
  }

  /** Notes that a blank node has an element, so that all else must refer to it by a label. */
  void place(Node blank) {
    placed.add(blank);
  }

  boolean canNest(Node node) {
    return node.isBlank() && !placed.contains(node) && after.pointingAt(node).size() == 1;
  }

  /** The cells of a list that can be written as a collection. */
  Optional<List<Node>> cells(Node head) {
    Set<Node> cells = new LinkedHashSet<>();
    for (Node cell = head; !cell.equals(RDF.Nodes.nil); ) {
      Optional<Node> rest = cell.isBlank() ? after.object(cell, RDF.Nodes.rest) : Optional.empty();
      if (rest.isEmpty()
          || !canNest(cell)
          || after.about(cell).size() != 2
          || after.object(cell, RDF.Nodes.first).filter(member -> !member.isLiteral()).isEmpty()
          || !cells.add(cell)) {
        return Optional.empty();
      }
      cell = rest.get();
    }
    return cells.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(cells));
  }

  Node member(Node cell) {
    return after.object(cell, RDF.Nodes.first).orElseThrow();
  }

  void keepLabel(Node blank, String label) {
    labels.put(blank, label);
  }

  String label(Node blank) {
    place(blank);
    return labels.computeIfAbsent(blank, unused -> freeLabel());
  }

  private String freeLabel() {
    do {
      lastLabel++;
    } while (!outline.labelling("genid" + lastLabel).isEmpty());
    return "genid" + lastLabel;
  }
}
