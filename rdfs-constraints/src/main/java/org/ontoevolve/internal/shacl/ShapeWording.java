package org.ontoevolve.internal.shacl;

import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.shacl.ShapesGraph.Parameter;

/** Says in a sentence what a constraint of a shape asks for. */
final class ShapeWording {
  private static final int MEMBERS_SHOWN = 8;

  private final ShapesGraph shapes;

  ShapeWording(ShapesGraph shapes) {
    this.shapes = shapes;
  }

  /** The shape's own message, in English if there is a choice, or else a sentence of ours. */
  String describe(Parameter p, String focus) {
    return shapes.values(p.shape(), "message").stream()
        .filter(Node::isLiteral)
        .min(Comparator.comparing(text -> !text.getLiteralLanguage().matches("(en(-.*)?)?")))
        .map(text -> text.getLiteralLexicalForm().strip().replaceAll("[\\s\\p{Cntrl}]+", " "))
        .orElseGet(() -> sentence(p, focus));
  }

  /** A shape's path, or the empty string if it has no simple one. */
  String path(Node shape) {
    return shapes
        .simplePath(shape)
        .map(path -> (path.inverse() ? "^" : "") + shapes.graph.name(path.predicate()))
        .orElse("");
  }

  private String sentence(Parameter p, String focus) {
    String path = path(p.shape());
    String value = shapes.graph.name(p.value());
    String values = path.isEmpty() ? focus : "each " + path + " of " + focus;
    String text =
        switch (p.name()) {
          case "minCount" -> focus + " has at least " + value + " " + path;
          case "maxCount" -> focus + " has at most " + value + " " + path;
          case "hasValue" -> focus + (path.isEmpty() ? " is " : " has " + path + " ") + value;
          case "equals" ->
              focus
                  + " has the same values for "
                  + (path.isEmpty() ? "itself" : path)
                  + " and "
                  + value;
          case "disjoint" -> values + " is none of its " + value;
          default -> values + " " + demand(p, value);
        };
    return text.startsWith("each ") ? "E" + text.substring(1) + "." : text + ".";
  }

  private String demand(Parameter p, String value) {
    String shape = p.value().isBlank() ? "the nested shape" : value;
    return switch (p.name()) {
      case "class" -> "is an instance of " + value;
      case "datatype" -> "is a well-formed " + value;
      case "nodeKind" -> "is of the kind " + value;
      case "pattern" -> "matches " + value;
      case "minInclusive" -> "is at least " + value;
      case "maxInclusive" -> "is at most " + value;
      case "minExclusive" -> "is above " + value;
      case "maxExclusive" -> "is below " + value;
      case "in" -> {
        List<Node> members = shapes.list(p.value());
        yield "is one of "
            + String.join(
                ", ", members.stream().limit(MEMBERS_SHOWN).map(shapes.graph::name).toList())
            + (members.size() > MEMBERS_SHOWN
                ? " and " + (members.size() - MEMBERS_SHOWN) + " more"
                : "");
      }
      case "and" -> "conforms to all of the listed shapes";
      case "or" -> "conforms to one of the listed shapes";
      case "not" -> "does not conform to " + shape;
      case "closed" -> "has only the listed properties";
      default -> "conforms to " + shape;
    };
  }
}
