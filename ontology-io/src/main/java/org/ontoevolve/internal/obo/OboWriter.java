package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Writes a document as OBO, and tells which of its triples OBO cannot hold. */
public final class OboWriter {
  /** The text of a file, and the rows of the document that it lacks. */
  public record Draft(String text, List<Integer> lost) {}

  private static final Set<Node> PROPERTY_TYPES =
      Set.of(
          OboVocabulary.OBJECT_PROPERTY,
          OboVocabulary.ANNOTATION_PROPERTY,
          OboVocabulary.iri(OboVocabulary.RDF + "Property"));

  private final RowCoverage coverage;
  private final Document document;
  private final int ontology;
  private final OboIds ids;
  private final StanzaWriter stanzas;
  private final HeaderWriter header;
  private final BitSet predicates = new BitSet();
  private final Map<StanzaKind, SortedMap<String, Integer>> subjects =
      new EnumMap<>(StanzaKind.class);
  private final Map<String, List<Clause>> general = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  private final Map<String, List<String>> xrefOrders = new HashMap<>();
  private final ClauseWriter lines;
  private final boolean onlyClauses;
  private final List<String> defaultNamespace;

  private OboWriter(Document document, boolean onlyClauses) {
    this.onlyClauses = onlyClauses;
    this.lines = new ClauseWriter(onlyClauses ? Map.of() : names);
    this.document = document;
    this.coverage = new RowCoverage(document);
    this.ontology =
        rows(OboVocabulary.TYPE)
            .filter(row -> coverage.object(row).equals(OboVocabulary.ONTOLOGY))
            .map(document::subject)
            .filter(
                term -> coverage.node(term).isURI() && OboIds.isUrl(coverage.node(term).getURI()))
            .findFirst()
            .orElse(TermDictionary.NONE);
    this.ids =
        new OboIds(
            ontology == TermDictionary.NONE
                ? OboIds.NAMELESS
                : HeaderWriter.name(coverage.node(ontology)),
            coverage.texts(ontology, OboVocabulary.inOwl("idspace")));
    this.defaultNamespace = coverage.texts(ontology, OboVocabulary.inOwl("default-namespace"));
    TripleLookup triples = TripleLookup.of(document);
    OboExpressions expressions = new OboExpressions(coverage, ids, triples);
    ClauseAnnotations notes = new ClauseAnnotations(coverage, ids, expressions, triples);
    this.stanzas = new StanzaWriter(coverage, ids, expressions, notes);
    this.header = new HeaderWriter(coverage, ids, notes, stanzas);
  }

  /** The document as OBO. Its triples must all lie in one graph. */
  public static Draft write(Document document) {
    OboWriter writer = new OboWriter(document, false);
    String text = writer.text();
    return new Draft(text, writer.coverage.rest().boxed().toList());
  }

  /** Like {@link #write}, with no comments and no {@code owl-axioms}: the rest counts as lost. */
  public static Draft writeClauses(Document document) {
    OboWriter writer = new OboWriter(document, true);
    String text = writer.text();
    return new Draft(text, writer.coverage.rest().boxed().toList());
  }

  private IntStream rows(Node predicate) {
    int id = coverage.id(predicate);
    return IntStream.range(0, coverage.document.size())
        .filter(row -> coverage.document.predicate(row) == id);
  }

