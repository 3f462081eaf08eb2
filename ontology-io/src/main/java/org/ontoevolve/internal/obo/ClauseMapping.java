package org.ontoevolve.internal.obo;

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
import org.ontoevolve.internal.obo.Axioms.Note;

/** Turns the clauses of a stanza into axioms. */
final class ClauseMapping {
  private final Ids ids;
  private final Axioms axioms;
  private final Set<Node> metadata = new HashSet<>();
  private final Set<Node> classLevel = new HashSet<>();

  ClauseMapping(Ids ids, Axioms axioms) {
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
      if (stanza.kind() == Kind.TERM && (tag.equals("intersection_of") || tag.equals("union_of"))) {
        combined = true;
      } else if (stanza.kind() != Kind.TYPEDEF || !mapChain(subject, clause)) {
        map(stanza.kind(), subject, clause);
      }
    }
    if (combined) {
      combine(subject, Owl.INTERSECTION, stanza.all("intersection_of"));
      combine(subject, Owl.UNION, stanza.all("union_of"));
    }
  }

  private void map(Kind kind, Node subject, Clause clause) {
    List<String> values = Stanza.values(clause);
    String tag = clause.getTag();
    if (kind == Kind.TERM
        && (tag.equals("is_a")
            || (tag.equals("relationship") && !metadata.contains(ids.iri(values.get(0)))))) {
      subClass(subject, clause);
      return;
    }
    List<Note> notes = notes(clause.getQualifierValues());
    for (Xref xref : clause.getXrefs()) {
      notes.add(new Note(Owl.XREF, Owl.text(xref.getIdref()), xref.getAnnotation()));
    }
    switch (tag) {
      case "property_value" -> propertyValue(subject, values, notes);
      case "relationship" ->
          axioms.add(subject, ids.iri(values.get(0)), ids.iri(values.get(1)), notes);
      case "synonym" -> {
        if (values.size() > 2) {
          notes.add(new Note(Owl.SYNONYM_TYPE, ids.iri(values.get(2))));
        }
        Node scope = Owl.SYNONYMS.get(values.size() > 1 ? values.get(1) : "RELATED");
        axioms.annotate(subject, Objects.requireNonNull(scope), Owl.text(values.get(0)), notes);
      }
      case "xref" -> {
        Xref xref = clause.getValue(Xref.class);
        if (xref.getAnnotation() != null) {
          notes.add(new Note(Owl.LABEL, Owl.text(xref.getAnnotation())));
        }
        axioms.annotate(subject, Owl.XREF, Owl.text(xref.getIdref()), notes);
      }
      default -> simple(subject, Tag.named(kind, tag), String.join(" ", values), notes);
    }
  }

  private void simple(Node subject, Tag tag, String value, List<Note> notes) {
    Node object =
        switch (tag.form()) {
          case ID -> ids.iri(value);
          case BOOLEAN -> value.equals("true") ? Owl.TRUE : Owl.FALSE;
          case TEXT, WORD, QUOTED -> Owl.text(value);
        };
    Node characteristic = Owl.CHARACTERISTICS.get(tag.name());
    if (characteristic != null && object.equals(Owl.TRUE)) {
      axioms.add(subject, Owl.TYPE, characteristic, notes);
    } else {
      axioms.annotate(subject, tag.predicate(), object, notes);
    }
  }

  void propertyValue(Node subject, List<String> values, List<Note> notes) {
    String value = values.get(1);
    Node object;
    if (values.size() > 2) {
      object = Owl.typed(value, ids.iri(values.get(2)).getURI());
    } else {
      object = value.contains(" ") || value.isEmpty() ? Owl.text(value) : ids.iri(value);
    }
    axioms.annotate(subject, ids.iri(values.get(0)), object, notes);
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
      notes.add(new Note(Owl.REVERSIBLE, Owl.text("true")));
    }
    axioms.add(subject, Owl.CHAIN, axioms.list(links), notes);
    return true;
  }

  /** With the two gci qualifiers, the axiom is about only a part of the class. */
  private void subClass(Node term, Clause clause) {
    List<QualifierValue> qualifiers = new ArrayList<>(clause.getQualifierValues());
    Node parent = expression(Stanza.values(clause), qualifiers);
    QualifierValue relation = find(qualifiers, "gci_relation");
    QualifierValue filler = find(qualifiers, "gci_filler");
    Node child = term;
    if (relation != null && filler != null) {
      Node context =
          axioms.restriction(ids.iri(relation.getValue()), Owl.SOME, ids.iri(filler.getValue()));
      child = axioms.combination(Owl.INTERSECTION, List.of(term, context));
      qualifiers.removeAll(List.of(relation, filler));
    }
    axioms.add(child, Owl.SUBCLASS, parent, notes(qualifiers));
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
      List<QualifierValue> qualifiers = new ArrayList<>(clause.getQualifierValues());
      members.add(expression(Stanza.values(clause), qualifiers));
      all.addAll(qualifiers);
    }
    axioms.add(subject, Owl.EQUIVALENT, axioms.combination(operator, members), notes(all));
  }

  /** A class, or a restriction. A qualifier that shapes it is taken from the list. */
  private Node expression(List<String> values, List<QualifierValue> qualifiers) {
    Node first = ids.iri(values.get(0));
    if (values.size() == 1 || values.get(1).isEmpty()) {
      return first;
    }
    Node filler = ids.iri(values.get(1));
    for (QualifierValue qualifier : List.copyOf(qualifiers)) {
      Node counter = Owl.CARDINALITIES.get(qualifier.getQualifier());
      if (counter != null && qualifier.getValue().matches("\\d+")) {
        qualifiers.remove(qualifier);
        Node restriction = axioms.restriction(first, Owl.ON_CLASS, filler);
        axioms.add(
            restriction, counter, Owl.typed(qualifier.getValue(), Owl.XSD + "nonNegativeInteger"));
        return restriction;
      }
    }
    if (qualifiers.remove(new QualifierValue("all_only", "true"))) {
      return axioms.restriction(first, Owl.ONLY, filler);
    }
    return axioms.restriction(first, classLevel.contains(first) ? Owl.VALUE : Owl.SOME, filler);
  }

  private static @Nullable QualifierValue find(List<QualifierValue> qualifiers, String name) {
    return qualifiers.stream()
        .filter(one -> one.getQualifier().equals(name))
        .findFirst()
        .orElse(null);
  }

  List<Note> notes(Collection<QualifierValue> qualifiers) {
    List<Note> notes = new ArrayList<>();
    for (QualifierValue qualifier : qualifiers) {
      notes.add(
          new Note(
              property(ids, qualifier.getQualifier().strip()), Owl.text(qualifier.getValue())));
    }
    return notes;
  }

  /** The annotation property of a qualifier. */
  static Node property(Ids ids, String qualifier) {
    return switch (qualifier) {
      case "comment" -> Owl.COMMENT;
      case "xref" -> Owl.XREF;
      default -> Tag.isName(qualifier) ? Owl.inOwl(qualifier) : ids.iri(qualifier);
    };
  }
}
