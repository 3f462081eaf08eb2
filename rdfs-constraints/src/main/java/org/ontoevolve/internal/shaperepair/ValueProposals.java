package org.ontoevolve.internal.shaperepair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.engine.constraint.CardinalityConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintTerm;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.formula.FormulaEvaluator;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.shapevalue.InventedValues;
import org.ontoevolve.internal.shapevalue.ValueCorrections;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.TripleState;

/** Offers new values for a path: those that a shape names, corrected ones, and invented ones. */
final class ValueProposals {
  /** A placeholder that was invented for so long a chain of others gets none of its own. */
  private static final int MAX_DEPTH = 3;

  private static final int MAX_INVENTED = 1000;
  private static final int SPARE_INSTANCES = 2;
  private static final int MAX_NEARBY = 4;

  private record ValueAt(Shape shape, Node node) {}

  private record Invention(int asked, List<Node> values) {}

  private final ShapeStructure structure;
  private final EditOffers offers;
  private final Map<ValueAt, Optional<Node>> corrections = new HashMap<>();
  private final Map<ShapeSite, Invention> inventions = new HashMap<>();
  private final Map<Node, Integer> depths = new HashMap<>();
  private final Map<Node, Node> origins = new HashMap<>();
  private final Map<Node, List<Node>> instances = new HashMap<>();

  ValueProposals(ShapeStructure structure, EditOffers offers) {
    this.structure = structure;
    this.offers = offers;
  }

  /** Offers to correct a value in the links that lead to it. */
  void correct(Shape shape, Node value, Formula<TripleState> reached) {
    Optional<Node> better =
        corrections.computeIfAbsent(
            new ValueAt(shape, value),
            it ->
                ValueCorrections.of(value, structure.onSameValues(shape), this::isDescribed)
                    .or(() -> ValueCorrections.of(value, List.of(shape), this::isDescribed)));
    better.ifPresent(it -> replace(value, it, reached));
  }

  /** Offers to put a value's better form into the links that lead to it. */
  void replace(Node value, Node better, Formula<TripleState> reached) {
    Formula.atomsOf(List.of(reached)).stream()
        .map(TripleState::triple)
        .filter(link -> link.getObject().equals(value))
        .forEach(link -> offers.correct(link, better));
  }

  /** Offers the links that would give a site a value that a constraint names. */
  void add(ShapeSite site, Node value, PathValues paths) {
    Consumer<Triple> offer =
        link -> {
          if (link.getObject().equals(site.focus()) && depth(site.focus()) > 0) {
            offers.invent(link);
          } else {
            offers.add(link);
          }
        };
    connect(site.focus(), site.path(), value, offer, paths);
  }

  /** Offers a value that another path may have. A copy of an invented value is invented too. */
  void copy(ShapeSite site, Node value, Formula<TripleState> source, PathValues paths) {
    if (new FormulaEvaluator<TripleState>(it -> offers.isGiven(it.triple())).holds(source)) {
      add(site, value, paths);
    } else if (offers.mayInvent()) {
      reuse(site, value, paths);
    }
  }

  /** Offers a term of the graph as a value, although no constraint asks for that very one. */
  void reuse(ShapeSite site, Node value, PathValues paths) {
    connect(site.focus(), site.path(), value, offers::invent, paths);
  }

  /**
   * Offers values for a site that may have too few.
   *
   * @param qualified the shape that they must conform to if they are to count
   * @param missing how many it may lack; asked only if values may be invented
   */
  void supply(
      ShapeSite site, @Nullable Shape qualified, Supplier<Integer> missing, PathValues paths) {
    for (Shape shape : structure.onSameValues(site.shape())) {
      structure.parameters(shape, SHACL.defaultValue).forEach(value -> add(site, value, paths));
    }
    int count = offers.mayInvent() ? missing.get() : 0;
    if (count <= 0) {
      return;
    }
    ShapeSite need =
        new ShapeSite(
            qualified == null ? site.shape() : qualified, site.focus(), site.path(), null);
    Invention known = inventions.getOrDefault(need, new Invention(0, List.of()));
    if (known.asked() < count) {
      Set<Node> avoid = new HashSet<>(site.values(paths).keySet());
      known.values().forEach(avoid::remove);
      known = new Invention(count, invent(site, qualified, Math.min(count, MAX_INVENTED), avoid));
      inventions.put(need, known);
    }
    Stream.concat(known.values().stream(), nearby(site.focus()).stream())
        .forEach(it -> connect(site.focus(), site.path(), it, offers::invent, paths));
  }

