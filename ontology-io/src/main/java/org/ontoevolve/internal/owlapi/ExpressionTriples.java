package org.ontoevolve.internal.owlapi;

import static org.ontoevolve.internal.axiom.OwlTerms.owl;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.rdf.TypedLiterals;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataComplementOf;
import org.semanticweb.owlapi.model.OWLDataOneOf;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDataSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLDataUnionOf;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLHasValueRestriction;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryDataRange;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLQuantifiedRestriction;
import org.semanticweb.owlapi.model.OWLRestriction;
import org.semanticweb.owlapi.model.SWRLArgument;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLBinaryAtom;
import org.semanticweb.owlapi.model.SWRLBuiltInAtom;
import org.semanticweb.owlapi.model.SWRLClassAtom;
import org.semanticweb.owlapi.model.SWRLDataPropertyAtom;
import org.semanticweb.owlapi.model.SWRLDataRangeAtom;
import org.semanticweb.owlapi.model.SWRLIndividualArgument;
import org.semanticweb.owlapi.model.SWRLLiteralArgument;
import org.semanticweb.owlapi.model.SWRLObjectPropertyAtom;
import org.semanticweb.owlapi.model.SWRLSameIndividualAtom;
import org.semanticweb.owlapi.model.SWRLUnaryAtom;
import org.semanticweb.owlapi.model.SWRLVariable;

/** Spells expressions, lists and rule atoms as triples. Each use gets blank nodes of its own. */
final class ExpressionTriples {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private final OwlNodes nodes;
  private final Consumer<Triple> sink;

  ExpressionTriples(OwlNodes nodes, Consumer<Triple> sink) {
    this.nodes = nodes;
    this.sink = sink;
  }

  static Node swrl(String name) {
    return NodeFactory.createURI("http://www.w3.org/2003/11/swrl#" + name);
  }

  Node node(OWLObject object) {
    if (object instanceof IRI iri) {
      return nodes.iri(iri);
    } else if (object instanceof OWLEntity entity) {
      return nodes.iri(entity.getIRI());
    } else if (object instanceof OWLLiteral literal) {
      return nodes.literal(literal);
    } else if (object instanceof OWLAnonymousIndividual individual) {
      return nodes.individual(individual);
    } else if (object instanceof OWLRestriction restriction) {
      return restriction(restriction);
    } else if (object instanceof OWLClassExpression expression) {
      return connective(expression);
    } else if (object instanceof OWLDataRange range) {
      return range(range);
    } else if (object instanceof OWLObjectInverseOf inverse) {
      return with(nodes.blank(), OwlTerms.INVERSE_OF, node(inverse.getInverse()));
    } else if (object instanceof OWLFacetRestriction facet) {
      return with(nodes.blank(), node(facet.getFacet().getIRI()), node(facet.getFacetValue()));
    }
    return object instanceof SWRLAtom atom ? atom(atom) : argument((SWRLArgument) object);
  }

  Node list(Stream<? extends OWLObject> members) {
    return list(members, nodes::blank);
  }

  Node atoms(Stream<SWRLAtom> atoms) {
    return list(atoms, () -> typed(swrl("AtomList")));
  }

  private Node list(Stream<? extends OWLObject> members, Supplier<Node> cells) {
    List<Node> all = members.map(this::node).toList();
    Node rest = OwlTerms.NIL;
    for (int at = all.size() - 1; at >= 0; at--) {
      rest = with(with(cells.get(), OwlTerms.FIRST, all.get(at)), OwlTerms.REST, rest);
    }
    return rest;
  }

  /** A new blank node of a type. */
  Node typed(Node type) {
    return with(nodes.blank(), OwlTerms.TYPE, type);
  }

  /** Says a triple, and gives its subject back. */
  Node with(Node subject, Node predicate, Node object) {
    sink.accept(Triple.create(subject, predicate, object));
    return subject;
  }

  private Node connective(OWLClassExpression expression) {
    Node node = typed(owl("Class"));
    if (expression instanceof OWLNaryBooleanClassExpression nary) {
      return with(
          node,
          owl(nary instanceof OWLObjectUnionOf ? "unionOf" : "intersectionOf"),
          list(nary.operands()));
    }
    return expression instanceof OWLObjectOneOf oneOf
        ? with(node, owl("oneOf"), list(oneOf.individuals()))
        : with(node, owl("complementOf"), node(((OWLObjectComplementOf) expression).getOperand()));
  }

