package org.ontoevolve.internal.shapes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** Finds the shapes of a shapes graph, and refuses those that break SHACL's syntax rules. */
final class ShapeSyntax {
  static final List<Node> TARGETS =
      List.of(SHACL.targetNode, SHACL.targetClass, SHACL.targetSubjectsOf, SHACL.targetObjectsOf);
  static final List<Node> SHAPE_VALUED =
      List.of(SHACL.property, SHACL.node, SHACL.not, SHACL.qualifiedValueShape);
  static final List<Node> SHAPE_LISTS = List.of(SHACL.and, SHACL.or, SHACL.xone);
  static final List<Node> PATH_KINDS =
      terms("inversePath zeroOrMorePath oneOrMorePath zeroOrOnePath alternativePath");
  static final List<Node> COUNTS =
      terms("minCount maxCount minLength maxLength qualifiedMinCount qualifiedMaxCount");

  private static final int MAX_PATH_PARTS = 200;
  private static final List<Node> IRI_VALUED =
      terms(
          "targetClass targetSubjectsOf targetObjectsOf class datatype severity equals disjoint"
              + " lessThan lessThanOrEquals");
  private static final List<Node> BOUNDS =
      terms("minInclusive maxInclusive minExclusive maxExclusive");
  private static final List<Node> SWITCHES =
      terms("closed uniqueLang deactivated qualifiedValueShapesDisjoint");
  private static final List<Node> NODE_KINDS =
      terms("IRI BlankNode Literal BlankNodeOrIRI BlankNodeOrLiteral IRIOrLiteral");

  private final ShapesGraph graph;
  private int pathParts;

  ShapeSyntax(ShapesGraph graph) {
    this.graph = graph;
  }

  /** The terms of SHACL's namespace with some names, which spaces separate. */
  static List<Node> terms(String names) {
    return Stream.of(names.strip().split("\\s+"))
        .map(name -> NodeFactory.createURI(SHACL.getURI() + name))
        .toList();
  }

  /** The shapes that are declared or have a target, and those that they use, all well formed. */
  List<Node> shapes() {
    Set<Node> found = new LinkedHashSet<>(graph.instances(SHACL.NodeShape));
    found.addAll(graph.instances(SHACL.PropertyShape));
    TARGETS.forEach(target -> found.addAll(graph.subjects(target, Node.ANY)));
    List<Node> shapes = new ArrayList<>(found);
    for (int at = 0; at < shapes.size(); at++) {
      Node shape = shapes.get(at);
      for (Triple triple : graph.graph().find(shape, Node.ANY, Node.ANY).toList()) {
        check(shape, triple.getPredicate(), triple.getObject());
      }
      used(shape).stream().filter(found::add).forEach(shapes::add);
    }
    return shapes;
  }

  private List<Node> used(Node shape) {
    List<Node> used = new ArrayList<>();
    SHAPE_VALUED.forEach(parameter -> used.addAll(graph.objects(shape, parameter)));
    for (Node parameter : SHAPE_LISTS) {
      graph
          .objects(shape, parameter)
          .forEach(list -> used.addAll(graph.members(shape, parameter, list)));
    }
    return used;
  }

  private void check(Node shape, Node parameter, Node value) {
    String demand = unmetDemand(shape, parameter, value);
    if (demand != null) {
      throw graph.fault(shape, parameter, value, "must be " + demand);
    }
    if (parameter.equals(SHACL.path)) {
      pathParts = 0;
      checkPath(shape, value);
    }
    if (parameter.equals(SHACL.path) || parameter.equals(SHACL.severity)) {
      graph.single(shape, parameter);
    }
  }

  private @Nullable String unmetDemand(Node shape, Node parameter, Node value) {
    Predicate<Predicate<Node>> listOf =
        test -> graph.members(shape, parameter, value).stream().allMatch(test);
    if (IRI_VALUED.contains(parameter)) {
      return value.isURI() ? null : "an IRI";
    } else if (COUNTS.contains(parameter)) {
      return count(value) >= 0 ? null : "a whole number that is not negative, without quotes";
    } else if (BOUNDS.contains(parameter) || parameter.equals(SHACL.message)) {
      return value.isLiteral() ? null : "a literal";
    } else if (SWITCHES.contains(parameter)) {
      return NodeValue.makeNode(value).isBoolean() ? null : "true or false, without quotes";
    } else if (parameter.equals(SHACL.pattern) || parameter.equals(SHACL.flags)) {
      return isString(value) ? null : "a string";
    } else if (parameter.equals(SHACL.nodeKind)) {
      return NODE_KINDS.contains(value)
          ? null
          : "one of " + NODE_KINDS.stream().map(graph::name).collect(Collectors.joining(", "));
    } else if (SHAPE_VALUED.contains(parameter)) {
      return value.isLiteral() ? "a shape, and not a literal" : null;
    } else if (SHAPE_LISTS.contains(parameter)) {
      return listOf.test(member -> !member.isLiteral()) ? null : "a list of shapes";
    } else if (parameter.equals(SHACL.languageIn)) {
      return listOf.test(ShapeSyntax::isString) ? null : "a list of strings";
    } else if (parameter.equals(SHACL.ignoredProperties)) {
      return listOf.test(Node::isURI) ? null : "a list of IRIs";
    } else if (parameter.equals(SHACL.in)) {
      graph.members(shape, parameter, value);
    }
    return null;
  }

  /** The number that a term stands for, at most that of the largest int, or -1 if it is none. */
  static int count(Node value) {
    NodeValue number = NodeValue.makeNode(value);
    return number.isInteger() && number.getInteger().signum() >= 0
        ? number.getInteger().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue()
        : -1;
  }

  static boolean isString(Node value) {
    return value.isLiteral() && value.getLiteralDatatype().equals(XSDDatatype.XSDstring);
  }

  private void checkPath(Node shape, Node path) {
    if (++pathParts > MAX_PATH_PARTS) {
      throw pathFault(shape, "contains itself, or has more than " + MAX_PATH_PARTS + " parts");
    }
    if (path.isURI() && !path.equals(RDF.Nodes.nil)) {
      return;
    }
    List<Node> kinds = PATH_KINDS.stream().filter(kind -> graph.has(path, kind)).toList();
    List<Node> parts;
    if (graph.has(path, RDF.Nodes.first)) {
      parts = graph.members(shape, SHACL.path, path);
    } else if (kinds.size() == 1) {
      Node inner = graph.single(path, kinds.get(0)).orElseThrow();
      parts =
          kinds.contains(SHACL.alternativePath)
              ? graph.members(path, SHACL.alternativePath, inner)
              : List.of(inner);
    } else {
      parts = List.of();
    }
    if (parts.isEmpty()) {
      throw pathFault(
          shape, "must be an IRI, a list of paths, or one path such as [ sh:inversePath … ]");
    }
    parts.forEach(part -> checkPath(shape, part));
  }

  private InputException pathFault(Node shape, String cause) {
    return graph.fault(shape, SHACL.path, graph.objects(shape, SHACL.path).get(0), cause);
  }
}