  private String text() {
    IntStream.range(0, document.size()).forEach(row -> predicates.set(document.predicate(row)));
    rows(OboVocabulary.SHORTHAND).forEach(this::shorthand);
    header.addOntology(ontology);
    ImpliedStatements implied = new ImpliedStatements(coverage, ids);
    rows(OboVocabulary.ALTERNATIVE_ID).forEach(implied::holdMergedTerm);
    Stream.of(OboVocabulary.SUBCLASS, OboVocabulary.EQUIVALENT, OboVocabulary.DISJOINT)
        .flatMapToInt(this::rows)
        .filter(row -> coverage.node(document.subject(row)).isBlank())
        .forEach(
            row ->
                stanzas
                    .general(row)
                    .forEach(
                        (id, clauses) ->
                            general
                                .computeIfAbsent(id, unused -> new ArrayList<>())
                                .addAll(clauses)));
    List<Integer> onlyDeclared = new ArrayList<>();
    for (int term = 0; term < document.terms().size(); term++) {
      if (coverage.size(term) > 0 && term != ontology && coverage.node(term).isURI()) {
        implied.holdLabel(term);
        if (isOnlyDeclared(term)) {
          onlyDeclared.add(term);
        } else {
          place(term);
        }
      }
    }
    Map<StanzaKind, SortedMap<String, String>> texts = new EnumMap<>(StanzaKind.class);
    writeStanzas(texts);
    // A term that only the remaining axioms declare needs no stanza.
    BitSet mentioned = new BitSet();
    coverage
        .rest()
        .filter(row -> !isOnlyDeclared(document.subject(row)))
        .flatMap(row -> IntStream.of(document.predicate(row), document.object(row)))
        .forEach(mentioned::set);
    onlyDeclared.stream().filter(term -> !mentioned.get(term)).forEach(this::place);
    writeStanzas(texts);
    if (!onlyClauses) {
      writeRemainingAxioms();
    }
    StringBuilder text = new StringBuilder();
    lines.write(header.clauses, true, List.of(), text);
    texts.values().forEach(byId -> byId.values().forEach(text::append));
    return text.toString();
  }

  private boolean isOnlyDeclared(int term) {
    return coverage.size(term) == 1
        && coverage.node(term).isURI()
        && coverage.value(term, OboVocabulary.TYPE) != TermDictionary.NONE
        && !general.containsKey(ids.id(coverage.node(term)));
  }

  /** Writes the stanzas that have been placed since the last call. */
  private void writeStanzas(Map<StanzaKind, SortedMap<String, String>> texts) {
    subjects.forEach(
        (kind, byId) ->
            byId.forEach(
                (id, subject) ->
                    texts
                        .computeIfAbsent(kind, unused -> new TreeMap<>())
                        .put(id, stanza(kind, id, subject))));
    subjects.clear();
  }

  private String stanza(StanzaKind kind, String id, int subject) {
    List<Clause> clauses = stanzas.clauses(kind, subject);
    clauses.addAll(general.getOrDefault(id, List.of()));
    if (coverage.rows(subject, OboVocabulary.NAMESPACE).count() == 1) {
      clauses.removeIf(
          clause ->
              clause.getTag().equals("namespace")
                  && clause.hasNoAnnotations()
                  && defaultNamespace.equals(Stanza.values(clause)));
    }
    StringBuilder text =
        new StringBuilder(kind.heading)
            .append("\nid: ")
            .append(id.replace("!", "\\!"))
            .append('\n');
    lines.write(clauses, false, xrefOrders.getOrDefault(id, List.of()), text);
    return text.toString();
  }

  private void writeRemainingAxioms() {
    if (coverage.rest().findAny().isPresent()
        && (ontology != TermDictionary.NONE
            || coverage.rest().noneMatch(this::leadsToUntypedBlank))) {
      OwlAxiomsTag.value(coverage, OboIds.ontologyIri(ids.ontology()))
          .ifPresent(
              value -> {
                header.clauses.add(new Clause(OwlAxiomsTag.NAME, value));
                coverage.rest().forEach(coverage::hold);
              });
    }
  }

  /** Only in an OWL ontology does such a node stand for an anonymous individual. */
  private boolean leadsToUntypedBlank(int row) {
    int object = document.object(row);
    return coverage.node(object).isBlank()
        && coverage.value(object, OboVocabulary.TYPE) == TermDictionary.NONE
        && coverage.value(object, OboVocabulary.FIRST) == TermDictionary.NONE;
  }

