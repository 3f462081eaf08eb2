package org.ontoevolve.internal.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.change.ObsoleteTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.IdentifierSpellings;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Prefixes;

/** What one version says of its terms: which are its own, and which are obsolete or merged. */
public final class VersionTerms {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final String IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  private static final Node DEFINITION = NodeFactory.createURI(OBO + "IAO_0000115");
  private static final Node REASON = NodeFactory.createURI(OBO + "IAO_0000231");
  private static final Node TERMS_MERGED = NodeFactory.createURI(OBO + "IAO_0000227");
  private static final Node ALTERNATIVE_ID = NodeFactory.createURI(IN_OWL + "hasAlternativeId");
  private static final Node LABEL = BuiltInTerms.rdfs("label");
  private static final Node COMMENT = BuiltInTerms.rdfs("comment");
  private static final Pattern LOCAL_PART = Pattern.compile("[^/#:]*$");

  private final Document document;
  private final TripleLookup triples;
  private final EntityKinds kinds;
  private final IdentifierSpellings spellings;
  private final Map<Node, List<Node>> mergedInto = new HashMap<>();
  private final Lazy<String> ownSpace = new Lazy<>(this::commonestSpace);

  public VersionTerms(Document document) {
    this.document = document;
    this.triples = TripleLookup.of(document);
    this.kinds = new EntityKinds(triples);
    this.spellings = new IdentifierSpellings(Prefixes.of(document));
    int alternativeId = document.terms().find(ALTERNATIVE_ID);
    for (int row = 0; row < document.size(); row++) {
      if (document.predicate(row) == alternativeId) {
        Quad quad = document.quad(row);
        named(quad.getObject())
            .filter(id -> !id.equals(quad.getSubject()))
            .ifPresent(
                id ->
                    mergedInto
                        .computeIfAbsent(id, unused -> new ArrayList<>())
                        .add(quad.getSubject()));
      }
    }
  }

  public TripleLookup triples() {
    return triples;
  }

  boolean isOntology(Node node) {
    return triples.contains(Triple.create(node, OwlTerms.TYPE, OwlTerms.owl("Ontology")));
  }

  /** Whether the term is one of this version, and not merely used by it. */
  public boolean defines(Node term) {
    boolean described =
        !triples.about(term).isEmpty() || !triples.subjects(SkosTerms.NARROWER, term).isEmpty();
    return described && !isBorrowed(term);
  }

  /**
   * An ontology with imports, and any in OBO, declares the terms of others that it uses. They have
   * other identifiers than most, and no label unless they are annotation properties.
   */
  private boolean isBorrowed(Node term) {
    return (document.mentions(OwlTerms.owl("imports"))
            || document.mentions(NodeFactory.createURI(IN_OWL + "id")))
        && !space(term).equals(ownSpace.get())
        && (labels(term).isEmpty()
            ? !isObsolete(term)
            : kinds.ofProperty(term) == EntityKinds.PropertyKind.ANNOTATION)
        && triples.objects(term, OwlTerms.TYPE).stream().allMatch(BuiltInTerms::isBuiltIn);
  }

