package org.ontoevolve.internal.axiom;

import static org.ontoevolve.internal.axiom.OwlTerms.builtInName;
import static org.ontoevolve.internal.axiom.OwlTerms.owl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.ClassExpression.CardinalityBound;
import org.ontoevolve.internal.axiom.OwlExpression.Unreadable;

/**
 * Decodes one expression. Blank nodes can form a cycle, or share their parts and so spell an
 * expression of exponential size; what lies beyond the limits is {@link Unreadable}.
 */
final class ExpressionDecoder {
  static final int MAX_DEPTH = 100;
  private static final int MAX_PARTS = 20_000;
  private static final Node ON_CLASS = owl("onClass");
  private static final Node ON_DATA_RANGE = owl("onDataRange");

  private final TripleLookup triples;
  private final EntityKinds kinds;
  private final Set<Node> path = new HashSet<>();
  private int parts;

  ExpressionDecoder(TripleLookup triples) {
    this.triples = triples;
    this.kinds = new EntityKinds(triples);
  }

  PropertyExpression property(Node node) {
    Node at = node;
    boolean inverted = false;
    for (int depth = 0; at.isBlank() && depth < MAX_DEPTH; depth++) {
      at = triples.object(at, OwlTerms.INVERSE_OF).orElse(Node.ANY);
      inverted = !inverted;
    }
    if (!at.isURI()) {
      return new Unreadable(node);
    }
    return inverted
        ? new PropertyExpression.InverseProperty(at)
        : new PropertyExpression.NamedProperty(at);
  }

  ClassExpression classExpression(Node node) {
    return node.isURI()
        ? new ClassExpression.NamedClass(node)
        : nested(node, this::classBuiltBy).orElseGet(() -> new Unreadable(node));
  }

  DataRange dataRange(Node node) {
    return node.isURI()
        ? new DataRange.NamedDatatype(node)
        : nested(node, this::rangeBuiltBy).orElseGet(() -> new Unreadable(node));
  }

  /**
   * The values of a property: a data range if it looks like one, or the property takes literals.
   */
  ValueRange valuesOf(PropertyExpression property, Node node) {
    boolean data =
        isDataRange(node)
            || (property instanceof PropertyExpression.NamedProperty named
                && node.isURI()
                && builtInName(node).isEmpty()
                && kinds.ofProperty(named.iri()) == EntityKinds.PropertyKind.DATA);
    return data ? dataRange(node) : classExpression(node);
  }

