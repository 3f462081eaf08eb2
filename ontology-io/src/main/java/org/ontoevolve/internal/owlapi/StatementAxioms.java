package org.ontoevolve.internal.owlapi;

import static org.ontoevolve.internal.owlapi.OwlObjects.all;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.EntityKinds.PropertyKind;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.axiom.ValueRange;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLRuntimeException;

/**
 * Turns statements into the OWL API's axioms, straight from their decoded form. A term needs no
 * declaration: its kind is told from its use. It serves one thread, and triples that do not change.
 */
public final class StatementAxioms {
  private static final OWLDataFactory OWL = VerbatimDataFactory.INSTANCE;
  private final TripleLookup triples;
  private final PropertyKinds kinds;
  private final OwlObjects objects;

  /** A translator for statements that were found in these triples. */
  public StatementAxioms(TripleLookup triples) {
    this.triples = triples;
    this.kinds = new PropertyKinds(triples);
    this.objects = new OwlObjects(kinds);
  }

  /** The kind that a property has in axioms: by its declaration, or else by its use. */
  public PropertyKind kindOf(Node property) {
    return kinds.of(property);
  }

  /**
   * The axiom with all of the statement's annotations, unless OWL 2 has none for it. What is said
   * of the ontology itself comes as an annotation assertion.
   */
  public Optional<OWLAxiom> axiom(OwlStatement statement) {
    try {
      OWLAxiom axiom = plain(statement.axiom());
      return Optional.of(
          statement.annotations().isEmpty()
              ? axiom
              : axiom.getAnnotatedAxiom(annotations(statement.annotations())));
    } catch (OwlObjects.NotOwl | OWLRuntimeException notOwl) {
      return Optional.empty();
    }
  }

  /**
   * The axioms as a file writes them: one for each owl:Axiom node, since axioms may differ in their
   * annotations alone. There are none if they would not say all that the statement's triples do.
   */
  public List<OWLAxiom> writtenAxioms(OwlStatement statement) {
    Optional<OWLAxiom> whole = axiom(statement);
    if (whole.isEmpty() || statement.triples().size() == 1) {
      return whole.stream().toList();
    }
    TripleLookup own = TripleLookup.of(statement.triples());
    List<Node> remarks = new AnnotationFinder(own).nodesOn(statement.main());
    List<OWLAxiom> axioms =
        remarks.size() < 2
            ? List.of(whole.get())
            : remarks.stream()
                .flatMap(node -> axiom(withOnly(node, remarks, statement, own)).stream())
                .distinct()
                .toList();
    Set<List<Node>> said =
        axioms.stream()
            .flatMap(axiom -> AxiomTriples.of(axiom).stream())
            .map(StatementAxioms::outline)
            .collect(Collectors.toSet());
    boolean complete =
        statement.triples().stream()
            .allMatch(triple -> isRespelled(triple, statement) || said.contains(outline(triple)));
    return complete ? axioms : List.of();
  }

  private static OwlStatement withOnly(
      Node kept, List<Node> remarks, OwlStatement statement, TripleLookup own) {
    Set<Triple> others =
        remarks.stream()
            .filter(node -> !node.equals(kept))
            .flatMap(node -> own.about(node).stream())
            .collect(Collectors.toSet());
    return new OwlStatement(
        statement.main(),
        statement.axiom(),
        new StatementFinder(own.minus(others)).statement(statement.main()).annotations(),
        statement.triples());
  }

  /** Whether a triple is OWL's own syntax, which may spell the same axiom in more than one way. */
  private static boolean isRespelled(Triple triple, OwlStatement statement) {
    if (triple.equals(statement.main())) {
      return triple.getSubject().isBlank()
          || !triple.getPredicate().equals(OwlTerms.TYPE)
          || !OwlTerms.isAxiomType(triple.getObject());
    }
    String name = OwlTerms.builtInName(triple.getPredicate());
    return (triple.getSubject().isBlank()
            || triple.getSubject().equals(statement.main().getSubject()))
        && (name.equals("rdf:type")
            ? !OwlTerms.builtInName(triple.getObject()).isEmpty()
            : name.startsWith("owl:") || name.equals("rdf:first") || name.equals("rdf:rest"));
  }

  private static List<Node> outline(Triple triple) {
    return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
        .map(node -> node.isBlank() ? Node.ANY : node)
        .toList();
  }

  private List<OWLAnnotation> annotations(List<OwlStatement.AxiomAnnotation> remarks) {
    return remarks.stream()
        .map(
            remark ->
                OWL.getOWLAnnotation(
                    OWL.getOWLAnnotationProperty(objects.iri(remark.property())),
                    objects.value(remark.value()),
                    annotations(remark.annotations())))
        .toList();
  }

