package org.ontoevolve.internal.owlapi;

import static org.ontoevolve.internal.axiom.OwlTerms.owl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.rdf.BlankScope;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubAnnotationPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;
import org.semanticweb.owlapi.model.SWRLRule;

/**
 * Turns the OWL API's axioms into triples, one at a time, by the W3C's mapping. It declares no
 * term, and two axioms share no blank node but an anonymous individual.
 */
public final class AxiomTriples {
  private static final Node AXIOM = owl("Axiom");
  private static final Node ANNOTATION = owl("Annotation");
  private final ExpressionTriples parts;

  /**
   * The scope gives the nodes of anonymous individuals by their labels, and all other blank ones.
   */
  public AxiomTriples(BlankScope blanks, Consumer<Triple> sink) {
    this(new OwlNodes(blanks), sink);
  }

  AxiomTriples(OwlNodes nodes, Consumer<Triple> sink) {
    this.parts = new ExpressionTriples(nodes, sink);
  }

  /**
   * The triples of one axiom. An anonymous individual keeps its label; other blank nodes are new.
   */
  public static List<Triple> of(OWLAxiom axiom) {
    List<Triple> triples = new ArrayList<>();
    new AxiomTriples(
            new BlankScope(NodeFactory::createBlankNode, NodeFactory::createBlankNode),
            triples::add)
        .add(axiom);
    return triples;
  }