  /** An undeclared union, intersection or enumeration is judged by its first member. */
  boolean isDataRange(Node node) {
    Node at = node;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      if (kinds.isDatatype(at) || (depth > 0 && at.isLiteral())) {
        return true;
      }
      Optional<Node> first = Optional.empty();
      for (Triple triple : at.isBlank() ? triples.about(at) : List.<Triple>of()) {
        switch (builtInName(triple.getPredicate())) {
          case "owl:onDatatype", "owl:datatypeComplementOf" -> {
            return true;
          }
          case "owl:unionOf", "owl:intersectionOf", "owl:oneOf" ->
              first = triples.object(triple.getObject(), OwlTerms.FIRST);
          default -> {}
        }
      }
      if (first.isEmpty()) {
        return false;
      }
      at = first.get();
    }
    return false;
  }

  private <T> Optional<T> nested(Node node, Function<Triple, Optional<T>> builder) {
    if (!node.isBlank() || path.size() >= MAX_DEPTH || parts++ >= MAX_PARTS || !path.add(node)) {
      return Optional.empty();
    }
    Optional<T> built = Optional.empty();
    for (Triple triple : triples.about(node)) {
      built = built.or(() -> builder.apply(triple));
    }
    path.remove(node);
    return built;
  }

  /** The class that a triple such as {@code X owl:unionOf (A B)} makes of its subject. */
  Optional<ClassExpression> classBuiltBy(Triple triple) {
    Node object = triple.getObject();
    return switch (builtInName(triple.getPredicate())) {
      case "owl:complementOf" ->
          Optional.of(new ClassExpression.ComplementOf(classExpression(object)));
      case "owl:intersectionOf" ->
          list(object, this::classExpression).map(ClassExpression.IntersectionOf::new);
      case "owl:unionOf", "owl:disjointUnionOf" ->
          list(object, this::classExpression).map(ClassExpression.UnionOf::new);
      case "owl:oneOf" -> triples.list(object).map(ClassExpression.ObjectOneOf::new);
      case "owl:onProperty" -> restriction(triple.getSubject(), property(object));
      case "owl:onProperties" ->
          list(object, this::property).flatMap(all -> nary(triple.getSubject(), all));
      default -> Optional.empty();
    };
  }

  /** Likewise the data range. */
  Optional<DataRange> rangeBuiltBy(Triple triple) {
    Node object = triple.getObject();
    return switch (builtInName(triple.getPredicate())) {
      case "owl:datatypeComplementOf", "owl:complementOf" ->
          Optional.of(new DataRange.DataComplement(dataRange(object)));
      case "owl:intersectionOf" ->
          list(object, this::dataRange).map(DataRange.DataIntersection::new);
      case "owl:unionOf" -> list(object, this::dataRange).map(DataRange.DataUnion::new);
      case "owl:oneOf" -> triples.list(object).map(DataRange.DataOneOf::new);
      case "owl:onDatatype" ->
          triples
              .object(triple.getSubject(), owl("withRestrictions"))
              .flatMap(triples::list)
              .filter(facets -> object.isURI())
              .map(facets -> new DataRange.DatatypeRestriction(object, facets(facets)));
      default -> Optional.empty();
    };
  }

  private List<DataRange.FacetValue> facets(List<Node> nodes) {
    return nodes.stream()
        .flatMap(node -> triples.about(node).stream())
        .filter(triple -> triple.getObject().isLiteral())
        .map(triple -> new DataRange.FacetValue(triple.getPredicate(), triple.getObject()))
        .toList();
  }

  private <T> Optional<List<T>> list(Node head, Function<Node, T> member) {
    Optional<List<Node>> nodes = triples.list(head);
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    List<T> members = new ArrayList<>();
    for (Node node : nodes.get()) {
      members.add(member.apply(node));
    }
    return Optional.of(List.copyOf(members));
  }

  /** Files in OWL 1 may put several conditions on one node, such as a minimum and a maximum. */
  private Optional<ClassExpression> restriction(Node node, PropertyExpression property) {
    List<ClassExpression> conditions = new ArrayList<>(1);
    for (Triple triple : triples.about(node)) {
      Node value = triple.getObject();
      switch (builtInName(triple.getPredicate())) {
        case "owl:someValuesFrom" ->
            conditions.add(new ClassExpression.SomeValuesFrom(property, valuesOf(property, value)));
        case "owl:allValuesFrom" ->
            conditions.add(new ClassExpression.AllValuesFrom(property, valuesOf(property, value)));
        case "owl:hasValue" -> conditions.add(new ClassExpression.HasValue(property, value));
        case "owl:hasSelf" ->
            conditions.add(
                text(value).matches("true|1")
                    ? new ClassExpression.HasSelf(property)
                    : new Unreadable(node));
        case "owl:minCardinality", "owl:minQualifiedCardinality" ->
            conditions.add(cardinality(CardinalityBound.MIN, triple, property));
        case "owl:maxCardinality", "owl:maxQualifiedCardinality" ->
            conditions.add(cardinality(CardinalityBound.MAX, triple, property));
        case "owl:cardinality", "owl:qualifiedCardinality" ->
            conditions.add(cardinality(CardinalityBound.EXACTLY, triple, property));
        default -> {}
      }
    }
    return conditions.size() > 1
        ? Optional.of(new ClassExpression.IntersectionOf(List.copyOf(conditions)))
        : conditions.stream().findFirst();
  }

  private ClassExpression cardinality(
      CardinalityBound bound, Triple triple, PropertyExpression property) {
    Node node = triple.getSubject();
    String count = text(triple.getObject());
    if (!count.matches("\\+?[0-9]{1,9}")) {
      return new Unreadable(node);
    }
    Optional<ValueRange> filler =
        triples
            .object(node, ON_CLASS)
            .<ValueRange>map(this::classExpression)
            .or(() -> triples.object(node, ON_DATA_RANGE).map(this::dataRange));
    return new ClassExpression.Cardinality(bound, Integer.parseInt(count), property, filler);
  }

  private Optional<ClassExpression> nary(Node node, List<PropertyExpression> properties) {
    Optional<Node> all = triples.object(node, owl("allValuesFrom"));
    return all.or(() -> triples.object(node, OwlTerms.SOME_VALUES_FROM))
        .map(
            filler ->
                new ClassExpression.NaryDataRestriction(
                    all.isPresent(), properties, dataRange(filler)));
  }

  private static String text(Node value) {
    return value.isLiteral() ? value.getLiteralLexicalForm().strip() : "";
  }
}
