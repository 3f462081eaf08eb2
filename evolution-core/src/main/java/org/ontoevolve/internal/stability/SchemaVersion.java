package org.ontoevolve.internal.stability;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.diff.VersionTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** The classes, properties and concepts of one version. */
final class SchemaVersion {
  private static final String CLASS = "class";
  private static final String PROPERTY = "property";
  private static final String CONCEPT = "concept";

  /** The predicates that make their subject a term, be it declared or not. */
  private static final Map<Node, String> DEFINING =
      Map.of(
          BuiltInTerms.SUB_CLASS_OF, CLASS,
          BuiltInTerms.SUB_PROPERTY_OF, PROPERTY,
          BuiltInTerms.DOMAIN, PROPERTY,
          BuiltInTerms.RANGE, PROPERTY,
          SkosTerms.BROADER, CONCEPT,
          SkosTerms.NARROWER, CONCEPT);

  /** How a version has a term. */
  enum TermPresence {
    IN_USE,
    OBSOLETE,
    ABSENT
  }

  private final Document document;
  private final VersionTerms said;
  private final TermDisplay names;
  private final Map<Node, String> kinds = new LinkedHashMap<>();
  private final Set<Node> obsolete = new HashSet<>();
  private final Map<Node, Set<Node>> parents = new HashMap<>();

  SchemaVersion(Document document) {
    this.document = document;
    this.said = new VersionTerms(document);
    this.names = new TermDisplay(document, document);
    for (int row = 0; row < document.size(); row++) {
      if (document.terms().node(document.subject(row)).isURI()) {
        take(document.quad(row).asTriple());
      }
    }
    kinds.keySet().removeIf(term -> BuiltInTerms.isBuiltIn(term) || !said.defines(term));
    kinds.keySet().stream().filter(said::isObsolete).forEach(obsolete::add);
  }

  private void take(Triple triple) {
    Node subject = triple.getSubject();
    kindBy(triple).ifPresent(kind -> kinds.putIfAbsent(subject, kind));
    if (isEdge(triple)) {
      Node child = SkosTerms.owner(triple);
      kindBy(triple).ifPresent(kind -> kinds.putIfAbsent(child, kind));
      parents.computeIfAbsent(child, unused -> new HashSet<>(2)).add(parent(triple));
    }
  }

  /** The kind of term that a triple makes of its subject. */
  static Optional<String> kindBy(Triple triple) {
    if (!triple.getPredicate().equals(BuiltInTerms.TYPE)) {
      return Optional.ofNullable(DEFINING.get(triple.getPredicate()));
    }
    String type = OwlTerms.builtInName(triple.getObject());
    if (type.endsWith("Class") || type.endsWith("Property")) {
      return Optional.of(type.endsWith("Class") ? CLASS : PROPERTY);
    }
    return triple.getObject().equals(SkosTerms.CONCEPT) ? Optional.of(CONCEPT) : Optional.empty();
  }

  /** Whether a triple puts one named term below another. */
  private static boolean isEdge(Triple triple) {
    Node predicate = triple.getPredicate();
    return SkosTerms.isEdge(triple)
        || ((predicate.equals(BuiltInTerms.SUB_CLASS_OF)
                || predicate.equals(BuiltInTerms.SUB_PROPERTY_OF))
            && triple.getSubject().isURI()
            && triple.getObject().isURI());
  }

  private static Node parent(Triple edge) {
    return edge.getPredicate().equals(SkosTerms.NARROWER) ? edge.getSubject() : edge.getObject();
  }

  Document document() {
    return document;
  }

  TripleLookup triples() {
    return said.triples();
  }

  /** Each term with its kind. */
  Map<Node, String> terms() {
    return kinds;
  }

  TermPresence presence(Node term) {
    if (!kinds.containsKey(term)) {
      return said.isMerged(term) ? TermPresence.OBSOLETE : TermPresence.ABSENT;
    }
    return obsolete.contains(term) ? TermPresence.OBSOLETE : TermPresence.IN_USE;
  }

  boolean uses(Node term) {
    return kinds.containsKey(term) && !obsolete.contains(term);
  }

  boolean isProperty(Node term) {
    return PROPERTY.equals(kinds.get(term));
  }

  boolean isMerged(Node term) {
    return said.isMerged(term);
  }

  List<Node> replacements(Node term) {
    return said.replacements(term);
  }

  Set<Node> parents(Node term) {
    return parents.getOrDefault(term, Set.of());
  }

  /** The parents, and the classes that a logical definition names as its genus. */
  Set<Node> parentsAndGenera(Node term) {
    Set<Node> above = new HashSet<>(parents(term));
    for (Node definition : triples().objects(term, OwlTerms.owl("equivalentClass"))) {
      triples().object(definition, OwlTerms.owl("intersectionOf")).flatMap(triples()::list).stream()
          .flatMap(List::stream)
          .filter(Node::isURI)
          .forEach(above::add);
    }
    return above;
  }

  @Nullable String label(Node term) {
    return names.label(term);
  }
}
