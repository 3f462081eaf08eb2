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
import org.ontoevolve.internal.rdf.Terms;

/** Writes a document as OBO, and tells which of its triples OBO cannot hold. */
public final class OboWriter {
  /** The text of a file, and the rows of the document that it lacks. */
  public record Draft(String text, List<Integer> lost) {}

  private static final Set<Node> PROPERTY_TYPES =
      Set.of(Owl.OBJECT_PROPERTY, Owl.ANNOTATION_PROPERTY, Owl.iri(Owl.RDF + "Property"));

  private final Ledger ledger;
  private final Document document;
  private final int ontology;
  private final Ids ids;
  private final StanzaWriter stanzas;
  private final HeaderWriter header;
  private final BitSet predicates = new BitSet();
  private final Map<Kind, SortedMap<String, Integer>> subjects = new EnumMap<>(Kind.class);
  private final Map<String, List<Clause>> general = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  private final Map<String, List<String>> xrefOrders = new HashMap<>();
  private final Lines lines = new Lines(names);
  private final List<String> defaultNamespace;

  private OboWriter(Document document) {
    this.document = document;
    this.ledger = new Ledger(document);
    this.ontology =
        rows(Owl.TYPE)
            .filter(row -> ledger.object(row).equals(Owl.ONTOLOGY))
            .map(document::subject)
            .filter(term -> ledger.node(term).isURI() && Ids.isUrl(ledger.node(term).getURI()))
            .findFirst()
            .orElse(Terms.NONE);
    this.ids =
        new Ids(
            ontology == Terms.NONE ? Ids.NAMELESS : HeaderWriter.name(ledger.node(ontology)),
            ledger.texts(ontology, Owl.inOwl("idspace")));
    this.defaultNamespace = ledger.texts(ontology, Owl.inOwl("default-namespace"));
    TripleLookup triples = TripleLookup.of(document);
    Expressions expressions = new Expressions(ledger, ids, triples);
    Notes notes = new Notes(ledger, ids, expressions, triples);
    this.stanzas = new StanzaWriter(ledger, ids, expressions, notes);
    this.header = new HeaderWriter(ledger, ids, notes, stanzas);
  }

  /** The document as OBO. Its triples must all lie in one graph. */
  public static Draft write(Document document) {
    OboWriter writer = new OboWriter(document);
    String text = writer.text();
    return new Draft(text, writer.ledger.rest().boxed().toList());
  }

  private IntStream rows(Node predicate) {
    int id = ledger.id(predicate);
    return IntStream.range(0, ledger.document.size())
        .filter(row -> ledger.document.predicate(row) == id);
  }

