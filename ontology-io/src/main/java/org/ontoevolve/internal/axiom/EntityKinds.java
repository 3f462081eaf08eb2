package org.ontoevolve.internal.axiom;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Tells what kind of thing a term is, from its declarations. */
public final class EntityKinds {
  /** The kinds of property that OWL keeps apart. */
  public enum PropertyKind {
    OBJECT,
    DATA,
    ANNOTATION,
    UNDECLARED
  }

  private final TripleLookup triples;

  public EntityKinds(TripleLookup triples) {
    this.triples = triples;
  }

  public PropertyKind ofProperty(Node property) {
    String name = OwlTerms.builtInName(property);
    if (name.endsWith("ObjectProperty")) {
      return PropertyKind.OBJECT;
    }
    if (!name.isEmpty()) {
      return name.endsWith("DataProperty") ? PropertyKind.DATA : PropertyKind.ANNOTATION;
    }
    List<String> types = typesOf(property);
    if (types.contains("owl:ObjectProperty")) {
      return PropertyKind.OBJECT;
    }
    if (types.contains("owl:DatatypeProperty")) {
      return PropertyKind.DATA;
    }
    return types.contains("owl:AnnotationProperty")
        ? PropertyKind.ANNOTATION
        : PropertyKind.UNDECLARED;
  }

  /** Whether a term, named or blank, is a built-in datatype or declared as one. */
  public boolean isDatatype(Node term) {
    String name = OwlTerms.builtInName(term);
    return switch (name) {
      case "rdfs:Literal",
          "rdf:PlainLiteral",
          "rdf:XMLLiteral",
          "rdf:langString",
          "rdf:HTML",
          "rdf:JSON",
          "owl:real",
          "owl:rational" ->
          true;
      case "" ->
          typesOf(term).stream()
              .anyMatch(type -> type.equals("rdfs:Datatype") || type.equals("owl:DataRange"));
      default -> name.startsWith("xsd:");
    };
  }

  /** Whether a triple that is no other axiom annotates, rather than links individuals. */
  public boolean isAnnotation(Triple triple) {
    PropertyKind kind = ofProperty(triple.getPredicate());
    return kind == PropertyKind.ANNOTATION
        || (kind == PropertyKind.UNDECLARED
            && (isSchemaTerm(triple.getSubject()) || isSchemaTerm(triple.getObject())));
  }

  /** Whether an axiom means something to a reasoner. */
  public boolean isLogical(OwlAxiom axiom) {
    if (axiom instanceof OwlAxiom.SubPropertyOf inclusion) {
      return !annotates(inclusion.sub()) && !annotates(inclusion.sup());
    }
    if (axiom instanceof OwlAxiom.PropertyDomain domain) {
      return !annotates(domain.property());
    }
    if (axiom instanceof OwlAxiom.PropertyRange range) {
      return !annotates(range.property());
    }
    return !(axiom instanceof OwlAxiom.Declaration
        || axiom instanceof OwlAxiom.AnnotationAssertion
        || axiom instanceof OwlAxiom.UnusedExpression
        || axiom instanceof OwlAxiom.StrayAnnotation);
  }

  private boolean annotates(PropertyExpression property) {
    return property instanceof PropertyExpression.NamedProperty named
        && ofProperty(named.iri()) == PropertyKind.ANNOTATION;
  }

  private boolean isSchemaTerm(Node term) {
    return !term.isLiteral()
        && typesOf(term).stream()
            .anyMatch(
                type ->
                    type.endsWith("Class")
                        || type.endsWith("Property")
                        || type.equals("owl:Ontology"));
  }

  private List<String> typesOf(Node term) {
    return triples.objects(term, OwlTerms.TYPE).stream().map(OwlTerms::builtInName).toList();
  }
}
