package org.ontoevolve.internal.obo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.QualifierValue;
import org.obolibrary.oboformat.model.Xref;
import org.ontoevolve.internal.obo.AxiomTripleWriter.Note;

/** Turns the clauses of a stanza into axioms. */
final class ClauseMapping {
  /** Qualifiers that shape an axiom, and never annotate it. */
  static final Set<String> SHAPING =
      Set.of(
          "gci_relation",
          "gci_filler",
          "cardinality",
          "minCardinality",
          "maxCardinality",
          "all_some",
          "all_only");

  private static final Set<String> CLASS_AXIOMS = Set.of("is_a", "equivalent_to", "disjoint_from");

  private final OboIds ids;
  private final AxiomTripleWriter axioms;
  private final Set<Node> metadata = new HashSet<>();
  private final Set<Node> classLevel = new HashSet<>();

  ClauseMapping(OboIds ids, AxiomTripleWriter axioms) {
    this.ids = ids;
    this.axioms = axioms;
  }

  void declare(Node relation, boolean isMetadata, boolean isClassLevel) {
    if (isMetadata) {
      metadata.add(relation);
    }
    if (isClassLevel) {
      classLevel.add(relation);
    }
  }

  void map(Node subject, Stanza stanza) {
    boolean combined = false;
    for (Clause clause : stanza.clauses()) {
      String tag = clause.getTag();
      if (stanza.kind() == StanzaKind.TERM
          && (tag.equals("intersection_of") || tag.equals("union_of"))) {
        combined = true;
      } else if (stanza.kind() != StanzaKind.TYPEDEF || !mapChain(subject, clause)) {
        map(stanza.kind(), subject, clause);
      }
    }
    if (combined) {
      combine(subject, OboVocabulary.INTERSECTION, stanza.all("intersection_of"));
      combine(subject, OboVocabulary.UNION, stanza.all("union_of"));
    }
  }

  private void map(StanzaKind kind, Node subject, Clause clause) {
    List<String> values = Stanza.values(clause);
    String tag = clause.getTag();
    if (kind == StanzaKind.TERM
        && (CLASS_AXIOMS.contains(tag)
            || (tag.equals("relationship") && !metadata.contains(ids.iri(values.get(0)))))) {
      classAxiom(subject, clause);
      return;
    }
    List<Note> notes = notes(clause.getQualifierValues());
    for (Xref xref : clause.getXrefs()) {
      notes.add(
          new Note(OboVocabulary.XREF, OboVocabulary.text(xref.getIdref()), xref.getAnnotation()));
    }
    switch (tag) {
      case "property_value" -> propertyValue(subject, values, notes);
      case "relationship" ->
          axioms.add(subject, ids.iri(values.get(0)), ids.iri(values.get(1)), notes);
      case "synonym" -> {
        if (values.size() > 2) {
          notes.add(new Note(OboVocabulary.SYNONYM_TYPE, ids.iri(values.get(2))));
        }
        Node scope = OboVocabulary.SYNONYMS.get(values.size() > 1 ? values.get(1) : "RELATED");
        axioms.annotate(
            subject, Objects.requireNonNull(scope), OboVocabulary.text(values.get(0)), notes);
      }
      case "xref" -> {
        Xref xref = clause.getValue(Xref.class);
        if (xref.getAnnotation() != null) {
          notes.add(new Note(OboVocabulary.LABEL, OboVocabulary.text(xref.getAnnotation())));
        }
        axioms.annotate(subject, OboVocabulary.XREF, OboVocabulary.text(xref.getIdref()), notes);
      }
      default -> simple(subject, SimpleTag.named(kind, tag), String.join(" ", values), notes);
    }
    if (tag.equals("alt_id") && kind != StanzaKind.INSTANCE && !metadata.contains(subject)) {
      merge(
          ids.iri(values.get(0)),
          kind == StanzaKind.TERM ? OboVocabulary.CLASS : OboVocabulary.OBJECT_PROPERTY,
          subject);
    }
  }

  /** An alternative id is that of an obsolete term, which was merged into another. */
  private void merge(Node merged, Node type, Node into) {
    axioms.add(merged, OboVocabulary.TYPE, type);
    axioms.add(merged, OboVocabulary.DEPRECATED, OboVocabulary.TRUE);
    axioms.addValue(merged, OboVocabulary.REPLACED_BY, into, List.of());
    axioms.addValue(
        merged, OboVocabulary.OBSOLESCENCE_REASON, OboVocabulary.TERMS_MERGED, List.of());
  }

  private void simple(Node subject, SimpleTag tag, String value, List<Note> notes) {
    if (metadata.contains(subject) && SimpleTag.LOGICAL.contains(tag.name())) {
      axioms.annotate(subject, OboVocabulary.inOwl(tag.name()), OboVocabulary.text(value), notes);
      return;
    }
    Node object =
        switch (tag.form()) {
          case ID -> ids.iri(value);
          case BOOLEAN -> value.equals("true") ? OboVocabulary.TRUE : OboVocabulary.FALSE;
          case TEXT, WORD, QUOTED -> OboVocabulary.text(value);
        };
    Node characteristic = OboVocabulary.CHARACTERISTICS.get(tag.name());
    if (characteristic != null
        && object.equals(OboVocabulary.TRUE)
        && !metadata.contains(subject)) {
      axioms.add(subject, OboVocabulary.TYPE, characteristic, notes);
    } else {
      axioms.annotate(subject, tag.predicate(), object, notes);
    }
  }

  void propertyValue(Node subject, List<String> values, List<Note> notes) {
    String value = values.get(1);
    Node object;
    if (values.size() > 2) {
      object = OboVocabulary.typed(value, ids.iri(values.get(2)).getURI());
    } else {
      object = value.contains(" ") || value.isEmpty() ? OboVocabulary.text(value) : ids.iri(value);
    }
    axioms.addValue(subject, ids.iri(values.get(0)), object, notes);
  }

