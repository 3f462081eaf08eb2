package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;

/** Makes the header's clauses: those of the ontology, of subsets and of synonym types. */
final class HeaderWriter {
  /** Where the IRI of an import by file name lies. */
  static final String RELATIVE = "http://relative.invalid/";

  private static final Set<String> BARE =
      Set.of("format-version", "date", "idspace", "owl-axioms", "import");
  private static final Set<String> RESERVED =
      Set.of(
          "ontology",
          "data-version",
          "import",
          "format-version",
          "remark",
          "property_value",
          "subsetdef",
          "synonymtypedef");

  private final RowCoverage coverage;
  private final OboIds ids;
  private final ClauseAnnotations notes;
  private final StanzaWriter stanzas;
  final List<Clause> clauses = new ArrayList<>();

  HeaderWriter(RowCoverage coverage, OboIds ids, ClauseAnnotations notes, StanzaWriter stanzas) {
    this.coverage = coverage;
    this.ids = ids;
    this.notes = notes;
    this.stanzas = stanzas;
  }

  /** Whether a tag's value is written as it is, without escapes or qualifiers. */
  static boolean isBare(String tag) {
    return BARE.contains(tag);
  }

  /** The value of the {@code ontology} tag for an ontology's IRI. */
  static String name(Node ontology) {
    String iri = ontology.getURI();
    if (ontology.equals(OboIds.ontologyIri(OboIds.NAMELESS))) {
      return OboIds.NAMELESS;
    }
    return !iri.equals(OboVocabulary.OBO + OboIds.NAMELESS + ".owl")
            && iri.startsWith(OboVocabulary.OBO)
            && iri.endsWith(".owl")
        ? iri.substring(OboVocabulary.OBO.length(), iri.length() - ".owl".length())
        : iri;
  }

  /** Adds the clauses of the ontology, which may be {@link Terms#NONE}. */
  void addOntology(int ontology) {
    if (coverage.texts(ontology, OboVocabulary.FORMAT_VERSION).isEmpty()) {
      clauses.add(new Clause("format-version", "1.2"));
    }
    if (!ids.ontology().equals(OboIds.NAMELESS)) {
      clauses.add(new Clause("ontology", ids.ontology()));
    }
    coverage.hold(ontology, OboVocabulary.TYPE, OboVocabulary.ONTOLOGY);
    coverage.rows(ontology).filter(row -> !coverage.isHeld(row)).forEach(this::add);
  }

  private void add(int row) {
    Node predicate = coverage.predicate(row);
    Node object = coverage.object(row);
    String tag = tag(predicate);
    String text = ClauseWriter.isText(object) ? object.getLiteralLexicalForm() : "";
    if (object.isURI()
        && predicate.equals(OboVocabulary.VERSION)
        && ids.versionIri(ids.version(object)).equals(object)) {
      addPlain(row, "data-version", ids.version(object));
    } else if (predicate.equals(OboVocabulary.IMPORTS)
        && object.isURI()
        && OboIds.isUrl(object.getURI())) {
      addPlain(row, "import", object.getURI().replace(RELATIVE, ""));
    } else if (tag == null
        || !ClauseWriter.isTrimmed(text)
        || (isBare(tag) && text.contains("\n"))) {
      clauses.addAll(stanzas.propertyValue(row));
    } else if (isBare(tag)) {
      addPlain(row, tag, text);
    } else {
      clauses.addAll(notes.clauses(row, () -> new Clause(tag, text)));
    }
  }

  private void addPlain(int row, String tag, String value) {
    coverage.hold(row);
    clauses.add(new Clause(tag, value));
  }

  private static @Nullable String tag(Node predicate) {
    if (predicate.equals(OboVocabulary.FORMAT_VERSION)) {
      return "format-version";
    }
    String name = TagVocabulary.tag(predicate);
    return predicate.equals(OboVocabulary.COMMENT)
        ? "remark"
        : name == null || RESERVED.contains(name) || SimpleTag.nameIn(predicate) == null
            ? null
            : name;
  }

  /** Adds the definition of a subset or a synonym type, and tells whether the subject is one. */
  boolean addDefinition(int subject, String id) {
    boolean subset = coverage.has(subject, OboVocabulary.SUBPROPERTY, OboVocabulary.SUBSETS);
    if (!subset && !coverage.has(subject, OboVocabulary.SUBPROPERTY, OboVocabulary.SYNONYM_TYPES)) {
      return false;
    }
    coverage.hold(subject, OboVocabulary.TYPE, OboVocabulary.ANNOTATION_PROPERTY);

    OptionalInt described =
        coverage
            .rows(subject, subset ? OboVocabulary.COMMENT : OboVocabulary.LABEL)
            .filter(row -> ClauseWriter.isText(coverage.object(row)))
            .findFirst();
    List<String> values =
        new ArrayList<>(
            List.of(
                id,
                described.isPresent()
                    ? coverage.object(described.getAsInt()).getLiteralLexicalForm()
                    : ""));
    for (int row : coverage.rows(subject, OboVocabulary.SCOPE).toArray()) {
      String scope = OboVocabulary.keyOf(OboVocabulary.SYNONYMS, coverage.object(row));
      if (!subset && scope != null && values.size() == 2) {
        values.add(scope);
        coverage.hold(row);
      }
    }
    Supplier<Clause> clause =
        () -> ClauseWriter.clause(subset ? "subsetdef" : "synonymtypedef", values);
    described.ifPresent(coverage::hold);
    coverage
        .rows(subject, OboVocabulary.SUBPROPERTY)
        .filter(
            row ->
                coverage
                    .object(row)
                    .equals(subset ? OboVocabulary.SUBSETS : OboVocabulary.SYNONYM_TYPES))
        .forEach(row -> clauses.addAll(notes.clauses(row, clause)));
    return true;
  }
}
