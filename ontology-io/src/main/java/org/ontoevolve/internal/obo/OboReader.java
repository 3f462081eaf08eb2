package org.ontoevolve.internal.obo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDF;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.Xref;
import org.ontoevolve.internal.obo.AxiomTripleWriter.Note;

/** Reads an OBO file as triples. An import becomes {@code owl:imports} and is never followed. */
public final class OboReader {
  private final StanzaParser file;
  private final AxiomTripleWriter axioms;
  final OboIds ids;
  final Node ontology;
  final ClauseMapping mapping;
  private final Set<Node> typedefs = new HashSet<>();

  OboReader(StanzaParser file, StreamRDF sink, Supplier<Node> blanks) {
    this.file = file;
    this.ids =
        new OboIds(
            header("ontology").findFirst().orElse(OboIds.NAMELESS), header("idspace").toList());
    this.ontology = OboIds.ontologyIri(ids.ontology());
    this.axioms = new AxiomTripleWriter(ontology, sink, blanks);
    this.mapping = new ClauseMapping(ids, axioms);
  }

  /**
   * Sends the triples and prefixes of a text to a sink.
   *
   * @param errors must throw on an error
   */
  public static void read(Reader text, Supplier<Node> blanks, ErrorHandler errors, StreamRDF sink) {
    StanzaParser file = new StanzaParser(errors);
    try {
      file.read(new BufferedReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    OboReader reader = new OboReader(file, sink, blanks);
    reader.map();
    file.owlAxioms.forEach(
        (line, axioms) -> {
          try {
            FunctionalSyntax.read(axioms, reader.ontology, blanks, sink::triple);
          } catch (IllegalArgumentException e) {
            errors.error(
                "owl-axioms is not valid OWL functional syntax: " + e.getMessage(), line, 0);
          } catch (StackOverflowError e) {
            errors.error("owl-axioms is nested too deeply to read", line, 0);
          }
        });
    reader.ids.prefixes().forEach(sink::prefix);
  }

  Stream<String> header(String tag) {
    return file.header.stream()
        .filter(clause -> clause.getTag().equals(tag))
        .map(clause -> clause.getValue().toString());
  }

  private void map() {
    file.stanzas.stream()
        .filter(stanza -> stanza.kind() == StanzaKind.TYPEDEF)
        .forEach(this::declare);
    axioms.add(ontology, OboVocabulary.TYPE, OboVocabulary.ONTOLOGY);
    file.header.forEach(this::mapHeader);
    Optional<Node> namespace = header("default-namespace").findFirst().map(OboVocabulary::text);
    for (Stanza stanza : file.stanzas) {
      Node subject = ids.iri(stanza.id());
      if (stanza.kind() != StanzaKind.TYPEDEF) {
        axioms.add(
            subject,
            OboVocabulary.TYPE,
            stanza.kind() == StanzaKind.TERM ? OboVocabulary.CLASS : OboVocabulary.INDIVIDUAL);
      }
      axioms.annotate(subject, OboVocabulary.ID, OboVocabulary.text(stanza.id()), List.of());
      if (namespace.isPresent() && stanza.all("namespace").isEmpty()) {
        axioms.annotate(subject, OboVocabulary.NAMESPACE, namespace.get(), List.of());
      }
      mapping.map(subject, stanza);
      stanza.clauses().clear();
    }
    axioms.declareProperties(typedefs);
  }

  /** Relations come first, since the meaning of a clause depends on them. */
  void declare(Stanza typedef) {
    List<String> xrefs =
        typedef.all("xref").stream().map(clause -> clause.getValue(Xref.class).getIdref()).toList();
    Optional<Node> expansion = OboIds.expansion(typedef.id(), xrefs).map(ids::iri);
    if (expansion.isPresent()) {
      ids.shorthand(typedef.id(), expansion.get());
      axioms.annotate(
          expansion.get(), OboVocabulary.SHORTHAND, OboVocabulary.text(typedef.id()), List.of());
    }
    Node property = ids.iri(typedef.id());
    typedefs.add(property);
    boolean metadata = typedef.says("is_metadata_tag");
    axioms.add(
        property,
        OboVocabulary.TYPE,
        metadata ? OboVocabulary.ANNOTATION_PROPERTY : OboVocabulary.OBJECT_PROPERTY);
    mapping.declare(property, metadata, typedef.says("is_class_level"));
  }

  void mapHeader(Clause clause) {
    List<String> values = Stanza.values(clause);
    String value = values.get(0);
    List<Note> notes = mapping.notes(clause.getQualifierValues());
    switch (clause.getTag()) {
      case "ontology", OwlAxiomsTag.NAME -> {}
      case "data-version" -> axioms.add(ontology, OboVocabulary.VERSION, ids.versionIri(value));
      case "import" -> axioms.add(ontology, OboVocabulary.IMPORTS, importIri(value));
      case "format-version" ->
          axioms.annotate(ontology, OboVocabulary.FORMAT_VERSION, OboVocabulary.text(value), notes);
      case "remark" ->
          axioms.annotate(ontology, OboVocabulary.COMMENT, OboVocabulary.text(value), notes);
      case "property_value" -> mapping.propertyValue(ontology, values, notes);
      case "subsetdef" -> define(values, OboVocabulary.SUBSETS, OboVocabulary.COMMENT, notes);
      case "synonymtypedef" ->
          define(values, OboVocabulary.SYNONYM_TYPES, OboVocabulary.LABEL, notes);
      default ->
          axioms.annotate(
              ontology, TagVocabulary.property(clause.getTag()), OboVocabulary.text(value), notes);
    }
  }

  /** A file name resolves as any relative IRI does. */
  private static Node importIri(String value) {
    return OboIds.ontologyIri(
        !OboIds.isUrl(value) && value.contains(".") ? HeaderWriter.RELATIVE + value : value);
  }

  private void define(List<String> values, Node family, Node describer, List<Note> notes) {
    Node property = ids.iri(values.get(0));
    axioms.add(property, OboVocabulary.TYPE, OboVocabulary.ANNOTATION_PROPERTY);
    axioms.useAsTag(family);
    axioms.add(property, OboVocabulary.SUBPROPERTY, family, notes);
    axioms.add(property, describer, OboVocabulary.text(values.size() > 1 ? values.get(1) : ""));
    Node scope = values.size() > 2 ? OboVocabulary.SYNONYMS.get(values.get(2)) : null;
    if (scope != null) {
      axioms.useAsTag(scope);
      axioms.annotate(property, OboVocabulary.SCOPE, scope, List.of());
    }
  }
}