  private boolean mapChain(Node subject, Clause clause) {
    String tag = clause.getTag();
    if (!Set.of("transitive_over", "holds_over_chain", "equivalent_to_chain").contains(tag)) {
      return false;
    }
    List<Node> links =
        new ArrayList<>(tag.equals("transitive_over") ? List.of(subject) : List.of());
    Stanza.values(clause).forEach(id -> links.add(ids.iri(id)));
    List<Note> notes = notes(clause.getQualifierValues());
    if (tag.equals("equivalent_to_chain")) {
      notes.add(new Note(OboVocabulary.REVERSIBLE, OboVocabulary.text("true")));
    }
    axioms.add(subject, OboVocabulary.CHAIN, axioms.list(links), notes);
    return true;
  }

  /** With the two gci qualifiers, the axiom is about only a part of the class. */
  private void classAxiom(Node term, Clause clause) {
    String relation = qualifier(clause, "gci_relation");
    String filler = qualifier(clause, "gci_filler");
    Node subject = term;
    if (!relation.isEmpty() && !filler.isEmpty()) {
      subject =
          axioms.combination(
              OboVocabulary.INTERSECTION, List.of(term, some(ids.iri(relation), ids.iri(filler))));
    }
    Node predicate =
        clause.getTag().equals("relationship")
            ? OboVocabulary.SUBCLASS
            : SimpleTag.named(StanzaKind.TERM, clause.getTag()).predicate();
    axioms.add(subject, predicate, expression(clause), notes(clause.getQualifierValues()));
  }

  private void combine(Node subject, Node operator, List<Clause> clauses) {
    if (clauses.isEmpty()) {
      return;
    }
    List<Clause> sorted = new ArrayList<>(clauses);
    sorted.sort(
        Comparator.comparing((Clause clause) -> clause.getValues().size())
            .thenComparing(clause -> String.join(" ", Stanza.values(clause))));
    List<Node> members = new ArrayList<>();
    Set<QualifierValue> all = new LinkedHashSet<>();
    for (Clause clause : sorted) {
      members.add(expression(clause));
      all.addAll(clause.getQualifierValues());
    }
    axioms.add(
        subject, OboVocabulary.EQUIVALENT, axioms.combination(operator, members), notes(all));
  }

  /** A class, or a restriction as the clause's qualifiers shape it. */
  private Node expression(Clause clause) {
    List<String> values = Stanza.values(clause);
    Node first = ids.iri(values.get(0));
    if (values.size() == 1 || values.get(1).isEmpty()) {
      return first;
    }
    Node filler = ids.iri(values.get(1));
    Node counted = counted(first, filler, clause);
    if (counted != null) {
      return counted;
    }
    if (!Boolean.parseBoolean(qualifier(clause, "all_only"))) {
      return some(first, filler);
    }
    Node only = axioms.restriction(first, OboVocabulary.ONLY, filler);
    return Boolean.parseBoolean(qualifier(clause, "all_some"))
        ? axioms.combination(
            OboVocabulary.INTERSECTION,
            List.of(axioms.restriction(first, OboVocabulary.SOME, filler), only))
        : only;
  }

  private Node some(Node relation, Node filler) {
    return axioms.restriction(
        relation, classLevel.contains(relation) ? OboVocabulary.VALUE : OboVocabulary.SOME, filler);
  }

  private @Nullable Node counted(Node relation, Node filler, Clause clause) {
    BigInteger exact = count(clause, "cardinality");
    BigInteger min = count(clause, "minCardinality");
    BigInteger max = count(clause, "maxCardinality");
    if (exact != null && exact.signum() > 0) {
      return axioms.cardinality(relation, OboVocabulary.EXACTLY, exact, filler);
    }
    if (exact != null || BigInteger.ZERO.equals(max)) {
      return axioms.restriction(relation, OboVocabulary.ONLY, axioms.complement(filler));
    }
    Node lower =
        min == null ? null : axioms.cardinality(relation, OboVocabulary.AT_LEAST, min, filler);
    Node upper =
        max == null ? null : axioms.cardinality(relation, OboVocabulary.AT_MOST, max, filler);
    if (lower != null && upper != null) {
      return axioms.combination(OboVocabulary.INTERSECTION, List.of(lower, upper));
    }
    return lower != null ? lower : upper;
  }

  private static @Nullable BigInteger count(Clause clause, String name) {
    String value = qualifier(clause, name);
    return value.matches("\\d+") ? new BigInteger(value) : null;
  }

  /** The first value of a qualifier, or the empty text. */
  private static String qualifier(Clause clause, String name) {
    for (QualifierValue qualifier : clause.getQualifierValues()) {
      if (qualifier.getQualifier().strip().equals(name)) {
        return qualifier.getValue();
      }
    }
    return "";
  }

  List<Note> notes(Collection<QualifierValue> qualifiers) {
    List<Note> notes = new ArrayList<>();
    for (QualifierValue qualifier : qualifiers) {
      String name = qualifier.getQualifier().strip();
      // The OWL API stops at a count that is no number. Here it is kept.
      if (!SHAPING.contains(name)
          || (OboVocabulary.CARDINALITIES.containsKey(name)
              && !qualifier.getValue().matches("\\d+"))) {
        notes.add(new Note(property(ids, name), OboVocabulary.text(qualifier.getValue())));
      }
    }
    return notes;
  }

  /** The annotation property of a qualifier. */
  static Node property(OboIds ids, String qualifier) {
    return SimpleTag.isName(qualifier) && !ids.isShorthand(qualifier)
        ? TagVocabulary.property(qualifier)
        : ids.iri(qualifier);
  }
}