  /** Offers a class as a node's type. A subclass would do too, but to pick one is to invent. */
  void addType(Node node, Node type) {
    offers.add(Triple.create(node, RDF.Nodes.type, type));
    TripleLookup triples = offers.start().triples();
    if (triples.anySubject(RDFS.Nodes.subClassOf, type, it -> true) && offers.mayInvent()) {
      offers.shortlisted();
      if (offers.triesNearbyTerms()) {
        triples.subjects(RDFS.Nodes.subClassOf, type).stream()
            .sorted(NodeOrder.INSTANCE)
            .limit(MAX_NEARBY)
            .forEach(lower -> offers.invent(Triple.create(node, RDF.Nodes.type, lower)));
      }
    }
  }

  /** Offers a node and a text, for a site that is to have a value which breaks a constraint. */
  void supplyMisfits(ShapeSite site, PathValues paths) {
    if (!(site.path() instanceof ShapePath.Stay) && offers.mayInvent()) {
      offers.shortlisted();
      for (Node node : placeholder(site.focus(), site.path())) {
        Stream.of(node, NodeFactory.createLiteralString(node.getURI()))
            .forEach(it -> connect(site.focus(), site.path(), it, offers::invent, paths));
      }
    }
  }

  private List<Node> invent(ShapeSite site, @Nullable Shape qualified, int count, Set<Node> avoid) {
    List<Shape> near = new ArrayList<>(structure.onSameValues(site.shape()));
    List<Shape> all = new ArrayList<>(structure.onSamePath(site.shape()));
    List<Shape> far = new ArrayList<>(structure.onSameLastStep(site.shape()));
    String need = site.focus() + " " + site.path();
    if (qualified != null) {
      near.add(qualified);
      all.add(qualified);
      far.add(qualified);
      need += " " + qualified.getShapeNode();
    }
    Set<Node> values = new LinkedHashSet<>();
    if (depth(site.focus()) < MAX_DEPTH) {
      values.addAll(InventedValues.of(near, need, count, avoid));
      if (values.size() < count || !isPlain(site.path(), all)) {
        offers.shortlisted();
      }
      List<Node> forAll = all.equals(near) ? List.of() : InventedValues.of(all, need, count, avoid);
      if (!all.equals(near) && forAll.size() < count) {
        offers.shortlisted();
      }
      values.addAll(forAll);
      if (!far.equals(all)) {
        values.addAll(InventedValues.of(far, need, count, avoid));
      }
      values.forEach(value -> deepen(value, site.focus()));
    } else {
      offers.shortlisted();
    }
    for (Shape shape : near) {
      structure.parameters(shape, SHACL.hasValue).forEach(values::add);
      classes(shape)
          .flatMap(type -> instances(type).stream())
          .filter(it -> !avoid.contains(it) && !it.equals(site.focus()))
          .limit(count + (long) SPARE_INSTANCES)
          .forEach(values::add);
    }
    // A placeholder that needs its like can end the chain by being its own value.
    if (depth(site.focus()) > 0 && !isPlain(site.path(), near)) {
      values.add(site.focus());
    }
    return List.copyOf(values);
  }

