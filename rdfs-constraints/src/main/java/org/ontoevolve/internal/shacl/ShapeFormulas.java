package org.ontoevolve.internal.shacl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.DedCondition;
import org.ontoevolve.internal.ded.TermTest;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.shacl.ShapesGraph.Parameter;

/**
 * Says as a formula that a node meets a constraint, or that it fails it. Negation is pushed down to
 * the single constraints, so putting "true" for one that cannot be said never forbids too much.
 */
final class ShapeFormulas {
  private static final int MAX_COUNT = 12;
  private static final int MAX_DEPTH = 12;
  private static final int MAX_STEPS = 200_000;

  private final ShapesGraph shapes;
  private final RequiredValues required;
  private final BiConsumer<Parameter, UnsupportedShape> skipped;
  private final Set<Node> open = new HashSet<>();
  private int variables;
  private int steps;

  ShapeFormulas(
      ShapesGraph shapes,
      RequiredValues required,
      BiConsumer<Parameter, UnsupportedShape> skipped) {
    this.shapes = shapes;
    this.required = required;
    this.skipped = skipped;
  }

  Node variable() {
    return variable("Value");
  }

  Node variable(String name) {
    return NodeFactory.createVariable(name + variables++);
  }

  /** Does some work inside a shape, unless that is under way already. */
  <T> T within(Node shape, Supplier<T> work) {
    if (++steps > MAX_STEPS) {
      throw new InputException("the shapes nest in one another more than 200,000 times over");
    }
    if (shape.isURI() && shapes.graph.about(shape).isEmpty()) {
      throw new UnsupportedShape("the file does not describe " + shapes.graph.name(shape));
    }
    if (open.size() >= MAX_DEPTH || !open.add(shape)) {
      throw new UnsupportedShape(
          open.contains(shape) ? "it is recursive" : "shapes nest more than 12 deep");
    }
    try {
      return work.get();
    } finally {
      open.remove(shape);
    }
  }

  /**
   * That a focus node meets a constraint of a shape, or fails it.
   *
   * @param value the variable for the values of the shape's path
   */
  List<ShapeImplication> constraint(Parameter p, Node focus, Node value, boolean meets) {
    PropertyPath path = shapes.path(p.shape());
    if (path == null) {
      return onValue(p, focus, focus, meets);
    }
    return switch (p.name()) {
      case "minCount" ->
          meets ? atLeast(count(p), p, path, focus) : atMost(count(p) - 1, path, focus);
      case "maxCount" ->
          meets ? atMost(count(p), path, focus) : atLeast(count(p) + 1, p, path, focus);
      case "hasValue" -> ShapeImplication.fact(path.step(focus, named(p.value())), meets);
      case "equals" -> {
        DedCondition own = path.step(focus, value);
        DedCondition other = paired(p, focus, value);
        requirePlain(meets);
        yield List.of(
            ShapeImplication.fact(other, true).get(0).given(List.of(own)),
            ShapeImplication.fact(own, true).get(0).given(List.of(other)));
      }
      default -> {
        DedCondition step = path.step(focus, value);
        List<ShapeImplication> formula = onValue(p, focus, value, meets);
        yield meets
            ? formula.stream().map(part -> part.given(List.of(step))).toList()
            : ShapeImplication.some(step, value, formula);
      }
    };
  }

  private List<ShapeImplication> onValue(Parameter p, Node focus, Node value, boolean meets) {
    return switch (p.name()) {
      case "class" -> ShapeImplication.fact(instance(value, p.value()), meets);
      case "datatype",
          "in",
          "hasValue",
          "pattern",
          "minInclusive",
          "minExclusive",
          "maxInclusive",
          "maxExclusive" ->
          List.of(ShapeImplication.never(new DedCondition.Passes(test(shapes, p), value, !meets)));
      case "nodeKind" -> List.of(ShapeImplication.never(kind(p.value(), value, !meets)));
      case "disjoint" -> ShapeImplication.fact(paired(p, focus, value), !meets);
      case "equals" -> {
        requirePlain(meets);
        Node other = variable();
        yield List.of(
            ShapeImplication.fact(paired(p, focus, focus), true).get(0),
            ShapeImplication.never(
                paired(p, focus, other), new DedCondition.Same(focus, other, false)));
      }
      case "node", "property" -> shape(p.value(), value, meets);
      case "not" -> shape(p.value(), value, !meets);
      case "and", "or" ->
          combine(
              shapes.list(p.value()).stream().map(member -> shape(member, value, meets)).toList(),
              p.name().equals("and") == meets);
      case "closed" -> closed(p.shape(), value, meets);
      case "minCount", "maxCount" -> throw new UnsupportedShape("its shape has no path");
      default -> throw new UnsupportedShape("it is not supported");
    };
  }

  private List<ShapeImplication> shape(Node shape, Node focus, boolean meets) {
    return within(
        shape,
        () -> {
          List<List<ShapeImplication>> parts = new ArrayList<>();
          for (Parameter p : shapes.constraints(shape)) {
            try {
              parts.add(constraint(p, focus, variable(), meets));
            } catch (UnsupportedShape e) {
              skipped.accept(p, e);
              parts.add(List.of());
            }
          }
          return combine(parts, meets);
        });
  }

