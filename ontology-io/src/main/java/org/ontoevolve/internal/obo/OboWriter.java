package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.BitSet;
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
    Expressions expressions = new Expressions(ledger, ids);
    Notes notes = new Notes(ledger, ids, expressions);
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
    for (int term = 0; term < document.terms().size(); term++) {
      if (ledger.size(term) > 0 && term != ontology) {
        place(term);
      }
    }
    rows(Owl.SUBCLASS)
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
    StringBuilder text = new StringBuilder();
    Lines lines = new Lines(names);
    lines.write(header.clauses, true, text);
    List<String> namespace = ledger.texts(ontology, Owl.inOwl("default-namespace"));
    subjects.forEach(
        (kind, byId) ->
            byId.forEach(
                (id, subject) -> {
                  List<Clause> clauses = stanzas.clauses(kind, subject);
                  clauses.addAll(general.getOrDefault(id, List.of()));
                  clauses.removeIf(
                      clause ->
                          clause.getTag().equals("namespace")
                              && clause.hasNoAnnotations()
                              && namespace.equals(Stanza.values(clause)));
                  text.append(kind.heading)
                      .append("\nid: ")
                      .append(id.replace("!", "\\!"))
                      .append('\n');
                  lines.write(clauses, false, text);
                }));
    return text.toString();
  }

  private void shorthand(int row) {
    int property = document.subject(row);
    String id = Owl.isText(ledger.object(row)) ? ledger.object(row).getLiteralLexicalForm() : "";
    Optional<Node> expansion = Ids.expansion(id, ledger.texts(property, Owl.XREF)).map(ids::iri);
    if (Tag.isName(id)
        && kind(property) == Kind.TYPEDEF
        && ledger.texts(property, Owl.SHORTHAND).size() == 1
        && expansion.equals(Optional.of(ledger.node(property)))) {
      ids.shorthand(id, ledger.node(property));
      ledger.hold(row);
    }
  }

  /** Gives a subject its place: a stanza, a line of the header, or none. */
  private void place(int subject) {
    Node node = ledger.node(subject);
    String id = ids.id(node);
    Kind kind = id == null ? null : kind(subject);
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
        && ledger.size(subject) == 1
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
