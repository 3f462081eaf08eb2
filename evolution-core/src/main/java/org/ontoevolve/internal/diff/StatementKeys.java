package org.ontoevolve.internal.diff;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.NTriples;

/**
 * Gives the statements of one graph their keys. A key is made from the triples and not from the
 * decoded axiom, so that it misses nothing of a rule or a malformed axiom. Each blank structure
 * stands in it as a digest, which keeps the key short however much structures share.
 */
final class StatementKeys {
  private static final int MAX_DEPTH = 200;
  private static final Set<String> SYMMETRIC =
      Set.of(
          "owl:equivalentClass",
          "owl:disjointWith",
          "owl:equivalentProperty",
          "owl:propertyDisjointWith",
          "owl:inverseOf",
          "owl:sameAs",
          "owl:differentFrom");
  private static final Set<String> UNORDERED =
      Set.of(
          "owl:intersectionOf",
          "owl:unionOf",
          "owl:oneOf",
          "owl:members",
          "owl:distinctMembers",
          "owl:disjointUnionOf",
          "owl:hasKey",
          "owl:withRestrictions",
          "swrl:body",
          "swrl:head");
  private static final Set<String> OPTIONAL_TYPES =
      Set.of(
          "owl:Class",
          "rdfs:Class",
          "owl:Restriction",
          "rdfs:Datatype",
          "owl:DataRange",
          "owl:ObjectProperty",
          "rdf:List",
          "swrl:AtomList",
          "owl:Axiom",
          "owl:Annotation");

  /** For the type of an axiom with members, the predicate that says the same of two. */
  static final Map<String, Node> PAIRWISE =
      Map.of(
          "owl:AllDisjointClasses", OwlTerms.owl("disjointWith"),
          "owl:AllDisjointProperties", OwlTerms.owl("propertyDisjointWith"),
          "owl:AllDifferent", OwlTerms.owl("differentFrom"));

  private final TripleLookup triples;
  private final StatementFinder finder;
  private final BlankStructures structures;
  private final AnnotationFinder annotations;
  private final Function<Node, String> individuals;
  private final Map<Node, String> digests = new HashMap<>();
  private final Set<Node> path = new HashSet<>();

  /** The keys of some triples' statements, given the text for each individual without a name. */
  StatementKeys(TripleLookup triples, StatementFinder finder, Function<Node, String> individuals) {
    this.triples = triples;
    this.finder = finder;
    this.structures = new BlankStructures(triples);
    this.annotations = new AnnotationFinder(triples);
    this.individuals = individuals;
  }

  static boolean isSymmetric(Node predicate) {
    return SYMMETRIC.contains(OwlTerms.builtInName(predicate));
  }

  static boolean isAxiomNode(Triple main) {
    return main.getPredicate().equals(OwlTerms.TYPE) && OwlTerms.isAxiomType(main.getObject());
  }

