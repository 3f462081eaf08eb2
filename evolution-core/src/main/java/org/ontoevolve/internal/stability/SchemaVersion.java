package org.ontoevolve.internal.stability;

/** The classes, properties and concepts of one version. */
final class SchemaVersion {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final String OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  private static final Node OBSOLESCENCE_REASON = NodeFactory.createURI(OBO + "IAO_0000231");
  private static final Node TERMS_MERGED = NodeFactory.createURI(OBO + "IAO_0000227");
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
  private final TripleLookup triples;
  private final TermDisplay names;
  private final Map<Node, String> kinds = new LinkedHashMap<>();
  private final Set<Node> obsolete = new HashSet<>();
  private final Map<Node, Set<Node>> parents = new HashMap<>();

  SchemaVersion(Document document) {
    this.document = document;
    this.triples = TripleLookup.of(document);
    this.names = new TermDisplay(document, document);
    for (int row = 0; row < document.size(); row++) {
      if (document.terms().node(document.subject(row)).isURI()) {
        take(document.quad(row).asTriple());
      }
    }
    kinds.keySet().removeIf(this::isBorrowed);
  }

  private void take(Triple triple) {
    Node subject = triple.getSubject();
    kindBy(triple).ifPresent(kind -> kinds.putIfAbsent(subject, kind));
    if (isEdge(triple)) {
      Node child = SkosTerms.owner(triple);
      kindBy(triple).ifPresent(kind -> kinds.putIfAbsent(child, kind));
      parents.computeIfAbsent(child, unused -> new HashSet<>(2)).add(parent(triple));
    } else if (ObsoleteTerms.isMark(triple) || SkosTerms.marksDeprecated(triple)) {
      obsolete.add(subject);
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

  /** OBO's tools declare whatever a file mentions, so such terms come and go with their uses. */
  private boolean isBorrowed(Node term) {
    String iri = term.getURI();
    return BuiltInTerms.isBuiltIn(term)
        || iri.startsWith(OBO_IN_OWL)
        || (iri.startsWith(OBO) && triples.about(term).size() == 1 && !parents.containsKey(term));
  }

  /** Whether a triple puts one named term below another. */
  static boolean isEdge(Triple triple) {
    Node predicate = triple.getPredicate();
    return SkosTerms.isEdge(triple)
        || ((predicate.equals(BuiltInTerms.SUB_CLASS_OF)
                || predicate.equals(BuiltInTerms.SUB_PROPERTY_OF))
            && triple.getSubject().isURI()
            && triple.getObject().isURI()
            && !triple.getObject().equals(BuiltInTerms.THING)
            && !triple.getObject().equals(triple.getSubject()));
  }

  static Node parent(Triple edge) {
    return edge.getPredicate().equals(SkosTerms.NARROWER) ? edge.getSubject() : edge.getObject();
  }

  Document document() {
    return document;
  }

  TripleLookup triples() {
    return triples;
  }

  /** Each term with its kind. */
  Map<Node, String> terms() {
    return kinds;
  }

  TermPresence presence(Node term) {
    if (!kinds.containsKey(term)) {
      return TermPresence.ABSENT;
    }
    return obsolete.contains(term) ? TermPresence.OBSOLETE : TermPresence.IN_USE;
  }

  boolean uses(Node term) {
    return presence(term) == TermPresence.IN_USE;
  }

  boolean isProperty(Node term) {
    return PROPERTY.equals(kinds.get(term));
  }

  boolean isMerged(Node term) {
    return triples.objects(term, OBSOLESCENCE_REASON).contains(TERMS_MERGED);
  }

  Set<Node> parents(Node term) {
    return parents.getOrDefault(term, Set.of());
  }

  @Nullable String label(Node term) {
    return names.label(term);
  }
}
