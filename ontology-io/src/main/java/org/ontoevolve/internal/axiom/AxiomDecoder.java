package org.ontoevolve.internal.axiom;

import static org.ontoevolve.internal.axiom.OwlTerms.builtInName;
import static org.ontoevolve.internal.axiom.OwlTerms.owl;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Reads axioms and expressions by the W3C's mapping from RDF graphs to OWL 2. It needs no
 * declarations, never fails, and looks only at the triples below the one that it is given.
 */
public final class AxiomDecoder {
  private final TripleLookup triples;
  private final EntityKinds kinds;

  public AxiomDecoder(TripleLookup triples) {
    this.triples = triples;
    this.kinds = new EntityKinds(triples);
  }

  public ClassExpression classExpression(Node node) {
    return expressions().classExpression(node);
  }

  public PropertyExpression property(Node node) {
    return expressions().property(node);
  }

  /** The expression that a node stands for, where its place does not tell of which kind. */
  public OwlExpression expression(Node node) {
    if (node.isBlank() && triples.object(node, OwlTerms.INVERSE_OF).isPresent()) {
      return property(node);
    }
    return expressions().isDataRange(node) ? expressions().dataRange(node) : classExpression(node);
  }

  /** The axiom that a statement's main triple states. The triple itself need not be written. */
  public OwlAxiom axiom(Triple main) {
    return decode(main).orElseGet(() -> new OwlAxiom.MalformedAxiom(main));
  }

  private Optional<OwlAxiom> decode(Triple main) {
    Node subject = main.getSubject();
    Node object = main.getObject();
    return switch (builtInName(main.getPredicate())) {
      case "rdf:type" -> typed(subject, object);
      case "owl:disjointUnionOf" ->
          list(object, this::classExpression)
              .map(parts -> new OwlAxiom.DisjointUnion(classExpression(subject), parts));
      case "owl:propertyChainAxiom" ->
          list(object, this::property)
              .map(chain -> new OwlAxiom.SubPropertyChain(chain, property(subject)));
      case "owl:hasKey" ->
          list(object, this::property)
              .map(key -> new OwlAxiom.HasKey(classExpression(subject), key));
      case "owl:inverseOf" -> Optional.of(binary(main));
      default ->
          OwlTerms.buildsExpression(main.getPredicate())
              ? definition(main)
              : Optional.of(binary(main));
    };
  }

  private OwlAxiom binary(Triple main) {
    Node subject = main.getSubject();
    Node object = main.getObject();
    return switch (builtInName(main.getPredicate())) {
      case "rdfs:subClassOf" ->
          new OwlAxiom.SubClassOf(classExpression(subject), classExpression(object));
      case "owl:equivalentClass" ->
          subject.isURI() && (kinds.isDatatype(subject) || expressions().isDataRange(object))
              ? new OwlAxiom.DatatypeDefinition(subject, expressions().dataRange(object))
              : new OwlAxiom.EquivalentClasses(classExpression(subject), classExpression(object));
      case "owl:disjointWith" ->
          new OwlAxiom.DisjointClasses(List.of(classExpression(subject), classExpression(object)));
      case "rdfs:subPropertyOf" -> new OwlAxiom.SubPropertyOf(property(subject), property(object));
      case "owl:equivalentProperty" ->
          new OwlAxiom.EquivalentProperties(property(subject), property(object));
      case "owl:propertyDisjointWith" ->
          new OwlAxiom.DisjointProperties(List.of(property(subject), property(object)));
      case "owl:inverseOf" -> new OwlAxiom.InverseProperties(property(subject), property(object));
      case "rdfs:domain" -> new OwlAxiom.PropertyDomain(property(subject), classExpression(object));
      case "rdfs:range" ->
          new OwlAxiom.PropertyRange(
              property(subject), expressions().valuesOf(property(subject), object));
      case "owl:sameAs" -> new OwlAxiom.SameIndividual(subject, object);
      case "owl:differentFrom" -> new OwlAxiom.DifferentIndividuals(List.of(subject, object));
      default ->
          kinds.isAnnotation(main)
              ? new OwlAxiom.AnnotationAssertion(subject, main.getPredicate(), object)
              : new OwlAxiom.PropertyAssertion(subject, main.getPredicate(), object);
    };
  }

  private Optional<OwlAxiom> typed(Node subject, Node type) {
    Optional<PropertyTrait> trait = PropertyTrait.of(type);
    if (trait.isPresent()) {
      return Optional.of(new OwlAxiom.PropertyCharacteristic(property(subject), trait.get()));
    }
    return switch (builtInName(type)) {
      case "owl:AllDisjointClasses" ->
          members(subject, this::classExpression).map(OwlAxiom.DisjointClasses::new);
      case "owl:AllDisjointProperties" ->
          members(subject, this::property).map(OwlAxiom.DisjointProperties::new);
      case "owl:AllDifferent" ->
          members(subject, member -> member).map(OwlAxiom.DifferentIndividuals::new);
      case "owl:NegativePropertyAssertion" -> negative(subject);
      case "swrl:Imp" -> Optional.of(new OwlAxiom.SwrlRule(subject));
      case "", "owl:Thing", "owl:Nothing" ->
          Optional.of(new OwlAxiom.ClassAssertion(subject, classExpression(type)));
      default -> Optional.of(new OwlAxiom.Declaration(subject, type));
    };
  }

  /** OWL 1 defines a named term by a triple such as {@code A owl:unionOf (B C)}. */
  private Optional<OwlAxiom> definition(Triple main) {
    Node term = main.getSubject();
    if (kinds.isDatatype(term)) {
      return expressions()
          .rangeBuiltBy(main)
          .map(range -> new OwlAxiom.DatatypeDefinition(term, range));
    }
    return expressions()
        .classBuiltBy(main)
        .map(built -> new OwlAxiom.EquivalentClasses(classExpression(term), built));
  }

  private Optional<OwlAxiom> negative(Node node) {
    Optional<Node> subject = triples.object(node, owl("sourceIndividual"));
    Optional<Node> property = triples.object(node, owl("assertionProperty"));
    return triples
        .object(node, owl("targetIndividual"))
        .or(() -> triples.object(node, owl("targetValue")))
        .filter(value -> subject.isPresent() && property.isPresent())
        .map(
            value ->
                new OwlAxiom.NegativeAssertion(
                    subject.orElseThrow(), property(property.orElseThrow()), value));
  }

  /** The members of an n-ary axiom are a set, so one that is listed twice counts once. */
  private <T> Optional<List<T>> members(Node node, Function<Node, T> member) {
    return triples
        .object(node, OwlTerms.MEMBERS)
        .or(() -> triples.object(node, owl("distinctMembers")))
        .flatMap(triples::list)
        .map(nodes -> nodes.stream().distinct().map(member).toList());
  }

  private <T> Optional<List<T>> list(Node head, Function<Node, T> member) {
    return triples.list(head).map(nodes -> nodes.stream().map(member).toList());
  }

  private ExpressionDecoder expressions() {
    return new ExpressionDecoder(triples);
  }
}
