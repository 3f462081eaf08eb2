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

  private final Ledger ledger;
  private final Ids ids;
  private final Notes notes;
  private final StanzaWriter stanzas;
  final List<Clause> clauses = new ArrayList<>();

  HeaderWriter(Ledger ledger, Ids ids, Notes notes, StanzaWriter stanzas) {
    this.ledger = ledger;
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
    if (ontology.equals(Ids.ontologyIri(Ids.NAMELESS))) {
      return Ids.NAMELESS;
    }
    return !iri.equals(Owl.OBO + Ids.NAMELESS + ".owl")
            && iri.startsWith(Owl.OBO)
            && iri.endsWith(".owl")
        ? iri.substring(Owl.OBO.length(), iri.length() - ".owl".length())
        : iri;
  }

  /** Adds the clauses of the ontology, which may be {@link Terms#NONE}. */
  void addOntology(int ontology) {
    if (ledger.texts(ontology, Owl.FORMAT_VERSION).isEmpty()) {
      clauses.add(new Clause("format-version", "1.2"));
    }
    if (!ids.ontology().equals(Ids.NAMELESS)) {
      clauses.add(new Clause("ontology", ids.ontology()));
    }
    ledger.hold(ontology, Owl.TYPE, Owl.ONTOLOGY);
    ledger.rows(ontology).filter(row -> !ledger.isHeld(row)).forEach(this::add);
  }

  private void add(int row) {
    Node predicate = ledger.predicate(row);
    Node object = ledger.object(row);
    String tag = tag(predicate);
    String text = Lines.isText(object) ? object.getLiteralLexicalForm() : "";
    if (object.isURI()
        && predicate.equals(Owl.VERSION)
        && ids.versionIri(ids.version(object)).equals(object)) {
      addPlain(row, "data-version", ids.version(object));
    } else if (predicate.equals(Owl.IMPORTS) && object.isURI() && Ids.isUrl(object.getURI())) {
      addPlain(row, "import", object.getURI().replace(RELATIVE, ""));
    } else if (tag == null || !Lines.isTrimmed(text) || (isBare(tag) && text.contains("\n"))) {
      clauses.addAll(stanzas.propertyValue(row));
    } else if (isBare(tag)) {
      addPlain(row, tag, text);
    } else {
      clauses.addAll(notes.clauses(row, () -> new Clause(tag, text)));
    }
  }

  private void addPlain(int row, String tag, String value) {
    ledger.hold(row);
    clauses.add(new Clause(tag, value));
  }

  private static @Nullable String tag(Node predicate) {
    if (predicate.equals(Owl.FORMAT_VERSION)) {
      return "format-version";
    }
    String name = TagVocabulary.tag(predicate);
    return predicate.equals(Owl.COMMENT)
        ? "remark"
        : name == null || RESERVED.contains(name) || Tag.nameIn(predicate) == null ? null : name;
  }

  /** Adds the definition of a subset or a synonym type, and tells whether the subject is one. */
  boolean addDefinition(int subject, String id) {
    boolean subset = ledger.has(subject, Owl.SUBPROPERTY, Owl.SUBSETS);
    if (!subset && !ledger.has(subject, Owl.SUBPROPERTY, Owl.SYNONYM_TYPES)) {
      return false;
    }
    ledger.hold(subject, Owl.TYPE, Owl.ANNOTATION_PROPERTY);

    OptionalInt described =
        ledger
            .rows(subject, subset ? Owl.COMMENT : Owl.LABEL)
            .filter(row -> Lines.isText(ledger.object(row)))
            .findFirst();
    List<String> values =
        new ArrayList<>(
            List.of(
                id,
                described.isPresent()
                    ? ledger.object(described.getAsInt()).getLiteralLexicalForm()
                    : ""));
    for (int row : ledger.rows(subject, Owl.SCOPE).toArray()) {
      String scope = Owl.keyOf(Owl.SYNONYMS, ledger.object(row));
      if (!subset && scope != null && values.size() == 2) {
        values.add(scope);
        ledger.hold(row);
      }
    }
    Supplier<Clause> clause = () -> Lines.clause(subset ? "subsetdef" : "synonymtypedef", values);
    described.ifPresent(ledger::hold);
    ledger
        .rows(subject, Owl.SUBPROPERTY)
        .filter(row -> ledger.object(row).equals(subset ? Owl.SUBSETS : Owl.SYNONYM_TYPES))
        .forEach(row -> clauses.addAll(notes.clauses(row, clause)));
    return true;
  }
}