  /** Whether any value that passes the tests on a term is as good as any other. */
  private boolean isPlain(ShapePath path, List<Shape> shapes) {
    return path instanceof ShapePath.OneStep step
        && !step.inverse()
        && !step.predicate().equals(RDF.Nodes.type)
        && structure.isOnlyPath(step.predicate())
        && shapes.stream().allMatch(shape -> shape.getPropertyShapes().isEmpty())
        && shapes.stream()
            .flatMap(shape -> shape.getConstraints().stream())
            .allMatch(it -> it instanceof ConstraintTerm || it instanceof CardinalityConstraint);
  }

  /** The classes whose instances are likely to be fit values. */
  private Stream<Node> classes(Shape shape) {
    Stream<Shape> inner =
        shape.getConstraints().stream().flatMap(it -> ShapeStructure.usedPositively(it).stream());
    return Stream.concat(
        structure.parameters(shape, SHACL.class_).stream(),
        inner.flatMap(
            each ->
                Stream.of(SHACL.class_, SHACL.targetClass)
                    .flatMap(parameter -> structure.parameters(each, parameter).stream())));
  }

  private List<Node> instances(Node type) {
    return instances.computeIfAbsent(
        type,
        it ->
            offers.start().triples().subjects(RDF.Nodes.type, type).stream()
                .sorted(NodeOrder.INSTANCE)
                .toList());
  }

  /** Offers the last link of each way to a value; a way that breaks off early gets placeholders. */
  private void connect(
      Node from, ShapePath path, Node value, Consumer<Triple> offer, PathValues paths) {
    if (path instanceof ShapePath.OneStep step) {
      offer.accept(step.link(from, value));
    } else if (path instanceof ShapePath.OneOrOther either) {
      connect(from, either.first(), value, offer, paths);
      connect(from, either.second(), value, offer, paths);
    } else if (path instanceof ShapePath.OnceOrMore repeated) {
      connect(from, repeated.step(), value, offer, paths);
      // The link could as well start at any node on the way, and nobody named that one.
      if (offers.mayInvent()) {
        offers.shortlisted();
        if (offers.triesNearbyTerms()) {
          paths.of(from, path).keySet().stream()
              .limit(MAX_NEARBY)
              .forEach(middle -> connect(middle, repeated.step(), value, offers::invent, paths));
        }
      }
    } else if (path instanceof ShapePath.OneThenOther both) {
      paths.of(from, both.first()).keySet().stream()
          .forEach(middle -> connect(middle, both.second(), value, offer, paths));
      if (offers.mayInvent()) {
        offers.shortlisted();
        Stream.concat(placeholder(from, both.first()).stream(), nearby(from).stream())
            .forEach(middle -> connect(from, both.first(), middle, offers::invent, paths));
      }
    }
  }

  private List<Node> placeholder(Node focus, ShapePath path) {
    if (depth(focus) >= MAX_DEPTH) {
      return List.of();
    }
    List<Node> one = InventedValues.of(List.of(), focus + " " + path, 1, Set.of());
    one.forEach(node -> deepen(node, focus));
    return one;
  }

  /** A node, or the one that a placeholder was made for, and a few that it is linked with. */
  private List<Node> nearby(Node node) {
    if (!offers.triesNearbyTerms()) {
      return List.of();
    }
    Node origin = origins.getOrDefault(node, node);
    TripleLookup triples = offers.start().triples();
    Stream<Node> linked =
        Stream.concat(triples.about(origin).stream(), triples.pointingAt(origin).stream())
            .filter(triple -> !triple.getPredicate().equals(RDF.Nodes.type))
            .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
            .sorted(NodeOrder.INSTANCE);
    return Stream.concat(Stream.of(origin), linked).distinct().limit(MAX_NEARBY).toList();
  }

  private void deepen(Node invented, Node focus) {
    if (!isDescribed(invented)) {
      depths.putIfAbsent(invented, depth(focus) + 1);
      origins.putIfAbsent(invented, origins.getOrDefault(focus, focus));
    }
  }

  private int depth(Node node) {
    return depths.getOrDefault(node, 0);
  }

  private boolean isDescribed(Node node) {
    return !offers.start().triples().about(node).isEmpty();
  }
}
