package org.ontoevolve.internal.owl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** Turns the OWL axioms of a document into dependencies, and names those that have none. */
public final class AxiomCompiler {
  private static final int NAMES_SHOWN = 20;
  private static final Set<Node> SCHEMA_PREDICATES =
      Set.of(
          BuiltInTerms.SUB_CLASS_OF,
          BuiltInTerms.SUB_PROPERTY_OF,
          BuiltInTerms.DOMAIN,
          BuiltInTerms.RANGE);

  private final AxiomDecoder decoder;
  private final BlankStructures structures;
  private final SourceGraph graph;
  private final AxiomDeds deds;
  private final EquivalenceGroups classes = new EquivalenceGroups(FactRelation.SUB_CLASS_OF);
  private final EquivalenceGroups properties = new EquivalenceGroups(FactRelation.SUB_PROPERTY_OF);
  private final Map<String, Set<String>> skipped = new TreeMap<>();

  private AxiomCompiler(Document document) {
    this.graph = new SourceGraph(document);
    this.decoder = new AxiomDecoder(graph);
    this.structures = new BlankStructures(graph);
    this.deds = new AxiomDeds(graph);
  }

  /** The given dependencies with those of the document's axioms. */
  public static DedSet compile(DedSet given, Document document) {
    AxiomCompiler axioms = new AxiomCompiler(document);
    axioms.graph.triples().filter(AxiomCompiler::mayStateAxiom).forEach(axioms::read);
    List<Ded> all = new ArrayList<>();
    for (Ded ded : given.deds()) {
      switch (ded.name()) {
        case "subclass_acyclic" -> all.addAll(axioms.classes.exemptFrom(ded));
        case "subproperty_acyclic" -> all.addAll(axioms.properties.exemptFrom(ded));
        default -> all.add(ded);
      }
    }
    all.addAll(axioms.deds.all());
    List<String> warnings = new ArrayList<>(given.warnings());
    axioms.skipped.forEach((what, names) -> warnings.add(warning(what, names)));
    return new DedSet(all, given.transitions(), warnings, true, given);
  }

  /** Whether a patch touches what the dependencies are fitted to: axioms, or tested annotations. */
  public static boolean mayAlter(DedSet deds, Patch patch) {
    Set<Node> tested =
        deds.annotationTests().stream()
            .map(ValueTest.Annotated::property)
            .collect(Collectors.toSet());
    return (deds.readsAxioms() || !tested.isEmpty())
        && Stream.concat(patch.deleted().stream(), patch.added().stream())
            .anyMatch(
                quad ->
                    tested.contains(quad.getPredicate())
                        || (deds.readsAxioms() && mayBePart(quad.asTriple())));
  }

  /** Whether the triple can belong to an axiom that is compiled, or named as not enforced. */
  public static boolean mayBePart(Triple triple) {
    return switch (OwlTerms.builtInName(triple.getPredicate())) {
      case "rdf:first", "rdf:rest", "owl:members", "owl:sourceIndividual" -> true;
      default -> mayStateAxiom(triple);
    };
  }

  /** Distinct names are distinct things here, so owl:differentFrom needs no dependency. */
  private static boolean mayStateAxiom(Triple triple) {
    if (SCHEMA_PREDICATES.contains(triple.getPredicate())) {
      return triple.getSubject().isBlank() || triple.getObject().isBlank();
    }
    return OwlTerms.mayStateLogicalAxiom(triple)
        && switch (keyword(triple)) {
          case "owl:differentFrom",
              "owl:AllDifferent",
              "swrl:Imp",
              "owl:onProperties",
              "owl:onDatatype",
              "owl:datatypeComplementOf" ->
              false;
          default -> true;
        };
  }

  /**
   * Whether the dependencies hold the knowledge base to all that an axiom says. Those of disjoint
   * classes do not: they bind instances, and let a class stand under both.
   */
  public static boolean checksFully(OwlAxiom axiom) {
    if (axiom instanceof OwlAxiom.DifferentIndividuals different) {
      return Set.copyOf(different.members()).size() == different.members().size();
    }
    return !(axiom instanceof OwlAxiom.DisjointClasses)
        && CompilableAxiom.of(axiom).filter(CompilableAxiom::whole).isPresent();
  }

