package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.ClosedConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintOp1;
import org.apache.jena.shacl.engine.constraint.ConstraintOpN;
import org.apache.jena.shacl.engine.constraint.ConstraintPairwise;
import org.apache.jena.shacl.engine.constraint.DatatypeConstraint;
import org.apache.jena.shacl.engine.constraint.EqualsConstraint;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.InConstraint;
import org.apache.jena.shacl.engine.constraint.MaxCount;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.engine.constraint.NodeKindConstraint;
import org.apache.jena.shacl.engine.constraint.PatternConstraint;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.StrLanguageIn;
import org.apache.jena.shacl.engine.constraint.StrMaxLengthConstraint;
import org.apache.jena.shacl.engine.constraint.StrMinLengthConstraint;
import org.apache.jena.shacl.engine.constraint.UniqueLangConstraint;
import org.apache.jena.shacl.engine.constraint.ValueRangeConstraint;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.RDF;

/** Says in a plain sentence what a constraint of a shape asks for. */
record FallbackMessages(ShapesGraph graph, LinkedShape shape) {
  private static final int MAX_LISTED = 8;
  private static final Map<String, String> DEMANDS =
      Map.ofEntries(
          Map.entry("MinInclusive", "be at least "),
          Map.entry("MaxInclusive", "be at most "),
          Map.entry("MinExclusive", "be greater than "),
          Map.entry("MaxExclusive", "be less than "),
          Map.entry("Disjoint", "not also be a value of "),
          Map.entry("LessThan", "be less than each value of "),
          Map.entry("LessThanOrEquals", "not be greater than any value of "),
          Map.entry("Node", "fit "),
          Map.entry("Not", "not fit "),
          Map.entry("And", "fit all of: "),
          Map.entry("Or", "fit at least one of: "),
          Map.entry("Xone", "fit exactly one of: "));
  private static final List<Node> TELLING =
      ShapeSyntax.terms("path class datatype nodeKind hasValue pattern minCount maxCount node");

  /** Completes the sentence of a count. */
  static String withCount(String sentence, boolean minimum, int bound, int found) {
    return sentence
        + (minimum ? ": at least " : ": at most ")
        + bound
        + (minimum ? " required, " : " allowed, ")
        + (found == 0 ? "none" : Integer.toString(found))
        + " found.";
  }

  String sentence(Constraint constraint) {
    Path path = shape.path();
    String of = path == null ? "" : " of " + graph.name(path);
    if (constraint instanceof MinCount) {
      return "Too few values" + of;
    } else if (constraint instanceof MaxCount) {
      return "Too many values" + of;
    } else if (constraint instanceof QualifiedValueShape qualified) {
      return "Values" + of + " that fit " + describe(qualified.getSub());
    } else if (constraint instanceof UniqueLangConstraint) {
      return "Only one value" + of + " is allowed in the language ";
    } else if (constraint instanceof ClosedConstraint) {
      return "The shape is closed, and does not allow this property.";
    } else if (constraint instanceof HasValueConstraint has) {
      return (path == null ? "The node" : "One value" + of)
          + " must be "
          + graph.name(has.getValue())
          + ".";
    } else if (constraint instanceof EqualsConstraint equals) {
      return "The values%s and those of %s must be the same, but only one side has this value."
          .formatted(of, graph.name(equals.getValue()));
    }
    return (path == null ? "The node" : "The value" + of) + " must " + demand(constraint) + ".";
  }

  private String demand(Constraint constraint) {
    String verb =
        DEMANDS.getOrDefault(
            constraint.getComponent().toString().replaceAll(".*#|ConstraintComponent", ""), "");
    if (constraint instanceof ClassConstraint type) {
      return "have the type " + graph.name(type.getExpectedClass());
    } else if (constraint instanceof DatatypeConstraint type) {
      return type.getDatatype().equals(RDF.Nodes.langString)
          ? "be a text with a language tag"
          : "be a valid " + graph.name(type.getDatatype());
    } else if (constraint instanceof NodeKindConstraint kind) {
      return "be "
          + kind.getKind()
              .getLocalName()
              .replace("Or", " or ")
              .replace("IRI", "an IRI")
              .replace("BlankNode", "a blank node")
              .replace("Literal", "a literal");
    } else if (constraint instanceof ValueRangeConstraint range) {
      return verb + graph.name(range.getNodeValue().asNode());
    } else if (constraint instanceof StrMinLengthConstraint min) {
      return "have a length of at least " + min.getMinLength();
    } else if (constraint instanceof StrMaxLengthConstraint max) {
      return "have a length of at most " + max.getMaxLength();
    } else if (constraint instanceof PatternConstraint pattern) {
      return "match the pattern " + pattern.getPattern();
    } else if (constraint instanceof StrLanguageIn) {
      return "be a text in one of the languages "
          + list(
              graph.objects(shape.node(), SHACL.languageIn).stream()
                  .flatMap(head -> graph.members(shape.node(), SHACL.languageIn, head).stream())
                  .toList(),
              Node::getLiteralLexicalForm);
    } else if (constraint instanceof InConstraint in) {
      return "be one of: " + list(in.getValues(), graph::name);
    } else if (constraint instanceof ConstraintPairwise pair) {
      return verb + graph.name(pair.getValue());
    } else if (constraint instanceof ConstraintOp1 single) {
      return verb + describe(single.getOther());
    } else if (constraint instanceof ConstraintOpN several) {
      return verb + list(several.getOthers(), this::describe);
    }
    return "pass a SPARQL query";
  }

  /** A shape's name, or for a blank one the gist of what it asks. */
  private String describe(Shape other) {
    Node node = other.getShapeNode();
    if (node.isURI()) {
      return "the shape " + graph.name(node);
    }
    List<String> gist = new ArrayList<>();
    for (Node parameter : TELLING) {
      graph.objects(node, parameter).stream()
          .filter(value -> !value.isBlank())
          .forEach(value -> gist.add(parameter.getLocalName() + " " + graph.name(value)));
    }
    other.getPropertyShapes().forEach(each -> gist.add("a rule on " + graph.name(each.getPath())));
    return gist.isEmpty() ? "a nested shape" : "(" + list(gist, text -> text) + ")";
  }

  private static <T> String list(List<T> items, Function<T, String> name) {
    return items.isEmpty()
        ? "(none)"
        : items.stream().limit(MAX_LISTED).map(name).collect(Collectors.joining(", "))
            + (items.size() > MAX_LISTED ? " and " + (items.size() - MAX_LISTED) + " more" : "");
  }
}