  private OWLAxiom plain(OwlAxiom axiom) {
    if (axiom instanceof OwlAxiom.AnnotationAssertion note) {
      return assertion(note.subject(), note.property(), note.value(), false);
    } else if (axiom instanceof OwlAxiom.SubClassOf inclusion) {
      return OWL.getOWLSubClassOfAxiom(
          objects.type(inclusion.sub()), objects.type(inclusion.sup()));
    } else if (axiom instanceof OwlAxiom.Declaration declaration) {
      return OWL.getOWLDeclarationAxiom(entity(declaration));
    } else if (axiom instanceof OwlAxiom.EquivalentClasses same) {
      return OWL.getOWLEquivalentClassesAxiom(
          objects.type(same.left()), objects.type(same.right()));
    } else if (axiom instanceof OwlAxiom.DisjointClasses apart) {
      return disjoint(all(apart.members(), objects::type));
    } else if (axiom instanceof OwlAxiom.DisjointUnion union) {
      return OWL.getOWLDisjointUnionAxiom(
          OWL.getOWLClass(objects.iri(union.whole())), all(union.parts(), objects::type));
    } else if (axiom instanceof OwlAxiom.DatatypeDefinition definition) {
      return OWL.getOWLDatatypeDefinitionAxiom(
          OWL.getOWLDatatype(objects.iri(definition.datatype())),
          objects.range(definition.range()));
    } else if (axiom instanceof OwlAxiom.HasKey key) {
      return OWL.getOWLHasKeyAxiom(objects.type(key.type()), all(key.properties(), this::property));
    } else if (axiom instanceof OwlAxiom.SwrlRule rule) {
      return new RuleDecoder(triples, objects).rule(rule.node());
    } else if (axiom instanceof OwlAxiom.ClassAssertion member) {
      return OWL.getOWLClassAssertionAxiom(
          objects.type(member.type()), objects.individual(member.individual()));
    } else if (axiom instanceof OwlAxiom.PropertyAssertion link) {
      return assertion(link.subject(), link.property(), link.value(), true);
    } else if (axiom instanceof OwlAxiom.NegativeAssertion not) {
      OWLIndividual subject = objects.individual(not.subject());
      return not.value().isLiteral()
          ? OWL.getOWLNegativeDataPropertyAssertionAxiom(
              objects.dataProperty(not.property()), subject, objects.literal(not.value()))
          : OWL.getOWLNegativeObjectPropertyAssertionAxiom(
              objects.objectProperty(not.property()), subject, objects.individual(not.value()));
    } else if (axiom instanceof OwlAxiom.SameIndividual same) {
      return OWL.getOWLSameIndividualAxiom(
          all(List.of(same.left(), same.right()), objects::individual));
    } else if (axiom instanceof OwlAxiom.DifferentIndividuals apart) {
      return OWL.getOWLDifferentIndividualsAxiom(all(apart.members(), objects::individual));
    }
    return aboutProperties(axiom);
  }

  /** The factory would annotate a class that is disjoint with itself with the time of day. */
  private static OWLAxiom disjoint(List<OWLClassExpression> members) {
    if (members.size() == 1) {
      throw new OwlObjects.NotOwl();
    }
    return Set.copyOf(members).size() == 1
        ? OWL.getOWLSubClassOfAxiom(members.get(0), OWL.getOWLNothing())
        : OWL.getOWLDisjointClassesAxiom(members);
  }

  private OWLEntity entity(OwlAxiom.Declaration declaration) {
    IRI type = objects.iri(declaration.type());
    EntityType<?> kind =
        EntityType.values().stream()
            .filter(each -> each.getIRI().equals(type))
            .findFirst()
            .orElseThrow(OwlObjects.NotOwl::new);
    return OWL.getOWLEntity(kind, objects.iri(declaration.entity()));
  }

  /** An unknown property links two individuals, if both have a type; else it annotates. */
  private OWLAxiom assertion(Node subject, Node property, Node value, boolean logical) {
    PropertyKind kind = logical ? kinds.of(property) : PropertyKind.ANNOTATION;
    IRI name = objects.iri(property);
    if (value.isLiteral() && kind == PropertyKind.DATA) {
      return OWL.getOWLDataPropertyAssertionAxiom(
          OWL.getOWLDataProperty(name), objects.individual(subject), objects.literal(value));
    }
    if (!value.isLiteral()
        && (kind == PropertyKind.OBJECT
            || (kind == PropertyKind.UNDECLARED && hasType(subject) && hasType(value)))) {
      return OWL.getOWLObjectPropertyAssertionAxiom(
          OWL.getOWLObjectProperty(name), objects.individual(subject), objects.individual(value));
    }
    return OWL.getOWLAnnotationAssertionAxiom(
        OWL.getOWLAnnotationProperty(name),
        subject.isBlank() ? objects.anonymous(subject) : objects.iri(subject),
        objects.value(value));
  }

  private boolean hasType(Node node) {
    return triples.object(node, OwlTerms.TYPE).isPresent();
  }