  public void add(OWLAxiom axiom) {
    if (axiom instanceof OWLAnnotationAssertionAxiom note) {
      state(axiom, note.getSubject(), parts.node(note.getProperty()), note.getValue());
    } else if (axiom instanceof OWLDeclarationAxiom declaration) {
      OWLEntity entity = declaration.getEntity();
      state(axiom, entity, OwlTerms.TYPE, entity.getEntityType().getIRI());
    } else if (axiom instanceof OWLSubClassOfAxiom inclusion) {
      state(axiom, inclusion.getSubClass(), RDFS.Nodes.subClassOf, inclusion.getSuperClass());
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom inverse) {
      // A blank subject of owl:inverseOf would be an expression, and no axiom.
      boolean swap = inverse.getFirstProperty().isAnonymous();
      OWLObjectPropertyExpression second = inverse.getSecondProperty();
      state(
          axiom,
          swap ? inverse.getFirstProperty().getNamedProperty() : inverse.getFirstProperty(),
          OwlTerms.INVERSE_OF,
          swap ? second.getInverseProperty() : second);
    } else if (axiom instanceof OWLNaryAxiom<?> nary) {
      addNary(nary);
    } else if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> assertion) {
      addAssertion(assertion);
    } else if (axiom instanceof OWLClassAssertionAxiom member) {
      state(axiom, member.getIndividual(), OwlTerms.TYPE, member.getClassExpression());
    } else if (axiom instanceof OWLDisjointUnionAxiom union) {
      state(
          axiom, union.getOWLClass(), owl("disjointUnionOf"), parts.list(union.classExpressions()));
    } else if (axiom instanceof OWLHasKeyAxiom key) {
      state(axiom, key.getClassExpression(), owl("hasKey"), parts.list(key.propertyExpressions()));
    } else if (axiom instanceof OWLDatatypeDefinitionAxiom definition) {
      state(axiom, definition.getDatatype(), owl("equivalentClass"), definition.getDataRange());
    } else if (axiom instanceof SWRLRule rule) {
      Node node = parts.typed(ExpressionTriples.swrl("Imp"));
      parts.with(node, ExpressionTriples.swrl("body"), parts.atoms(rule.body()));
      parts.with(node, ExpressionTriples.swrl("head"), parts.atoms(rule.head()));
      annotate(node, axiom.annotationsAsList());
    } else {
      addAboutProperty(axiom);
    }
  }

  /** Says of a node what an ontology's header says, but for its name. */
  public void addHeader(Node node, OWLOntology ontology) {
    ontology
        .importsDeclarations()
        .forEach(one -> parts.with(node, owl("imports"), parts.node(one.getIRI())));
    annotate(node, ontology.annotationsAsList());
  }

  private void addAboutProperty(OWLAxiom axiom) {
    if (axiom instanceof OWLSubPropertyAxiom<?> inclusion) {
      state(
          axiom,
          inclusion.getSubProperty(),
          RDFS.Nodes.subPropertyOf,
          inclusion.getSuperProperty());
    } else if (axiom instanceof OWLSubAnnotationPropertyOfAxiom inclusion) {
      state(
          axiom,
          inclusion.getSubProperty(),
          RDFS.Nodes.subPropertyOf,
          inclusion.getSuperProperty());
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom chain) {
      state(
          axiom,
          chain.getSuperProperty(),
          owl("propertyChainAxiom"),
          parts.list(chain.getPropertyChain().stream()));
    } else if (axiom instanceof OWLPropertyDomainAxiom<?> domain) {
      state(axiom, domain.getProperty(), RDFS.Nodes.domain, domain.getDomain());
    } else if (axiom instanceof OWLAnnotationPropertyDomainAxiom domain) {
      state(axiom, domain.getProperty(), RDFS.Nodes.domain, domain.getDomain());
    } else if (axiom instanceof OWLPropertyRangeAxiom<?, ?> range) {
      state(axiom, range.getProperty(), RDFS.Nodes.range, range.getRange());
    } else if (axiom instanceof OWLAnnotationPropertyRangeAxiom range) {
      state(axiom, range.getProperty(), RDFS.Nodes.range, range.getRange());
    } else {
      state(
          axiom,
          ((OWLUnaryPropertyAxiom<?>) axiom).getProperty(),
          OwlTerms.TYPE,
          owl(traitOf(axiom) + "Property"));
    }
  }

  /** The characteristic that an axiom gives a property, such as "Transitive". */
  static String traitOf(OWLAxiom axiom) {
    return axiom
        .getAxiomType()
        .getName()
        .replaceFirst("(Object|Data)Property", "")
        .replace("Irrefexive", "Irreflexive");
  }

  private void addNary(OWLNaryAxiom<?> axiom) {
    List<? extends OWLObject> members = axiom.getOperandsAsList();
    if (axiom instanceof OWLDisjointClassesAxiom) {
      addApart(axiom, "disjointWith", "AllDisjointClasses");
    } else if (axiom instanceof OWLDifferentIndividualsAxiom) {
      addApart(axiom, "differentFrom", "AllDifferent");
    } else if (axiom instanceof OWLDisjointObjectPropertiesAxiom
        || axiom instanceof OWLDisjointDataPropertiesAxiom) {
      addApart(axiom, "propertyDisjointWith", "AllDisjointProperties");
    } else {
      Node same =
          owl(
              axiom instanceof OWLEquivalentClassesAxiom
                  ? "equivalentClass"
                  : axiom instanceof OWLSameIndividualAxiom ? "sameAs" : "equivalentProperty");
      for (int at = 0; at < Math.max(1, members.size() - 1); at++) {
        state(axiom, members.get(at), same, members.get((at + 1) % members.size()));
      }
    }
  }

  private void addApart(OWLNaryAxiom<?> axiom, String predicate, String type) {
    List<? extends OWLObject> members = axiom.getOperandsAsList();
    if (members.size() <= 2) {
      state(axiom, members.get(0), owl(predicate), members.get(members.size() - 1));
    } else {
      annotate(
          parts.with(parts.typed(owl(type)), OwlTerms.MEMBERS, parts.list(members.stream())),
          axiom.annotationsAsList());
    }
  }

  private void addAssertion(OWLPropertyAssertionAxiom<?, ?> axiom) {
    if (axiom instanceof OWLObjectPropertyAssertionAxiom link) {
      OWLObjectPropertyAssertionAxiom forward = link.getSimplified();
      state(axiom, forward.getSubject(), parts.node(forward.getProperty()), forward.getObject());
    } else if (axiom instanceof OWLDataPropertyAssertionAxiom) {
      state(axiom, axiom.getSubject(), parts.node(axiom.getProperty()), axiom.getObject());
    } else {
      Node node = parts.typed(owl("NegativePropertyAssertion"));
      Node value = parts.node(axiom.getObject());
      parts.with(node, owl("sourceIndividual"), parts.node(axiom.getSubject()));
      parts.with(node, owl("assertionProperty"), parts.node(axiom.getProperty()));
      parts.with(node, owl(value.isLiteral() ? "targetValue" : "targetIndividual"), value);
      annotate(node, axiom.annotationsAsList());
    }
  }

  private void state(OWLAxiom axiom, OWLObject subject, Node predicate, OWLObject object) {
    state(axiom, subject, predicate, parts.node(object));
  }

  private void state(OWLAxiom axiom, OWLObject subject, Node predicate, Node object) {
    state(Triple.create(parts.node(subject), predicate, object), AXIOM, axiom.annotationsAsList());
  }

  private void state(Triple main, Node type, List<OWLAnnotation> annotations) {
    parts.with(main.getSubject(), main.getPredicate(), main.getObject());
    if (!annotations.isEmpty()) {
      Node node = parts.typed(type);
      parts.with(node, OwlTerms.ANNOTATED_SOURCE, main.getSubject());
      parts.with(node, OwlTerms.ANNOTATED_PROPERTY, main.getPredicate());
      parts.with(node, OwlTerms.ANNOTATED_TARGET, main.getObject());
      annotate(node, annotations);
    }
  }

  private void annotate(Node node, List<OWLAnnotation> annotations) {
    for (OWLAnnotation note : annotations) {
      state(
          Triple.create(node, parts.node(note.getProperty()), parts.node(note.getValue())),
          ANNOTATION,
          note.annotationsAsList());
    }
  }
}
