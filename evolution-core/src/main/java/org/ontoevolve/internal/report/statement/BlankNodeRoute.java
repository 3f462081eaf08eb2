package org.ontoevolve.internal.report.statement;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Names a blank node by how it is reached: "the dcat:distribution of ex:budget". */
final class BlankNodeRoute {
  private static final int MAX_STEPS = 4;
  private static final Comparator<Triple> NAMED_FIRST =
      Comparator.<Triple, Boolean>comparing(link -> link.getSubject().isBlank())
          .thenComparing(Triple::getSubject, NodeOrder.INSTANCE)
          .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE);

  private BlankNodeRoute() {}

  /** One with siblings, or one that nothing leads to, is told by what is said of it. */
  static String of(Node node, TermDisplay names) {
    return of(node, names, new HashSet<>());
  }

  private static String of(Node node, TermDisplay names, Set<Node> seen) {
    if (!node.isBlank()) {
      return names.term(node);
    }
    TripleLookup triples = names.triples();
    seen.add(node);
    Optional<Triple> link =
        triples.pointingAt(node).stream()
            .filter(it -> !seen.contains(it.getSubject()))
            .min(NAMED_FIRST);
    String content = triples.about(node).isEmpty() ? "[]" : names.term(node);
    if (link.isEmpty() || seen.size() > MAX_STEPS) {
      return content;
    }
    Node owner = link.get().getSubject();
    Node property = link.get().getPredicate();
    boolean alone = triples.objects(owner, property).size() == 1;
    return "the %s %sof %s"
        .formatted(names.term(property), alone ? "" : content + " ", of(owner, names, seen));
  }
}