  private void shorthand(int row) {
    int property = document.subject(row);
    String id =
        OboVocabulary.isText(coverage.object(row))
            ? coverage.object(row).getLiteralLexicalForm()
            : "";
    if (!SimpleTag.isName(id)
        || kind(property) != StanzaKind.TYPEDEF
        || coverage.texts(property, OboVocabulary.SHORTHAND).size() != 1) {
      return;
    }
    // The order of the xrefs decides which of them the relation stands for.
    Node iri = coverage.node(property);
    List<String> xrefs =
        coverage.texts(property, OboVocabulary.XREF).stream()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList();
    Comparator<String> ownLast =
        Comparator.comparing(xref -> xref.contains(":") && ids.iri(xref).equals(iri));
    Stream.of(
            xrefs,
            xrefs.stream().sorted(ownLast.reversed()).toList(),
            xrefs.stream().sorted(ownLast).toList())
        .filter(order -> OboIds.expansion(id, order).map(ids::iri).equals(Optional.of(iri)))
        .findFirst()
        .ifPresent(
            order -> {
              ids.shorthand(id, iri);
              xrefOrders.put(id, order);
              coverage.hold(row);
            });
  }

  /** Gives a subject its place: a stanza, a line of the header, or none. */
  private void place(int subject) {
    Node node = coverage.node(subject);
    String id = ids.id(node);
    StanzaKind kind =
        id == null || coverage.rows(subject).allMatch(coverage::isHeld) ? null : kind(subject);
    if (id == null || kind == null || header.addDefinition(subject, id)) {
      return;
    }
    boolean metadata =
        kind == StanzaKind.TYPEDEF
            && coverage.has(subject, OboVocabulary.TYPE, OboVocabulary.ANNOTATION_PROPERTY);
    Node type =
        switch (kind) {
          case TERM -> OboVocabulary.CLASS;
          case TYPEDEF ->
              metadata ? OboVocabulary.ANNOTATION_PROPERTY : OboVocabulary.OBJECT_PROPERTY;
          case INSTANCE -> OboVocabulary.INDIVIDUAL;
        };
    coverage.hold(subject, OboVocabulary.TYPE, type);
    if (metadata
        && coverage.rows(subject).allMatch(coverage::isHeld)
        && (predicates.get(subject) || SimpleTag.isStandard(node))) {
      // To use an annotation property is to declare it.
      return;
    }
    if (metadata && !coverage.has(subject, OboVocabulary.METADATA, OboVocabulary.TRUE)) {
      general.put(id, List.of(new Clause("is_metadata_tag", "true")));
    }
    coverage.hold(subject, OboVocabulary.ID, OboVocabulary.text(id));
    subjects.computeIfAbsent(kind, unused -> new TreeMap<>()).put(id, subject);
    coverage.texts(subject, OboVocabulary.LABEL).stream()
        .findFirst()
        .ifPresent(
            name -> names.put(id, name.replace('\n', ' ').replace('\r', ' ').replace('\0', ' ')));
  }

  private @Nullable StanzaKind kind(int subject) {
    List<Node> types =
        coverage.rows(subject, OboVocabulary.TYPE).mapToObj(coverage::object).toList();
    if (types.contains(OboVocabulary.CLASS)
        || types.contains(OboVocabulary.iri(OboVocabulary.RDFS + "Class"))
        || coverage.value(subject, OboVocabulary.SUBCLASS) != TermDictionary.NONE) {
      return StanzaKind.TERM;
    }
    if (types.contains(OboVocabulary.owl("DatatypeProperty"))
        || types.contains(OboVocabulary.ONTOLOGY)) {
      return null;
    }
    if (types.stream()
            .anyMatch(
                type ->
                    PROPERTY_TYPES.contains(type)
                        || OboVocabulary.CHARACTERISTICS.containsValue(type))
        || Stream.of(
                OboVocabulary.SUBPROPERTY,
                OboVocabulary.iri(OboVocabulary.RDFS + "domain"),
                OboVocabulary.iri(OboVocabulary.RDFS + "range"))
            .anyMatch(link -> coverage.value(subject, link) != TermDictionary.NONE)) {
      return StanzaKind.TYPEDEF;
    }
    return types.isEmpty() ? null : StanzaKind.INSTANCE;
  }
}