  static String digest(String text) {
    try {
      byte[] bytes =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(bytes, 0, 16);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  StatementKey key(Node graph, OwlStatement statement) {
    String text = text(statement);
    return new StatementKey(Quad.isDefaultGraph(graph) ? text : text + " " + term(graph));
  }

  private String text(OwlStatement statement) {
    Triple main = statement.main();
    Node subject = main.getSubject();
    if (!isWhole(statement)) {
      return OwlTerms.buildsExpression(main.getPredicate()) && !isSymmetric(main.getPredicate())
          ? link(term(subject), OwlTerms.owl("equivalentClass"), digest(part(main)))
          : link(term(subject), main.getPredicate(), value(main));
    }
    if (statement.axiom() instanceof OwlAxiom.StrayAnnotation
        || statement.axiom() instanceof OwlAxiom.UnusedExpression) {
      return subject.isBlank()
          ? term(subject)
          : term(subject) + digest(content(subject, List.of()));
    }
    Node pairwise = PAIRWISE.get(OwlTerms.builtInName(main.getObject()));
    List<Node> members = members(triples, subject);
    if (pairwise != null && members.size() == 2 && subject.isBlank()) {
      return link(term(members.get(0)), pairwise, term(members.get(1)));
    }
    return (subject.isBlank() ? "" : term(subject))
        + digest(term(main.getObject()) + content(subject, statement.annotations()));
  }

  /** The members of an axiom such as owl:AllDifferent. */
  static List<Node> members(TripleLookup triples, Node axiom) {
    return triples
        .object(axiom, OwlTerms.MEMBERS)
        .or(() -> triples.object(axiom, OwlTerms.owl("distinctMembers")))
        .flatMap(triples::list)
        .orElse(List.of());
  }

  /** Whether a statement is all that is said of its subject. */
  private static boolean isWhole(OwlStatement statement) {
    return isAxiomNode(statement.main())
        || statement.axiom() instanceof OwlAxiom.StrayAnnotation
        || statement.axiom() instanceof OwlAxiom.UnusedExpression;
  }

  private String link(String subject, Node predicate, String object) {
    boolean turned = isSymmetric(predicate) && subject.compareTo(object) > 0;
    return (turned ? object : subject) + " " + term(predicate) + " " + (turned ? subject : object);
  }

  /** A text for a term, which for a structure depends only on what it spells. */
  String term(Node node) {
    if (!node.isBlank()) {
      return NTriples.term(node);
    }
    String known = digests.get(node);
    if (known != null) {
      return known;
    }
    if (!structures.isStructure(node)) {
      return individuals.apply(node);
    }
    // The label of a node that was read depends on its content, so it can stand in for that.
    if (path.size() >= MAX_DEPTH || !path.add(node)) {
      return NTriples.term(node);
    }
    String text =
        digest(
            plainList(node)
                .map(members -> members.stream().map(this::term).toList().toString())
                .orElseGet(() -> content(node, List.of())));
    path.remove(node);
    digests.put(node, text);
    return text;
  }

  private String content(Node node, List<OwlStatement.AxiomAnnotation> except) {
    return triples.about(node).stream()
        .filter(triple -> finder.isPart(triple) && !isOptionalType(triple))
        .filter(triple -> except.stream().noneMatch(note -> says(triple, note)))
        .map(this::annotatedPart)
        .sorted()
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static boolean says(Triple triple, OwlStatement.AxiomAnnotation note) {
    return note.property().equals(triple.getPredicate()) && note.value().equals(triple.getObject());
  }

  private static boolean isOptionalType(Triple triple) {
    return triple.getPredicate().equals(OwlTerms.TYPE)
        && OPTIONAL_TYPES.contains(OwlTerms.builtInName(triple.getObject()));
  }

  private String annotatedPart(Triple triple) {
    List<String> notes = new ArrayList<>();
    for (Node node : annotations.nodesOn(triple)) {
      if (path.size() < MAX_DEPTH && path.add(node)) {
        notes.add(digest(remarks(node).map(this::annotatedPart).sorted().toList().toString()));
        path.remove(node);
      }
    }
    return part(triple) + notes.stream().sorted().distinct().collect(Collectors.joining());
  }

  private String part(Triple triple) {
    boolean members = OwlTerms.builtInName(triple.getPredicate()).equals("owl:distinctMembers");
    return term(members ? OwlTerms.MEMBERS : triple.getPredicate()) + " " + value(triple);
  }

  private String value(Triple triple) {
    String predicate = OwlTerms.builtInName(triple.getPredicate());
    Node object = triple.getObject();
    if (predicate.endsWith("ardinality") && object.isLiteral()) {
      return object.getLiteralLexicalForm().strip().replaceFirst("^\\+?0*(?=.)", "");
    }
    Optional<List<Node>> set = UNORDERED.contains(predicate) ? plainList(object) : Optional.empty();
    return set.map(
            members -> members.stream().map(this::term).sorted().distinct().toList().toString())
        .orElseGet(() -> term(object));
  }

  /** The members of a list whose cells say nothing else. */
  private Optional<List<Node>> plainList(Node head) {
    Optional<List<Node>> members = triples.list(head);
    Node cell = head;
    while (members.isPresent() && !cell.equals(OwlTerms.NIL)) {
      if (!cell.isBlank()
          || triples.about(cell).stream().filter(t -> !isOptionalType(t)).count() != 2) {
        return Optional.empty();
      }
      cell = triples.object(cell, OwlTerms.REST).orElseThrow();
    }
    return members;
  }

  private Stream<Triple> remarks(Node reification) {
    return triples.about(reification).stream()
        .filter(
            triple ->
                !isOptionalType(triple) && !OwlTerms.identifiesAnnotated(triple.getPredicate()));
  }

  /** The nodes that annotate a statement, without those that say nothing. */
  List<KeyedStatement.Reification> reifications(OwlStatement statement) {
    Triple main = statement.main();
    if (statement.triples().size() == 1 || (isWhole(statement) && !isAxiomNode(main))) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>(annotations.nodesOn(main));
    if (isAxiomNode(main)) {
      nodes.add(main.getSubject());
    }
    List<KeyedStatement.Reification> found = new ArrayList<>();
    for (Node node : nodes) {
      SortedMap<String, OwlStatement.AxiomAnnotation> notes = new TreeMap<>();
      for (Triple triple : remarks(node).toList()) {
        statement.annotations().stream()
            .filter(note -> says(triple, note))
            .findFirst()
            .ifPresent(note -> notes.put(annotatedPart(triple), note));
      }
      if (!notes.isEmpty()) {
        found.add(new KeyedStatement.Reification(node, notes));
      }
    }
    return found;
  }
}
