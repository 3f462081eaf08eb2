package org.ontoevolve.internal.splice.turtle;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.Block;

/** The parts of a parsed block, each with its place in the text. */
final class TurtleTree {
  private TurtleTree() {}

  /** A subject, an object or a member of a list. */
  sealed interface Value {
    Node node();

    TextSpan span();
  }

  /** An IRI, a literal, a labelled blank node or an empty list. */
  record Term(Node node, TextSpan span) implements Value {}

  /** A blank node in square brackets. */
  record Brackets(Node node, TextSpan span, PropertyList properties) implements Value {}

  /** A list in round brackets, with a cell for each member. The node is its first cell. */
  record Members(Node node, TextSpan span, List<Node> cells, List<Value> values) implements Value {}

  /** A predicate and its objects. It ends after its semicolons, if it has any. */
  record Entry(Term predicate, List<Value> objects, int end) {
    int start() {
      return predicate.span().start();
    }

    int objectsEnd() {
      return objects.get(objects.size() - 1).span().end();
    }

    boolean hasSemicolon() {
      return end > objectsEnd();
    }
  }

  /** All between a subject and its dot, or between square brackets. */
  record PropertyList(TextSpan span, List<Entry> entries) {}

  /** A parsed block, with the quads that it states. */
  record Statement(
      Block block, Node graph, Value subject, PropertyList properties, List<Quad> quads) {
    /** The lists that speak of the subject: two, if it stands in square brackets. */
    List<PropertyList> lists() {
      return subject instanceof Brackets brackets
          ? List.of(brackets.properties(), properties)
          : List.of(properties);
    }
  }
}
