package org.ontoevolve.internal.owlapi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.DataRange;
import org.ontoevolve.internal.axiom.EntityKinds.PropertyKind;
import org.ontoevolve.internal.axiom.OwlExpression;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.ValueRange;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationValue;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Makes the OWL API's expressions of decoded ones. It throws {@link NotOwl} where OWL has none. */
final class OwlObjects {
  /** Triples that say nothing that OWL 2 can say. */
  static final class NotOwl extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotOwl() {
      super(null, null, false, false);
    }
  }

  private static final OWLDataFactory OWL = VerbatimDataFactory.INSTANCE;
  private final PropertyKinds kinds;
  private final Map<Node, IRI> iris = new HashMap<>();

  OwlObjects(PropertyKinds kinds) {
    this.kinds = kinds;
  }

  static <T, R> List<R> all(List<T> members, Function<T, R> each) {
    if (members.isEmpty()) {
      throw new NotOwl();
    }
    return members.stream().map(each).toList();
  }

  IRI iri(Node node) {
    if (!node.isURI()) {
      throw new NotOwl();
    }
    return iris.computeIfAbsent(node, unused -> IRI.create(node.getURI()));
  }

  /** The name of an expression that must be a plain term. */
  IRI iri(OwlExpression expression) {
    if (expression instanceof ClassExpression.NamedClass named) {
      return iri(named.iri());
    } else if (expression instanceof DataRange.NamedDatatype named) {
      return iri(named.iri());
    } else if (expression instanceof PropertyExpression.NamedProperty named) {
      return iri(named.iri());
    }
    throw new NotOwl();
  }

  OWLIndividual individual(Node node) {
    return node.isBlank() ? anonymous(node) : OWL.getOWLNamedIndividual(iri(node));
  }

  OWLAnonymousIndividual anonymous(Node node) {
    return OWL.getOWLAnonymousIndividual("_:" + node.getBlankNodeLabel());
  }

  OWLLiteral literal(Node node) {
    if (!node.isLiteral() || node.getLiteralBaseDirection() != null) {
      throw new NotOwl();
    }
    return node.getLiteralLanguage().isEmpty()
        ? OWL.getOWLLiteral(
            node.getLiteralLexicalForm(),
            OWL.getOWLDatatype(IRI.create(node.getLiteralDatatypeURI())))
        : OWL.getOWLLiteral(node.getLiteralLexicalForm(), node.getLiteralLanguage());
  }

  OWLAnnotationValue value(Node node) {
    return node.isLiteral() ? literal(node) : node.isBlank() ? anonymous(node) : iri(node);
  }

  OWLObjectPropertyExpression objectProperty(PropertyExpression property) {
    return property instanceof PropertyExpression.InverseProperty inverse
        ? OWL.getOWLObjectProperty(iri(inverse.iri())).getInverseProperty()
        : OWL.getOWLObjectProperty(iri(property));
  }

  OWLDataProperty dataProperty(PropertyExpression property) {
    return OWL.getOWLDataProperty(iri(property));
  }

  OWLClassExpression type(ValueRange expression) {
    if (expression instanceof ClassExpression.NamedClass named) {
      return OWL.getOWLClass(iri(named.iri()));
    } else if (expression instanceof ClassExpression.SomeValuesFrom some) {
      return isData(some.property(), some.filler())
          ? OWL.getOWLDataSomeValuesFrom(dataProperty(some.property()), range(some.filler()))
          : OWL.getOWLObjectSomeValuesFrom(objectProperty(some.property()), type(some.filler()));
    } else if (expression instanceof ClassExpression.AllValuesFrom only) {
      return isData(only.property(), only.filler())
          ? OWL.getOWLDataAllValuesFrom(dataProperty(only.property()), range(only.filler()))
          : OWL.getOWLObjectAllValuesFrom(objectProperty(only.property()), type(only.filler()));
    } else if (expression instanceof ClassExpression.IntersectionOf and) {
      return OWL.getOWLObjectIntersectionOf(all(and.operands(), this::type));
    } else if (expression instanceof ClassExpression.UnionOf or) {
      return OWL.getOWLObjectUnionOf(all(or.operands(), this::type));
    } else if (expression instanceof ClassExpression.ComplementOf not) {
      return OWL.getOWLObjectComplementOf(type(not.operand()));
    } else if (expression instanceof ClassExpression.ObjectOneOf oneOf) {
      return OWL.getOWLObjectOneOf(all(oneOf.individuals(), this::individual));
    } else if (expression instanceof ClassExpression.HasValue has) {
      return has.value().isLiteral()
          ? OWL.getOWLDataHasValue(dataProperty(has.property()), literal(has.value()))
          : OWL.getOWLObjectHasValue(objectProperty(has.property()), individual(has.value()));
    } else if (expression instanceof ClassExpression.HasSelf self) {
      return OWL.getOWLObjectHasSelf(objectProperty(self.property()));
    } else if (expression instanceof ClassExpression.Cardinality cardinality) {
      return cardinality(cardinality);
    }
    throw new NotOwl();
  }

  boolean isData(PropertyExpression property, ValueRange values) {
    return values instanceof DataRange
        || (values instanceof ClassExpression.NamedClass
            && kinds.of(property) == PropertyKind.DATA);
  }

  private OWLClassExpression cardinality(ClassExpression.Cardinality limit) {
    int count = limit.count();
    if (limit
        .filler()
        .map(DataRange.class::isInstance)
        .orElseGet(() -> kinds.of(limit.property()) == PropertyKind.DATA)) {
      OWLDataProperty property = dataProperty(limit.property());
      OWLDataRange range = limit.filler().map(this::range).orElseGet(OWL::getTopDatatype);
      return switch (limit.bound()) {
        case MIN -> OWL.getOWLDataMinCardinality(count, property, range);
        case MAX -> OWL.getOWLDataMaxCardinality(count, property, range);
        case EXACTLY -> OWL.getOWLDataExactCardinality(count, property, range);
      };
    }
    OWLObjectPropertyExpression property = objectProperty(limit.property());
    OWLClassExpression type = limit.filler().map(this::type).orElseGet(OWL::getOWLThing);
    return switch (limit.bound()) {
      case MIN -> OWL.getOWLObjectMinCardinality(count, property, type);
      case MAX -> OWL.getOWLObjectMaxCardinality(count, property, type);
      case EXACTLY -> OWL.getOWLObjectExactCardinality(count, property, type);
    };
  }

  OWLDataRange range(ValueRange range) {
    if (range instanceof DataRange.DataIntersection and) {
      return OWL.getOWLDataIntersectionOf(all(and.operands(), this::range));
    } else if (range instanceof DataRange.DataUnion or) {
      return OWL.getOWLDataUnionOf(all(or.operands(), this::range));
    } else if (range instanceof DataRange.DataComplement not) {
      return OWL.getOWLDataComplementOf(range(not.operand()));
    } else if (range instanceof DataRange.DataOneOf oneOf) {
      return OWL.getOWLDataOneOf(all(oneOf.literals(), this::literal));
    } else if (range instanceof DataRange.DatatypeRestriction restriction) {
      return OWL.getOWLDatatypeRestriction(
          OWL.getOWLDatatype(iri(restriction.datatype())), all(restriction.facets(), this::facet));
    }
    return OWL.getOWLDatatype(iri(range));
  }

  private OWLFacetRestriction facet(DataRange.FacetValue bound) {
    IRI name = iri(bound.facet());
    OWLFacet facet =
        Arrays.stream(OWLFacet.values())
            .filter(each -> each.getIRI().equals(name))
            .findFirst()
            .orElseThrow(NotOwl::new);
    return OWL.getOWLFacetRestriction(facet, literal(bound.value()));
  }
}
