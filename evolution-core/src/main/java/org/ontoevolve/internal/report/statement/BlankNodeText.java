package org.ontoevolve.internal.report.statement;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NTriples;

/**
 * Spells blank nodes out as in Turtle, so that no label of one is shown. One instance writes one
 * line: it spells each node once, which keeps a cycle finite.
 */
final class BlankNodeText {
  private static final int MAX_DEPTH = 30;

  private final TripleLookup triples;
  private final Function<Node, String> names;
  private final Function<Node, Optional<String>> expressions;
  private final Set<Node> spelled = new HashSet<>();

  /**
   * A writer of one line.
   *
   * @param names the text of an IRI or a literal
   * @param expressions the text of a blank node that has a better one than its triples
   */
  BlankNodeText(
      TripleLookup triples,
      Function<Node, String> names,
      Function<Node, Optional<String>> expressions) {
    this.triples = triples;
    this.names = names;
    this.expressions = expressions;
  }

  /** A writer that leaves nothing out, so that equal texts mean equal structures. */
  static BlankNodeText exact(TripleLookup triples) {
    return new BlankNodeText(triples, NTriples::term, node -> Optional.empty());
  }

  /** The blank nodes whose triples the line has told so far. */
  Set<Node> spelled() {
    return spelled;
  }

  String term(Node node) {
    return term(node, 0);
  }

  /** A predicate with its object. */
  String pair(Node predicate, Node object) {
    return pair(predicate, object, 0);
  }

  private String pair(Node predicate, Node object, int depth) {
    return (predicate.equals(BuiltInTerms.TYPE) ? "a" : names.apply(predicate))
        + " "
        + term(object, depth);
  }

  private String term(Node node, int depth) {
    if (!node.isBlank()) {
      return names.apply(node);
    }
    List<Triple> about = triples.about(node);
    if (depth > 0 && !spelled.contains(node) && isSharedIndividual(node)) {
      return Stream.concat(
              about.stream()
                  .filter(triple -> !triple.getObject().isBlank())
                  .map(triple -> pair(triple.getPredicate(), triple.getObject(), depth))
                  .sorted(),
              Stream.of("..."))
          .collect(Collectors.joining("; ", "[", "]"));
    }
    if (!about.isEmpty() && (depth > MAX_DEPTH || !spelled.add(node))) {
      return "[...]";
    }
    return triples
        .list(node)
        .map(
            members ->
                members.stream()
                    .map(member -> term(member, depth + 1))
                    .collect(Collectors.joining(", ", "(", ")")))
        .or(() -> expressions.apply(node))
        .orElseGet(
            () ->
                about.stream()
                    .map(triple -> pair(triple.getPredicate(), triple.getObject(), depth + 1))
                    .sorted()
                    .collect(Collectors.joining("; ", "[", "]")));
  }

  /** Such a node is only hinted at within another, or each line would hold a whole network. */
  private boolean isSharedIndividual(Node node) {
    return triples.pointingAt(node).size() > 1 && !new BlankStructures(triples).isStructure(node);
  }
}