  private OWLAxiom aboutProperties(OwlAxiom axiom) {
    if (axiom instanceof OwlAxiom.SubPropertyOf inclusion) {
      return inclusion(inclusion.sub(), inclusion.sup());
    } else if (axiom instanceof OwlAxiom.SubPropertyChain chain) {
      return OWL.getOWLSubPropertyChainOfAxiom(
          all(chain.chain(), objects::objectProperty), objects.objectProperty(chain.sup()));
    } else if (axiom instanceof OwlAxiom.EquivalentProperties same) {
      List<PropertyExpression> both = List.of(same.left(), same.right());
      return isData(same.left())
          ? OWL.getOWLEquivalentDataPropertiesAxiom(all(both, objects::dataProperty))
          : OWL.getOWLEquivalentObjectPropertiesAxiom(all(both, objects::objectProperty));
    } else if (axiom instanceof OwlAxiom.DisjointProperties apart) {
      return apart.members().stream().anyMatch(this::isData)
          ? OWL.getOWLDisjointDataPropertiesAxiom(all(apart.members(), objects::dataProperty))
          : OWL.getOWLDisjointObjectPropertiesAxiom(all(apart.members(), objects::objectProperty));
    } else if (axiom instanceof OwlAxiom.InverseProperties inverse) {
      return OWL.getOWLInverseObjectPropertiesAxiom(
          objects.objectProperty(inverse.left()), objects.objectProperty(inverse.right()));
    } else if (axiom instanceof OwlAxiom.PropertyDomain domain) {
      return domain(domain.property(), domain.domain());
    } else if (axiom instanceof OwlAxiom.PropertyRange range) {
      return range(range.property(), range.range());
    } else if (axiom instanceof OwlAxiom.PropertyCharacteristic characteristic) {
      return characteristic(characteristic.property(), characteristic.trait());
    }
    throw new OwlObjects.NotOwl();
  }

  private OWLAxiom inclusion(PropertyExpression sub, PropertyExpression sup) {
    if (annotates(sub) || annotates(sup)) {
      return OWL.getOWLSubAnnotationPropertyOfAxiom(
          annotationProperty(sub), annotationProperty(sup));
    }
    return isData(sub)
        ? OWL.getOWLSubDataPropertyOfAxiom(objects.dataProperty(sub), objects.dataProperty(sup))
        : OWL.getOWLSubObjectPropertyOfAxiom(
            objects.objectProperty(sub), objects.objectProperty(sup));
  }

  private OWLAxiom domain(PropertyExpression property, ClassExpression domain) {
    if (annotates(property)) {
      return OWL.getOWLAnnotationPropertyDomainAxiom(
          annotationProperty(property), objects.iri(domain));
    }
    return isData(property)
        ? OWL.getOWLDataPropertyDomainAxiom(objects.dataProperty(property), objects.type(domain))
        : OWL.getOWLObjectPropertyDomainAxiom(
            objects.objectProperty(property), objects.type(domain));
  }

  private OWLAxiom range(PropertyExpression property, ValueRange range) {
    if (annotates(property)) {
      return OWL.getOWLAnnotationPropertyRangeAxiom(
          annotationProperty(property), objects.iri(range));
    }
    return objects.isData(property, range)
        ? OWL.getOWLDataPropertyRangeAxiom(objects.dataProperty(property), objects.range(range))
        : OWL.getOWLObjectPropertyRangeAxiom(objects.objectProperty(property), objects.type(range));
  }

  private OWLAxiom characteristic(PropertyExpression of, PropertyTrait trait) {
    OWLObjectPropertyExpression property = objects.objectProperty(of);
    return switch (trait) {
      case FUNCTIONAL ->
          isData(of)
              ? OWL.getOWLFunctionalDataPropertyAxiom(objects.dataProperty(of))
              : OWL.getOWLFunctionalObjectPropertyAxiom(property);
      case INVERSE_FUNCTIONAL -> OWL.getOWLInverseFunctionalObjectPropertyAxiom(property);
      case REFLEXIVE -> OWL.getOWLReflexiveObjectPropertyAxiom(property);
      case IRREFLEXIVE -> OWL.getOWLIrreflexiveObjectPropertyAxiom(property);
      case SYMMETRIC -> OWL.getOWLSymmetricObjectPropertyAxiom(property);
      case ASYMMETRIC -> OWL.getOWLAsymmetricObjectPropertyAxiom(property);
      case TRANSITIVE -> OWL.getOWLTransitiveObjectPropertyAxiom(property);
    };
  }

  private OWLPropertyExpression property(PropertyExpression property) {
    return isData(property) ? objects.dataProperty(property) : objects.objectProperty(property);
  }

  private OWLAnnotationProperty annotationProperty(PropertyExpression property) {
    return OWL.getOWLAnnotationProperty(objects.iri(property));
  }

  private boolean isData(PropertyExpression property) {
    return kinds.of(property) == PropertyKind.DATA;
  }

  private boolean annotates(PropertyExpression property) {
    return kinds.of(property) == PropertyKind.ANNOTATION;
  }
}