  /** The namespace of the most statements, not counting declarations and built-in vocabulary. */
  private String commonestSpace() {
    Map<String, Integer> counts = new TreeMap<>();
    for (int id = 0; id < document.terms().size(); id++) {
      int rows = document.endRow(id) - document.firstRow(id);
      Node term = document.terms().node(id);
      if (rows > 1 && term.isURI() && !term.getURI().startsWith(IN_OWL) && !isOntology(term)) {
        counts.merge(space(term), rows - 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private static String space(Node term) {
    String iri = term.getURI();
    return iri.startsWith(OBO) && iri.matches(".*_\\d+")
        ? iri.substring(0, iri.lastIndexOf('_'))
        : LOCAL_PART.matcher(iri).replaceFirst("");
  }

  List<Node> labels(Node term) {
    return Stream.of(SkosTerms.PREF_LABEL, LABEL)
        .flatMap(property -> triples.objects(term, property).stream())
        .filter(Node::isLiteral)
        .toList();
  }

  public boolean isObsolete(Node term) {
    return triples.about(term).stream().anyMatch(VersionTerms::retires);
  }

  private static boolean retires(Triple triple) {
    return ObsoleteTerms.isMark(triple)
        || SkosTerms.marksDeprecated(triple)
        || SkosTerms.namesReplacement(triple.getPredicate());
  }

  /** An identifier that still has a term of its own is in use, whoever else claims it. */
  public boolean isMerged(Node term) {
    return triples.contains(Triple.create(term, REASON, TERMS_MERGED))
        ? isObsolete(term)
        : mergedInto.containsKey(term) && (isObsolete(term) || labels(term).isEmpty());
  }

  public List<Node> replacements(Node term) {
    return Stream.concat(
            triples.about(term).stream()
                .filter(triple -> SkosTerms.namesReplacement(triple.getPredicate()))
                .flatMap(triple -> named(triple.getObject()).stream()),
            mergedInto.getOrDefault(term, List.of()).stream())
        .distinct()
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  /** The term that a value names, by its IRI or as a text. A remark in its place names none. */
  private Optional<Node> named(Node value) {
    return value.isLiteral()
        ? Optional.of(spellings.iri(value.getLiteralLexicalForm().strip()))
            .filter(iri -> iri.contains(":") && iri.chars().noneMatch(Character::isWhitespace))
            .map(NodeFactory::createURI)
        : Optional.of(value).filter(Node::isURI);
  }

  /** The side of its subject that one of this version's statements is about. */
  TermAspect aspect(OwlStatement statement) {
    OwlAxiom axiom = statement.axiom();
    if (retires(statement.main()) || statement.main().getPredicate().equals(REASON)) {
      return TermAspect.OBSOLETION;
    } else if (axiom instanceof OwlAxiom.Declaration) {
      return TermAspect.DECLARATION;
    } else if (isEdge(statement)) {
      return TermAspect.EDGE;
    } else if (axiom instanceof OwlAxiom.AnnotationAssertion
        || axiom instanceof OwlAxiom.PropertyAssertion) {
      return aspectOf(statement.main());
    }
    return axiom instanceof OwlAxiom.SameIndividual
            || axiom instanceof OwlAxiom.DifferentIndividuals
        ? TermAspect.OTHER
        : TermAspect.LOGIC;
  }

  /** A vocabulary without a property for definitions, such as one in RDFS, has them as comments. */
  private TermAspect aspectOf(Triple triple) {
    Node property = triple.getPredicate();
    String iri = property.getURI();
    if (property.equals(LABEL) || property.equals(SkosTerms.PREF_LABEL)) {
      return isEnglish(triple.getObject())
              || labels(triple.getSubject()).stream().noneMatch(VersionTerms::isEnglish)
          ? TermAspect.LABEL
          : TermAspect.TRANSLATION;
    } else if (property.equals(DEFINITION) || property.equals(SkosTerms.DEFINITION)) {
      return TermAspect.DEFINITION;
    } else if (property.equals(COMMENT)) {
      boolean defines =
          Stream.of(
                  DEFINITION,
                  SkosTerms.DEFINITION,
                  SkosTerms.CONCEPT,
                  NodeFactory.createURI(IN_OWL + "id"))
              .noneMatch(document::mentions);
      return defines ? TermAspect.DEFINITION : TermAspect.OTHER;
    } else if ((iri.startsWith(IN_OWL) && iri.endsWith("Synonym"))
        || property.equals(SkosTerms.ALT_LABEL)
        || property.equals(SkosTerms.HIDDEN_LABEL)) {
      return TermAspect.SYNONYM;
    }
    return iri.equals(IN_OWL + "hasDbXref")
            || (iri.startsWith(SkosTerms.NAMESPACE) && iri.endsWith("Match"))
        ? TermAspect.XREF
        : TermAspect.OTHER;
  }

  private static boolean isEnglish(Node label) {
    return label.isLiteral() && label.getLiteralLanguage().matches("|en(-.*)?");
  }

  private static boolean isEdge(OwlStatement statement) {
    Triple main = statement.main();
    if (statement.axiom() instanceof OwlAxiom.SubClassOf inclusion) {
      return inclusion.sup() instanceof ClassExpression.NamedClass
          || (inclusion.sup() instanceof ClassExpression.SomeValuesFrom some
              && some.filler() instanceof ClassExpression.NamedClass);
    }
    return statement.axiom() instanceof OwlAxiom.SubPropertyOf
        || (statement.axiom() instanceof OwlAxiom.ClassAssertion && main.getObject().isURI())
        || SkosTerms.isEdge(main)
        || main.getPredicate().equals(SkosTerms.TOP_CONCEPT_OF)
        || main.getPredicate().equals(SkosTerms.HAS_TOP_CONCEPT);
  }
}
