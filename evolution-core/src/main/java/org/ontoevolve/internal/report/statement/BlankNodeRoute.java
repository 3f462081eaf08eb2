package org.ontoevolve.internal.report.statement;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Names a blank node by how it is reached: "the dcat:distribution of ex:budget". */
final class BlankNodeRoute {
  private static final int MAX_STEPS = 4;
  private static final int MAX_COMPARED = 50;
  private static final Comparator<Triple> NAMED_FIRST =
      Comparator.<Triple, Boolean>comparing(link -> link.getSubject().isBlank())
          .thenComparing(Triple::getSubject, NodeOrder.INSTANCE)
          .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE);

  private BlankNodeRoute() {}

  /** One with siblings, or one that nothing leads to, is told by one of its values. */
  static String of(Node node, TermDisplay names, TripleLookup triples) {
    return of(node, names, triples, new HashSet<>());
  }

  private static String of(Node node, TermDisplay names, TripleLookup triples, Set<Node> seen) {
    if (!node.isBlank()) {
      return names.term(node);
    }

    seen.add(node);
    Optional<Triple> link =
        triples.pointingAt(node).stream()
            .filter(it -> !seen.contains(it.getSubject()))
            .min(NAMED_FIRST);

    if (link.isEmpty() || seen.size() > MAX_STEPS) {
      return telling(node, List.of(), names, triples);
    }
    Node owner = link.get().getSubject();
    Node property = link.get().getPredicate();
    List<Node> siblings = triples.objects(owner, property);
    return "the %s %sof %s"
        .formatted(
            names.term(property),
            siblings.size() == 1 ? "" : telling(node, siblings, names, triples) + " ",
            of(owner, names, triples, seen));
  }

  /** The value that the fewest siblings share; of those, a name or a title before any other. */
  private static String telling(
      Node node, List<Node> siblings, TermDisplay names, TripleLookup triples) {
    List<Triple> about = triples.about(node);
    return about.stream()
        .filter(it -> !it.getObject().isBlank())
        .min(
            Comparator.<Triple>comparingLong(
                    it ->
                        siblings.stream()
                            .limit(MAX_COMPARED)
                            .filter(
                                other ->
                                    !other.equals(node)
                                        && triples
                                            .objects(other, it.getPredicate())
                                            .contains(it.getObject()))
                            .count())
                .thenComparing(
                    it ->
                        !it.getPredicate().getURI().matches("(?i).*(title|name|label|identifier)"))
                .thenComparing(it -> it.getPredicate().equals(RDF.Nodes.type))
                .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE)
                .thenComparing(Triple::getObject, NodeOrder.INSTANCE))
        .map(
            it ->
                "["
                    + names.pair(it.getPredicate(), it.getObject())
                    + (about.size() > 1 ? "; ...]" : "]"))
        .orElseGet(() -> about.isEmpty() ? "[]" : names.blank(node, triples));
  }
}