  private String text() {
    IntStream.range(0, document.size()).forEach(row -> predicates.set(document.predicate(row)));
    rows(Owl.SHORTHAND).forEach(this::shorthand);
    header.addOntology(ontology);
    ImpliedStatements implied = new ImpliedStatements(ledger, ids);
    rows(Owl.ALTERNATIVE_ID).forEach(implied::holdMergedTerm);
    Stream.of(Owl.SUBCLASS, Owl.EQUIVALENT, Owl.DISJOINT)
        .flatMapToInt(this::rows)
        .filter(row -> ledger.node(document.subject(row)).isBlank())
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
      if (ledger.size(term) > 0 && term != ontology && ledger.node(term).isURI()) {
        implied.holdLabel(term);
        if (isOnlyDeclared(term)) {
          onlyDeclared.add(term);
        } else {
          place(term);
        }
      }
    }
    Map<Kind, SortedMap<String, String>> texts = new EnumMap<>(Kind.class);
    writeStanzas(texts);
    // A term that only the remaining axioms declare needs no stanza.
    BitSet mentioned = new BitSet();
    ledger
        .rest()
        .filter(row -> !isOnlyDeclared(document.subject(row)))
        .flatMap(row -> IntStream.of(document.predicate(row), document.object(row)))
        .forEach(mentioned::set);
    onlyDeclared.stream().filter(term -> !mentioned.get(term)).forEach(this::place);
    writeStanzas(texts);
    writeRemainingAxioms();
    StringBuilder text = new StringBuilder();
    lines.write(header.clauses, true, List.of(), text);
    texts.values().forEach(byId -> byId.values().forEach(text::append));
    return text.toString();
  }

  private boolean isOnlyDeclared(int term) {
    return ledger.size(term) == 1
        && ledger.node(term).isURI()
        && ledger.value(term, Owl.TYPE) != Terms.NONE
        && !general.containsKey(ids.id(ledger.node(term)));
  }

  /** Writes the stanzas that have been placed since the last call. */
  private void writeStanzas(Map<Kind, SortedMap<String, String>> texts) {
    subjects.forEach(
        (kind, byId) ->
            byId.forEach(
                (id, subject) ->
                    texts
                        .computeIfAbsent(kind, unused -> new TreeMap<>())
                        .put(id, stanza(kind, id, subject))));
    subjects.clear();
  }

  private String stanza(Kind kind, String id, int subject) {
    List<Clause> clauses = stanzas.clauses(kind, subject);
    clauses.addAll(general.getOrDefault(id, List.of()));
    if (ledger.rows(subject, Owl.NAMESPACE).count() == 1) {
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
    if (ledger.rest().findAny().isPresent()
        && (ontology != Terms.NONE || ledger.rest().noneMatch(this::leadsToUntypedBlank))) {
      OwlAxiomsTag.value(ledger, Ids.ontologyIri(ids.ontology()))
          .ifPresent(
              value -> {
                header.clauses.add(new Clause(OwlAxiomsTag.NAME, value));
                ledger.rest().forEach(ledger::hold);
              });
    }
  }

  /** Only in an OWL ontology does such a node stand for an anonymous individual. */
  private boolean leadsToUntypedBlank(int row) {
    int object = document.object(row);
    return ledger.node(object).isBlank()
        && ledger.value(object, Owl.TYPE) == Terms.NONE
        && ledger.value(object, Owl.FIRST) == Terms.NONE;
  }

  private void shorthand(int row) {
    int property = document.subject(row);
    String id = Owl.isText(ledger.object(row)) ? ledger.object(row).getLiteralLexicalForm() : "";
    if (!Tag.isName(id)
        || kind(property) != Kind.TYPEDEF
        || ledger.texts(property, Owl.SHORTHAND).size() != 1) {
      return;
    }
    // The order of the xrefs decides which of them the relation stands for.
    Node iri = ledger.node(property);
    List<String> xrefs =
        ledger.texts(property, Owl.XREF).stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
    Comparator<String> ownLast =
        Comparator.comparing(xref -> xref.contains(":") && ids.iri(xref).equals(iri));
    Stream.of(
            xrefs,
            xrefs.stream().sorted(ownLast.reversed()).toList(),
            xrefs.stream().sorted(ownLast).toList())
        .filter(order -> Ids.expansion(id, order).map(ids::iri).equals(Optional.of(iri)))
        .findFirst()
        .ifPresent(
            order -> {
              ids.shorthand(id, iri);
              xrefOrders.put(id, order);
              ledger.hold(row);
            });
  }

  /** Gives a subject its place: a stanza, a line of the header, or none. */
  private void place(int subject) {
    Node node = ledger.node(subject);
    String id = ids.id(node);
    Kind kind = id == null || ledger.rows(subject).allMatch(ledger::isHeld) ? null : kind(subject);
    if (id == null || kind == null || header.addDefinition(subject, id)) {
      return;
    }
    boolean metadata =
        kind == Kind.TYPEDEF && ledger.has(subject, Owl.TYPE, Owl.ANNOTATION_PROPERTY);
    Node type =
        switch (kind) {
          case TERM -> Owl.CLASS;
          case TYPEDEF -> metadata ? Owl.ANNOTATION_PROPERTY : Owl.OBJECT_PROPERTY;
          case INSTANCE -> Owl.INDIVIDUAL;
        };
    ledger.hold(subject, Owl.TYPE, type);
    if (metadata
        && ledger.rows(subject).allMatch(ledger::isHeld)
        && (predicates.get(subject) || Tag.isStandard(node))) {
      // To use an annotation property is to declare it.
      return;
    }
    if (metadata && !ledger.has(subject, Owl.METADATA, Owl.TRUE)) {
      general.put(id, List.of(new Clause("is_metadata_tag", "true")));
    }
    ledger.hold(subject, Owl.ID, Owl.text(id));
    subjects.computeIfAbsent(kind, unused -> new TreeMap<>()).put(id, subject);
    ledger.texts(subject, Owl.LABEL).stream()
        .findFirst()
        .ifPresent(
            name -> names.put(id, name.replace('\n', ' ').replace('\r', ' ').replace('\0', ' ')));
  }

  private @Nullable Kind kind(int subject) {
    List<Node> types = ledger.rows(subject, Owl.TYPE).mapToObj(ledger::object).toList();
    if (types.contains(Owl.CLASS)
        || types.contains(Owl.iri(Owl.RDFS + "Class"))
        || ledger.value(subject, Owl.SUBCLASS) != Terms.NONE) {
      return Kind.TERM;
    }
    if (types.contains(Owl.owl("DatatypeProperty")) || types.contains(Owl.ONTOLOGY)) {
      return null;
    }
    if (types.stream()
            .anyMatch(
                type -> PROPERTY_TYPES.contains(type) || Owl.CHARACTERISTICS.containsValue(type))
        || Stream.of(Owl.SUBPROPERTY, Owl.iri(Owl.RDFS + "domain"), Owl.iri(Owl.RDFS + "range"))
            .anyMatch(link -> ledger.value(subject, link) != Terms.NONE)) {
      return Kind.TYPEDEF;
    }
    return types.isEmpty() ? null : Kind.INSTANCE;
  }
}
