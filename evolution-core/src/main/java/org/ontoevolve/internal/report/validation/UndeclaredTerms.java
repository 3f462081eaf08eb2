package org.ontoevolve.internal.report.validation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.validation.KbValidator;

/**
 * Warns of the classes and properties that a file uses and should declare, but does not. Data
 * without a schema is not expected to, and neither is a file that has a term from elsewhere.
 */
final class UndeclaredTerms {
  private static final String CLASS = FactRelation.CLASS.keyword();
  private static final String PROPERTY = FactRelation.PROPERTY.keyword();

  /** These declare a term, although they state no fact. */
  private static final Set<Node> CARRIED_DECLARATIONS =
      Set.of(BuiltInTerms.owl("AnnotationProperty"), BuiltInTerms.rdfs("Datatype"));

  /** The predicates that state no fact, by what their object or its members must be. */
  private static final Map<Node, String> POINTERS = pointers();

  private final Kb kb;
  private final WrittenQuads quads;

  private UndeclaredTerms(Kb kb) {
    this.kb = kb;
    this.quads = kb.quads();
  }

  static List<String> warnings(Kb kb) {
    TermDisplay names = new TermDisplay(kb, List.of());
    return new UndeclaredTerms(kb)
        .find().stream()
            .map(
                use ->
                    "%s is used as a %s but never declared."
                        .formatted(names.term(use.term()), use.kind()))
            .toList();
  }

  private record Use(Node term, String kind) {}

  private Set<Use> find() {
    Set<Node> defined = defined();
    Set<Use> uses = new LinkedHashSet<>();
    if (defined.isEmpty()) {
      return uses;
    }
    OwnNamespaces own = new OwnNamespaces(defined, ontologies());
    boolean imports = withPredicate(BuiltInTerms.owl("imports")).findAny().isPresent();
    for (int fact : KbValidator.undeclared(kb).toIntArray()) {
      Node term = node(kb.table().argument(fact, 0));
      boolean borrowed =
          term.isURI()
              && !own.contains(term)
              && (imports || OwnNamespaces.isWellKnown(term.getURI()));
      if (!borrowed && values(term, BuiltInTerms.TYPE).noneMatch(CARRIED_DECLARATIONS::contains)) {
        uses.add(new Use(term, kb.table().relation(fact).keyword()));
      }
    }
    POINTERS.forEach(
        (predicate, kind) ->
            withPredicate(predicate)
                .mapToObj(row -> node(quads.object(row)))
                .flatMap(this::members)
                .filter(
                    term ->
                        own.contains(term) && values(term, BuiltInTerms.TYPE).findAny().isEmpty())
                .forEach(term -> uses.add(new Use(term, kind))));
    return uses;
  }

  /** The classes and properties that the file declares, or gives a parent, domain or range. */
  private Set<Node> defined() {
    Set<FactRelation> data =
        EnumSet.of(FactRelation.INDIVIDUAL, FactRelation.TYPE, FactRelation.LINK);
    return IntStream.range(0, kb.table().size())
        .filter(fact -> kb.isWritten(fact) && !data.contains(kb.table().relation(fact)))
        .mapToObj(fact -> node(kb.table().argument(fact, 0)))
        .filter(Node::isURI)
        .collect(Collectors.toSet());
  }

  private List<Node> ontologies() {
    return quads
        .using(quads.terms().find(BuiltInTerms.owl("Ontology")))
        .mapToObj(row -> node(quads.subject(row)))
        .filter(Node::isURI)
        .toList();
  }

  /** The members of a list, or else the term itself. */
  private Stream<Node> members(Node term) {
    List<Node> members = new ArrayList<>(List.of(term));
    Set<Node> cells = new HashSet<>();
    for (Node cell = term; cell.isBlank() && cells.add(cell); ) {
      values(cell, BuiltInTerms.FIRST).forEach(members::add);
      cell = values(cell, BuiltInTerms.REST).findFirst().orElse(BuiltInTerms.NIL);
    }
    return members.stream();
  }

  private Stream<Node> values(Node subject, Node predicate) {
    return quads
        .about(quads.terms().find(subject))
        .filter(row -> node(quads.predicate(row)).equals(predicate))
        .mapToObj(row -> node(quads.object(row)));
  }

  private IntStream withPredicate(Node predicate) {
    int term = quads.terms().find(predicate);
    return quads.using(term).filter(row -> quads.predicate(row) == term);
  }

  private Node node(int term) {
    return quads.terms().node(term);
  }

  private static Map<Node, String> pointers() {
    Map<Node, String> kinds = new LinkedHashMap<>();
    put(kinds, CLASS, BuiltInTerms.OWL, "equivalentClass disjointWith complementOf unionOf");
    put(
        kinds,
        CLASS,
        BuiltInTerms.OWL,
        "intersectionOf disjointUnionOf someValuesFrom allValuesFrom onClass");
    put(kinds, PROPERTY, BuiltInTerms.OWL, "inverseOf equivalentProperty propertyDisjointWith");
    put(kinds, PROPERTY, BuiltInTerms.OWL, "onProperty propertyChainAxiom hasKey");
    put(kinds, CLASS, "http://purl.org/dc/dcam/", "domainIncludes rangeIncludes");
    for (String schema : List.of("http://schema.org/", "https://schema.org/")) {
      put(kinds, CLASS, schema, "domainIncludes rangeIncludes");
      put(kinds, PROPERTY, schema, "inverseOf");
      put(kinds, "replacement", schema, "supersededBy");
    }
    return kinds;
  }

  private static void put(Map<Node, String> kinds, String kind, String namespace, String names) {
    for (String name : names.split(" ", -1)) {
      kinds.put(NodeFactory.createURI(namespace + name), kind);
    }
  }
}