  private void read(Triple triple) {
    Node subject = triple.getSubject();
    Node predicate = triple.getPredicate();
    if (subject.isBlank() && OwlTerms.buildsExpression(predicate)) {
      return;
    }
    if (SCHEMA_PREDICATES.contains(predicate) || keyword(triple).isEmpty()) {
      boolean bounds =
          predicate.equals(BuiltInTerms.DOMAIN) || predicate.equals(BuiltInTerms.RANGE);
      if ((structures.isStructure(triple.getObject()) || structures.isStructure(subject))
          && !(bounds && add(decoder.axiom(triple)))) {
        skip(graph.name(predicate) + " with a restriction or other expression", firstNamed(triple));
      }
      return;
    }
    OwlAxiom axiom = decoder.axiom(triple);
    if (!add(axiom)) {
      skip(triple, axiom);
    }
  }

  /** Adds an axiom's dependencies, and tells whether they cover all of it. */
  private boolean add(OwlAxiom axiom) {
    Optional<CompilableAxiom> compilable = CompilableAxiom.of(axiom);
    compilable.ifPresent(found -> add(axiom, found.terms()));
    return compilable.filter(CompilableAxiom::whole).isPresent();
  }

  private void add(OwlAxiom axiom, List<Node> terms) {
    if (axiom instanceof OwlAxiom.DisjointClasses || axiom instanceof OwlAxiom.DisjointProperties) {
      deds.disjoint(axiom instanceof OwlAxiom.DisjointClasses, terms);
    } else if (axiom instanceof OwlAxiom.InverseProperties) {
      deds.inverse(terms.get(0), terms.get(1));
    } else if (axiom instanceof OwlAxiom.PropertyCharacteristic characteristic) {
      deds.characteristic(characteristic.trait(), terms.get(0));
    } else if (axiom instanceof OwlAxiom.PropertyDomain
        || axiom instanceof OwlAxiom.PropertyRange) {
      deds.union(
          axiom instanceof OwlAxiom.PropertyDomain, terms.get(0), terms.subList(1, terms.size()));
    } else if (!terms.get(0).equals(terms.get(1))) {
      boolean ofClasses = axiom instanceof OwlAxiom.EquivalentClasses;
      (ofClasses ? classes : properties).join(terms.get(0), terms.get(1));
      deds.equivalent(ofClasses, terms.get(0), terms.get(1));
    }
  }

  private void skip(Triple triple, OwlAxiom axiom) {
    Node subject = triple.getSubject();
    String keyword = keyword(triple);
    switch (keyword) {
      case "owl:equivalentClass",
          "owl:equivalentProperty",
          "owl:disjointWith",
          "owl:propertyDisjointWith",
          "owl:inverseOf" ->
          skip(keyword + " with an expression or a built-in term", firstNamed(triple));
      case "owl:AllDisjointClasses", "owl:AllDisjointProperties" ->
          skip(
              keyword + " for a member that is an expression or built in",
              graph
                  .object(subject, OwlTerms.MEMBERS)
                  .flatMap(graph::list)
                  .orElse(List.of())
                  .stream()
                  .filter(Node::isURI)
                  .findFirst()
                  .orElse(subject));
      default ->
          skip(
              triple.getPredicate().equals(BuiltInTerms.TYPE)
                  ? keyword
                  : graph.name(triple.getPredicate()),
              axiom instanceof OwlAxiom.NegativeAssertion negative ? negative.subject() : subject);
    }
  }

  private void skip(String what, Node term) {
    skipped.computeIfAbsent(what, unused -> new TreeSet<>()).add(graph.name(term));
  }

  private static String warning(String what, Set<String> names) {
    return "not enforced: "
        + what
        + ", on "
        + String.join(", ", names.stream().limit(NAMES_SHOWN).toList())
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }

  private static Node firstNamed(Triple triple) {
    return triple.getSubject().isURI() ? triple.getSubject() : triple.getObject();
  }

  /** The built-in predicate or type that tells which kind of axiom a triple states. */
  private static String keyword(Triple triple) {
    Node predicate = triple.getPredicate();
    return OwlTerms.builtInName(
        predicate.equals(BuiltInTerms.TYPE) ? triple.getObject() : predicate);
  }
}
