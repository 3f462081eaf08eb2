package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.el.ShortestPaths.PathStep;
import org.ontoevolve.internal.statement.StatementViolation;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.HasIRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAsymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLInverseFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLIrreflexiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;

/** Finds the faults of one individual. Distinct names are distinct things. */
final class IndividualFaults {
  /** A violation, and axioms that give it. */
  record AssertionFault(StatementViolation violation, String description, List<OWLAxiom> axioms) {}

  private final AssertionIndex index;
  private final ClassLinkIndex classLinks;
  private final OWLIndividual individual;
  private final Map<OWLPropertyExpression, Map<OWLObject, List<OWLAxiom>>> values;
  private final Map<OWLClass, List<OWLAxiom>> types = new LinkedHashMap<>();
  private final List<AssertionFault> faults = new ArrayList<>();

  private IndividualFaults(AssertionIndex index, ClassLinkIndex classLinks, OWLIndividual subject) {
    this.index = index;
    this.classLinks = classLinks;
    this.individual = subject;
    this.values = index.values(subject);
  }

  static List<AssertionFault> of(
      OWLIndividual individual, AssertionIndex index, ClassLinkIndex classLinks) {
    return new IndividualFaults(index, classLinks, individual).find();
  }

  private List<AssertionFault> find() {
    List.copyOf(values.keySet()).forEach(this::followIfTransitive);
    for (OWLAxiom axiom : index.about(individual)) {
      if (axiom instanceof OWLClassAssertionAxiom member) {
        addType(member.getClassExpression(), List.of(axiom));
      } else if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> link
          && AssertionIndex.isDenial(link)
          && link.getSubject().equals(individual)
          && valuesOf(link.getProperty()).containsKey(link.getObject())) {
        note(
            "negative_assertion",
            "A link that is denied does not hold.",
            List.of(link.getProperty(), link.getObject()),
            reasons(link.getProperty(), link.getObject()),
            axiom);
      }
    }
    for (OWLPropertyExpression property : values.keySet()) {
      index.about(property).forEach(axiom -> check(property, axiom));
    }
    checkTypes();
    return faults;
  }

  /** Adds the values that lie further away, unless no axiom forbids anything of them. */
  private void followIfTransitive(OWLPropertyExpression property) {
    Optional<OWLAxiom> transitive = index.transitivity(property);
    if (transitive.isEmpty()
        || Stream.concat(index.superProperties(property).keySet().stream(), Stream.of(individual))
            .flatMap(term -> index.about(term).stream())
            .noneMatch(IndividualFaults::forbidsLinks)) {
      return;
    }
    Function<OWLObject, List<PathStep<OWLObject, OWLAxiom>>> steps =
        next ->
            index.values(next).getOrDefault(property, Map.of()).entrySet().stream()
                .map(
                    value ->
                        new PathStep<>(
                            value.getKey(),
                            ShortestPaths.joined(value.getValue(), List.of(transitive.get()))))
                .toList();
    ShortestPaths.from(valuesOf(property), steps)
        .forEach((value, reasons) -> index.addValue(values, property, value, reasons));
  }

  private static boolean forbidsLinks(OWLAxiom axiom) {
    return AssertionIndex.isDenial(axiom)
        || axiom.isOfType(
            AxiomType.FUNCTIONAL_OBJECT_PROPERTY,
            AxiomType.INVERSE_FUNCTIONAL_OBJECT_PROPERTY,
            AxiomType.IRREFLEXIVE_OBJECT_PROPERTY,
            AxiomType.ASYMMETRIC_OBJECT_PROPERTY,
            AxiomType.DISJOINT_OBJECT_PROPERTIES);
  }

  private void check(OWLPropertyExpression property, OWLAxiom axiom) {
    if (axiom.isOfType(AxiomType.DISJOINT_OBJECT_PROPERTIES, AxiomType.DISJOINT_DATA_PROPERTIES)) {
      List<? extends OWLPropertyExpression> members =
          ((OWLNaryPropertyAxiom<?>) axiom).getOperandsAsList();
      int place = members.indexOf(property);
      for (OWLPropertyExpression other : members.subList(0, Math.max(0, place))) {
        checkApart(
            "disjoint_properties", "Disjoint properties share no link.", other, property, axiom);
      }
    } else if (axiom instanceof OWLUnaryPropertyAxiom<?> unary) {
      if (unary.getProperty().equals(property)) {
        checkOwn(property, axiom);
      } else if (axiom instanceof OWLInverseFunctionalObjectPropertyAxiom) {
        checkSingle("inverse_functional", "The property's value has one subject.", property, axiom);
      } else if (axiom instanceof OWLObjectPropertyRangeAxiom range) {
        addType(range.getRange(), ShortestPaths.joined(anyReasons(property), List.of(axiom)));
      }
    }
  }

  private void checkOwn(OWLPropertyExpression property, OWLAxiom axiom) {
    if (axiom.isOfType(AxiomType.FUNCTIONAL_OBJECT_PROPERTY, AxiomType.FUNCTIONAL_DATA_PROPERTY)) {
      checkSingle("functional", "The property has one value at most.", property, axiom);
    } else if (axiom instanceof OWLAsymmetricObjectPropertyAxiom) {
      checkApart(
          "asymmetric",
          "The property never holds both ways.",
          property,
          AssertionIndex.inverse(property),
          axiom);
    } else if (axiom instanceof OWLIrreflexiveObjectPropertyAxiom
        && valuesOf(property).containsKey(individual)) {
      note(
          "irreflexive",
          "The property links nothing to itself.",
          List.of(property),
          reasons(property, individual),
          axiom);
    } else if (axiom instanceof OWLPropertyDomainAxiom<?> domain) {
      addType(domain.getDomain(), ShortestPaths.joined(anyReasons(property), List.of(axiom)));
    }
  }

  private void checkSingle(
      String name, String words, OWLPropertyExpression property, OWLAxiom axiom) {
    List<OWLObject> all = valuesOf(property).keySet().stream().sorted().toList();
    for (int i = 0; i < all.size(); i++) {
      OWLObject first = all.get(i);
      for (OWLObject second : all.subList(i + 1, all.size())) {
        if (!node(first).sameValueAs(node(second))) {
          note(
              name,
              words,
              List.of(property, first, second),
              ShortestPaths.joined(reasons(property, first), reasons(property, second)),
              axiom);
        }
      }
    }
  }

  private void checkApart(
      String name,
      String words,
      OWLPropertyExpression one,
      OWLPropertyExpression other,
      OWLAxiom axiom) {
    boolean fromBothEnds = axiom instanceof OWLAsymmetricObjectPropertyAxiom;
    for (OWLObject value : valuesOf(one).keySet()) {
      if (valuesOf(other).containsKey(value)
          && !(fromBothEnds && individual.compareTo(value) > 0)) {
        note(
            name,
            words,
            fromBothEnds ? List.of(one, value) : List.of(one, other, value),
            ShortestPaths.joined(reasons(one, value), reasons(other, value)),
            axiom);
      }
    }
  }

  private void addType(OWLClassExpression type, List<OWLAxiom> reasons) {
    for (OWLClassExpression conjunct : type.asConjunctSet()) {
      if (conjunct instanceof OWLClass named) {
        types.putIfAbsent(named, reasons);
      }
    }
  }

  /** ELK misses the types that ranges, inverses and data properties give, and blank nodes. */
  private void checkTypes() {
    if (individual.isNamed() && values.isEmpty()) {
      return;
    }
    Map<OWLClass, List<OWLAxiom>> all = ShortestPaths.from(types, this::stepsUp);
    index.noteUsed(all.keySet());
    all.forEach(
        (type, reasons) -> {
          for (OWLAxiom axiom : index.about(type)) {
            for (OWLClassExpression other : ((OWLDisjointClassesAxiom) axiom).getOperandsAsList()) {
              if (other instanceof OWLClass named
                  && type.compareTo(other) < 0
                  && all.containsKey(named)) {
                note(
                    "disjoint",
                    "Disjoint classes share no instance.",
                    List.of(type, other),
                    ShortestPaths.joined(reasons, all.getOrDefault(named, List.of())),
                    axiom);
              }
            }
          }
        });
  }

  private List<PathStep<OWLClass, OWLAxiom>> stepsUp(OWLClass type) {
    return classLinks.from(ElTerms.node(type)).stream()
        .filter(link -> link.property() == null)
        .map(
            link ->
                new PathStep<>(
                    ElTerms.owlClass(link.target()), List.of(Objects.requireNonNull(link.axiom()))))
        .sorted(Comparator.comparing(step -> step.reasons().get(0)))
        .toList();
  }

  private Map<OWLObject, List<OWLAxiom>> valuesOf(OWLPropertyExpression property) {
    return values.getOrDefault(property, Map.of());
  }

  private List<OWLAxiom> reasons(OWLPropertyExpression property, OWLObject value) {
    return valuesOf(property).getOrDefault(value, List.of());
  }

  private List<OWLAxiom> anyReasons(OWLPropertyExpression property) {
    return valuesOf(property).values().iterator().next();
  }

  private void note(
      String name, String words, List<OWLObject> terms, List<OWLAxiom> reasons, OWLAxiom broken) {
    List<Node> nodes =
        Stream.concat(Stream.of(individual), terms.stream()).map(IndividualFaults::node).toList();
    faults.add(
        new AssertionFault(
            new StatementViolation(name, nodes),
            words,
            ShortestPaths.joined(reasons, List.of(broken))));
  }

  private static Node node(OWLObject term) {
    if (term instanceof OWLLiteral literal) {
      return literal.hasLang()
          ? NodeFactory.createLiteralLang(literal.getLiteral(), literal.getLang())
          : NodeFactory.createLiteralDT(
              literal.getLiteral(),
              TypeMapper.getInstance().getSafeTypeByName(literal.getDatatype().toStringID()));
    } else if (term instanceof OWLAnonymousIndividual blank) {
      return NodeFactory.createBlankNode(blank.toStringID().substring("_:".length()));
    }
    return ElTerms.node(
        term instanceof OWLObjectInverseOf inverse ? inverse.getNamedProperty() : (HasIRI) term);
  }
}
