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
import org.ontoevolve.internal.obo.Axioms.Note;

/** Reads an OBO file as triples. An import becomes {@code owl:imports} and is never followed. */
public final class OboReader {
  private final StanzaParser file;
  private final Axioms axioms;
  private final Ids ids;
  private final Node ontology;
  private final ClauseMapping mapping;
  private final Set<Node> typedefs = new HashSet<>();

  private OboReader(StanzaParser file, StreamRDF sink, Supplier<Node> blanks) {
    this.file = file;
    this.ids =
        new Ids(header("ontology").findFirst().orElse(Ids.NAMELESS), header("idspace").toList());
    this.ontology = Ids.ontologyIri(ids.ontology());
    this.axioms = new Axioms(ontology, sink, blanks);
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

  private Stream<String> header(String tag) {
    return file.header.stream()
        .filter(clause -> clause.getTag().equals(tag))
        .map(clause -> clause.getValue().toString());
  }

  private void map() {
    file.stanzas.stream().filter(stanza -> stanza.kind() == Kind.TYPEDEF).forEach(this::declare);
    axioms.add(ontology, Owl.TYPE, Owl.ONTOLOGY);
    file.header.forEach(this::mapHeader);
    Optional<Node> namespace = header("default-namespace").findFirst().map(Owl::text);
    for (Stanza stanza : file.stanzas) {
      Node subject = ids.iri(stanza.id());
      if (stanza.kind() != Kind.TYPEDEF) {
        axioms.add(subject, Owl.TYPE, stanza.kind() == Kind.TERM ? Owl.CLASS : Owl.INDIVIDUAL);
      }
      axioms.annotate(subject, Owl.ID, Owl.text(stanza.id()), List.of());
      if (namespace.isPresent() && stanza.all("namespace").isEmpty()) {
        axioms.annotate(subject, Owl.NAMESPACE, namespace.get(), List.of());
      }
      mapping.map(subject, stanza);
      stanza.clauses().clear();
    }
    axioms.declareProperties(typedefs);
  }

  /** Relations come first, since the meaning of a clause depends on them. */
  private void declare(Stanza typedef) {
    List<String> xrefs =
        typedef.all("xref").stream().map(clause -> clause.getValue(Xref.class).getIdref()).toList();
    Optional<Node> expansion = Ids.expansion(typedef.id(), xrefs).map(ids::iri);
    if (expansion.isPresent()) {
      ids.shorthand(typedef.id(), expansion.get());
      axioms.annotate(expansion.get(), Owl.SHORTHAND, Owl.text(typedef.id()), List.of());
    }
    Node property = ids.iri(typedef.id());
    typedefs.add(property);
    boolean metadata = typedef.says("is_metadata_tag");
    axioms.add(property, Owl.TYPE, metadata ? Owl.ANNOTATION_PROPERTY : Owl.OBJECT_PROPERTY);
    mapping.declare(property, metadata, typedef.says("is_class_level"));
  }

  private void mapHeader(Clause clause) {
    List<String> values = Stanza.values(clause);
    String value = values.get(0);
    List<Note> notes = mapping.notes(clause.getQualifierValues());
    switch (clause.getTag()) {
      case "ontology", OwlAxiomsTag.NAME -> {}
      case "data-version" -> axioms.add(ontology, Owl.VERSION, ids.versionIri(value));
      case "import" -> axioms.add(ontology, Owl.IMPORTS, importIri(value));
      case "format-version" ->
          axioms.annotate(ontology, Owl.FORMAT_VERSION, Owl.text(value), notes);
      case "remark" -> axioms.annotate(ontology, Owl.COMMENT, Owl.text(value), notes);
      case "property_value" -> mapping.propertyValue(ontology, values, notes);
      case "subsetdef" -> define(values, Owl.SUBSETS, Owl.COMMENT, notes);
      case "synonymtypedef" -> define(values, Owl.SYNONYM_TYPES, Owl.LABEL, notes);
      default ->
          axioms.annotate(
              ontology, TagVocabulary.property(clause.getTag()), Owl.text(value), notes);
    }
  }

  /** A file name resolves as any relative IRI does. */
  private static Node importIri(String value) {
    return Ids.ontologyIri(
        !Ids.isUrl(value) && value.contains(".") ? HeaderWriter.RELATIVE + value : value);
  }

  private void define(List<String> values, Node family, Node describer, List<Note> notes) {
    Node property = ids.iri(values.get(0));
    axioms.add(property, Owl.TYPE, Owl.ANNOTATION_PROPERTY);
    axioms.useAsTag(family);
    axioms.add(property, Owl.SUBPROPERTY, family, notes);
    axioms.add(property, describer, Owl.text(values.size() > 1 ? values.get(1) : ""));
    Node scope = values.size() > 2 ? Owl.SYNONYMS.get(values.get(2)) : null;
    if (scope != null) {
      axioms.useAsTag(scope);
      axioms.annotate(property, Owl.SCOPE, scope, List.of());
    }
  }
}