  private static List<ShapeImplication> combine(List<List<ShapeImplication>> parts, boolean all) {
    return all ? parts.stream().flatMap(List::stream).toList() : ShapeImplication.any(parts);
  }

  /** For any fewer values there is one more, so that those that exist are counted. */
  private List<ShapeImplication> atLeast(int count, Parameter p, PropertyPath path, Node focus) {
    List<ShapeImplication> formula = new ArrayList<>();
    for (int known = 0; known < count; known++) {
      List<Node> values = Stream.generate(this::variable).limit(known).toList();
      List<ShapeImplication.Way> ways = new ArrayList<>();
      for (String datatype : required.datatypes(p.shape(), path)) {
        Node next = variable();
        List<DedCondition> conditions = new ArrayList<>(List.of(path.step(focus, next)));
        values.forEach(value -> conditions.add(new DedCondition.Same(next, value, false)));
        ways.add(new ShapeImplication.Way(List.of(next), conditions, datatype));
      }
      formula.add(new ShapeImplication(distinct(values, path, focus), ways));
    }
    return formula;
  }

  /** The equalities never hold. They mark the values, so that a report lists them together. */
  private List<ShapeImplication> atMost(int count, PropertyPath path, Node focus) {
    List<Node> values = Stream.generate(this::variable).limit(count + 1L).toList();
    List<ShapeImplication.Way> ways = new ArrayList<>();
    for (int i = 1; i < values.size(); i++) {
      ways.add(
          new ShapeImplication.Way(
              List.of(),
              List.of(new DedCondition.Same(values.get(i - 1), values.get(i), true)),
              ""));
    }
    return List.of(new ShapeImplication(distinct(values, path, focus), ways));
  }

  private static List<DedCondition> distinct(List<Node> values, PropertyPath path, Node focus) {
    List<DedCondition> conditions = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      conditions.add(path.step(focus, values.get(i)));
      if (i > 0) {
        conditions.add(new DedCondition.Before(values.get(i - 1), values.get(i)));
      }
    }
    return conditions;
  }

  private List<ShapeImplication> closed(Node shape, Node node, boolean meets) {
    requirePlain(meets);
    Set<Node> allowed = shapes.allowed(shape);
    Node property = variable("Property");
    Node object = variable();
    ShapeImplication links =
        ShapeImplication.never(
            DedCondition.link(node, property, object),
            new DedCondition.Passes(new ValueTest.OneOf(allowed), property, false));
    return allowed.contains(BuiltInTerms.TYPE)
        ? List.of(links)
        : List.of(links, ShapeImplication.never(DedCondition.type(node, object)));
  }

  static ValueTest test(ShapesGraph shapes, Parameter p) {
    List<Node> arguments =
        new ArrayList<>(p.name().equals("in") ? shapes.list(p.value()) : List.of(p.value()));
    if (p.name().equals("pattern")) {
      arguments.addAll(shapes.values(p.shape(), "flags"));
    }
    arguments.forEach(ShapeFormulas::named);
    String keyword =
        switch (p.name()) {
          case "in", "hasValue" -> "oneOf";
          case "datatype" -> "wellTyped";
          default -> p.name();
        };
    try {
      return ValueTest.of(keyword, arguments);
    } catch (IllegalArgumentException e) {
      throw new UnsupportedShape(String.valueOf(e.getMessage()));
    }
  }

  static DedCondition instance(Node node, Node type) {
    if (!type.isURI() || (BuiltInTerms.isBuiltIn(type) && !type.equals(BuiltInTerms.THING))) {
      throw new UnsupportedShape("its class is built in, or has no IRI");
    }
    return DedCondition.type(node, type);
  }

  static Node named(Node term) {
    if (term.isBlank()) {
      throw new UnsupportedShape("a blank node of one file means nothing in another");
    }
    return term;
  }

  /** The link by the property that is a parameter's value. */
  static DedCondition paired(Parameter p, Node subject, Node object) {
    if (!p.value().isURI()) {
      throw new UnsupportedShape("its value is no property");
    }
    return new PropertyPath(p.value(), false).step(subject, object);
  }

  private static DedCondition kind(Node kind, Node value, boolean is) {
    return switch (ShapesGraph.local(kind)) {
      case "IRI" -> new DedCondition.Is(TermTest.IRI, value, is);
      case "Literal" -> new DedCondition.Is(TermTest.LITERAL, value, is);
      case "BlankNode" -> new DedCondition.Is(TermTest.BLANK, value, is);
      case "BlankNodeOrLiteral" -> new DedCondition.Is(TermTest.IRI, value, !is);
      case "BlankNodeOrIRI" -> new DedCondition.Is(TermTest.LITERAL, value, !is);
      case "IRIOrLiteral" -> new DedCondition.Is(TermTest.BLANK, value, !is);
      default -> throw new UnsupportedShape("its value is none of the six kinds of node");
    };
  }

  private static int count(Parameter p) {
    String text = p.value().isLiteral() ? p.value().getLiteralLexicalForm() : "";
    if (!text.matches("\\+?[0-9]{1,9}") || Integer.parseInt(text) > MAX_COUNT) {
      throw new UnsupportedShape("a count must be a whole number from 0 to " + MAX_COUNT);
    }
    return Integer.parseInt(text);
  }

  private static void requirePlain(boolean meets) {
    if (!meets) {
      throw new UnsupportedShape("it stands under sh:not");
    }
  }
}