  private Node restriction(OWLRestriction restriction) {
    Node node =
        with(typed(OwlTerms.RESTRICTION), OwlTerms.ON_PROPERTY, node(restriction.getProperty()));
    if (restriction instanceof OWLCardinalityRestriction<?> cardinality) {
      return cardinality(node, cardinality);
    } else if (restriction instanceof OWLHasValueRestriction<?> value) {
      return with(node, owl("hasValue"), node(value.getFiller()));
    } else if (restriction instanceof OWLQuantifiedRestriction<?> quantified) {
      boolean some =
          quantified instanceof OWLObjectSomeValuesFrom
              || quantified instanceof OWLDataSomeValuesFrom;
      return with(
          node,
          some ? OwlTerms.SOME_VALUES_FROM : owl("allValuesFrom"),
          node(quantified.getFiller()));
    }
    return with(node, owl("hasSelf"), TypedLiterals.of("true", XSD + "boolean"));
  }

  private Node cardinality(Node node, OWLCardinalityRestriction<?> restriction) {
    boolean qualified = restriction.isQualified();
    String predicate =
        switch (restriction.getClassExpressionType()) {
          case OBJECT_MIN_CARDINALITY, DATA_MIN_CARDINALITY ->
              qualified ? "minQualifiedCardinality" : "minCardinality";
          case OBJECT_MAX_CARDINALITY, DATA_MAX_CARDINALITY ->
              qualified ? "maxQualifiedCardinality" : "maxCardinality";
          default -> qualified ? "qualifiedCardinality" : "cardinality";
        };
    if (qualified) {
      with(
          node,
          owl(restriction.isObjectRestriction() ? "onClass" : "onDataRange"),
          node(restriction.getFiller()));
    }
    String count = Integer.toString(restriction.getCardinality());
    return with(node, owl(predicate), TypedLiterals.of(count, XSD + "nonNegativeInteger"));
  }

  private Node range(OWLDataRange range) {
    Node node = typed(RDFS.Nodes.Datatype);
    if (range instanceof OWLNaryDataRange nary) {
      return with(
          node,
          owl(nary instanceof OWLDataUnionOf ? "unionOf" : "intersectionOf"),
          list(nary.operands()));
    } else if (range instanceof OWLDatatypeRestriction restriction) {
      with(node, owl("onDatatype"), node(restriction.getDatatype()));
      return with(node, owl("withRestrictions"), list(restriction.facetRestrictions()));
    }
    return range instanceof OWLDataOneOf oneOf
        ? with(node, owl("oneOf"), list(oneOf.values()))
        : with(
            node, owl("datatypeComplementOf"), node(((OWLDataComplementOf) range).getDataRange()));
  }

  private Node atom(SWRLAtom atom) {
    if (atom instanceof SWRLBuiltInAtom call) {
      Node node = with(typed(swrl("BuiltinAtom")), swrl("builtin"), node(call.getPredicate()));
      return with(node, swrl("arguments"), list(call.arguments()));
    }
    Node node;
    if (atom instanceof SWRLClassAtom member) {
      node = with(typed(swrl("ClassAtom")), swrl("classPredicate"), node(member.getPredicate()));
    } else if (atom instanceof SWRLDataRangeAtom member) {
      node = with(typed(swrl("DataRangeAtom")), swrl("dataRange"), node(member.getPredicate()));
    } else if (atom instanceof SWRLObjectPropertyAtom link) {
      node =
          with(
              typed(swrl("IndividualPropertyAtom")),
              swrl("propertyPredicate"),
              node(link.getPredicate()));
    } else if (atom instanceof SWRLDataPropertyAtom link) {
      node =
          with(
              typed(swrl("DatavaluedPropertyAtom")),
              swrl("propertyPredicate"),
              node(link.getPredicate()));
    } else {
      node =
          typed(
              swrl(
                  atom instanceof SWRLSameIndividualAtom
                      ? "SameIndividualAtom"
                      : "DifferentIndividualsAtom"));
    }
    if (atom instanceof SWRLBinaryAtom<?, ?> binary) {
      with(node, swrl("argument1"), node(binary.getFirstArgument()));
      return with(node, swrl("argument2"), node(binary.getSecondArgument()));
    }
    return with(node, swrl("argument1"), node(((SWRLUnaryAtom<?>) atom).getArgument()));
  }

  private Node argument(SWRLArgument argument) {
    if (argument instanceof SWRLVariable variable) {
      return with(node(variable.getIRI()), OwlTerms.TYPE, swrl("Variable"));
    }
    return argument instanceof SWRLLiteralArgument value
        ? node(value.getLiteral())
        : node(((SWRLIndividualArgument) argument).getIndividual());
  }
}
