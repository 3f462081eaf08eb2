package org.ontoevolve.internal.el;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL2;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.DataRange;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.ded.ValueTest;

/** Tells whether a well-typed literal lies outside a data range. In doubt it does not. */
final class DataRangeMembership {
  private final TripleLookup triples;
  private final Node literal;
  private final Set<Node> unfolding = new HashSet<>();

  private DataRangeMembership(TripleLookup triples, Node literal) {
    this.triples = triples;
    this.literal = literal;
  }

  static boolean isOutside(Node literal, DataRange range, TripleLookup triples) {
    return !new DataRangeMembership(triples, literal).isIn(range, true);
  }

  private boolean isIn(DataRange range, boolean inDoubt) {
    if (range instanceof DataRange.NamedDatatype named) {
      return isOfType(named.iri(), inDoubt);
    } else if (range instanceof DataRange.DataIntersection and) {
      return and.operands().stream().allMatch(each -> isIn(each, inDoubt));
    } else if (range instanceof DataRange.DataUnion or) {
      return or.operands().stream().anyMatch(each -> isIn(each, inDoubt));
    } else if (range instanceof DataRange.DataComplement not) {
      return !isIn(not.operand(), !inDoubt);
    } else if (range instanceof DataRange.DataOneOf oneOf) {
      return oneOf.literals().stream().anyMatch(literal::sameValueAs);
    } else if (range instanceof DataRange.DatatypeRestriction restriction) {
      return isOfType(restriction.datatype(), inDoubt)
          && restriction.facets().stream().allMatch(facet -> meets(facet, inDoubt));
    }
    return inDoubt;
  }

  private boolean isOfType(Node datatype, boolean inDoubt) {
    if (!datatype.isURI() || datatype.getURI().equals(literal.getLiteralDatatypeURI())) {
      return datatype.isURI() || inDoubt;
    }
    boolean tagged = !literal.getLiteralLanguage().isEmpty();
    return switch (OwlTerms.builtInName(datatype)) {
      case "rdfs:Literal", "xsd:anySimpleType", "xsd:anyAtomicType" -> true;
      case "rdf:PlainLiteral" ->
          tagged || XSDDatatype.XSDstring.isValidLiteral(literal.getLiteral());
      case "rdf:langString" -> tagged;
      case "owl:real", "owl:rational" ->
          XSDDatatype.XSDdecimal.isValidLiteral(literal.getLiteral())
              || literal.getLiteralDatatypeURI().equals(OWL2.NS + "rational");
      case "" -> fitsDefinition(datatype, inDoubt);
      default ->
          (TypeMapper.getInstance().getTypeByName(datatype.getURI()) instanceof XSDDatatype known
                  && literal.getLiteralDatatypeURI().startsWith("http://www.w3.org/"))
              ? !tagged && known.isValidLiteral(literal.getLiteral())
              : inDoubt;
    };
  }

  private boolean fitsDefinition(Node datatype, boolean inDoubt) {
    Optional<Node> definition = triples.object(datatype, OWL2.equivalentClass.asNode());
    if (definition.isEmpty() || !unfolding.add(datatype)) {
      return inDoubt;
    }
    boolean fits =
        new AxiomDecoder(triples).expression(definition.get()) instanceof DataRange range
            ? isIn(range, inDoubt)
            : inDoubt;
    unfolding.remove(datatype);
    return fits;
  }

  private boolean meets(DataRange.FacetValue facet, boolean inDoubt) {
    if (!facet.value().isLiteral()) {
      return inDoubt;
    }
    String name = OwlTerms.builtInName(facet.facet()).replace("xsd:", "");
    String limit = facet.value().getLiteralLexicalForm();
    String text = literal.getLiteralLexicalForm();
    int length =
        literal.getLiteralValue() instanceof byte[] octets
            ? octets.length
            : text.codePointCount(0, text.length());
    try {
      return switch (name) {
        case "minInclusive", "minExclusive", "maxInclusive", "maxExclusive" ->
            ValueTest.of(name, List.of(facet.value())).passes(literal);
        case "pattern" ->
            ValueTest.of(name, List.of(NodeFactory.createLiteralString("^(" + limit + ")$")))
                .passes(literal);
        case "length" -> length == Long.parseLong(limit);
        case "minLength" -> length >= Long.parseLong(limit);
        case "maxLength" -> length <= Long.parseLong(limit);
        default -> inDoubt;
      };
    } catch (IllegalArgumentException unreadableFacet) {
      return inDoubt;
    }
  }
}
