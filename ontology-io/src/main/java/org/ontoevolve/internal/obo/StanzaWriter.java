package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.QualifierValue;
import org.obolibrary.oboformat.model.Xref;
import org.ontoevolve.internal.obo.OboExpressions.Combination;
import org.ontoevolve.internal.obo.OboExpressions.Operand;

/** Makes the clauses of stanzas. A row that no clause can say stays unmarked in the ledger. */
final class StanzaWriter {
  private static final Set<String> SINGLE =
      Set.of(
          "name", "namespace", "def", "comment", "domain", "range", "created_by", "creation_date");

  private final RowCoverage coverage;
  private final OboIds ids;
  private final OboExpressions expressions;
  private final ClauseAnnotations notes;

  StanzaWriter(
      RowCoverage coverage, OboIds ids, OboExpressions expressions, ClauseAnnotations notes) {
    this.coverage = coverage;
    this.ids = ids;
    this.expressions = expressions;
    this.notes = notes;
  }

  List<Clause> clauses(StanzaKind kind, int subject) {
    List<Clause> clauses = new ArrayList<>();
    Set<String> used = new HashSet<>();
    for (int row = coverage.document.firstRow(subject);
        row < coverage.document.endRow(subject);
        row++) {
      if (!coverage.isHeld(row)) {
        clauses.addAll(
            coverage.object(row).isBlank() ? structure(kind, row, used) : plain(kind, row, used));
      }
    }
    addEnglish(subject, OboVocabulary.LABEL, "name", used, clauses);
    addEnglish(subject, OboVocabulary.DEFINITION, "def", used, clauses);
    return clauses;
  }

  /**
   * A clause has no language. English text fills an empty place in a new stanza, and its row stays
   * unmarked. A term with an id had a stanza before, which must read back as it was.
   */
  private void addEnglish(
      int subject, Node property, String tag, Set<String> used, List<Clause> clauses) {
    if (!used.contains(tag) && coverage.rows(subject, OboVocabulary.ID).findAny().isEmpty()) {
      coverage
          .rows(subject, property)
          .mapToObj(coverage::object)
          .filter(text -> text.isLiteral() && text.getLiteralLanguage().matches("en(-.*)?"))
          .map(Node::getLiteralLexicalForm)
          .filter(
              text ->
                  ClauseWriter.isTrimmed(text) && ClauseWriter.canSpell(OboVocabulary.text(text)))
          .findFirst()
          .ifPresent(text -> clauses.add(ClauseWriter.clause(tag, List.of(text))));
    }
  }

  private List<Clause> plain(StanzaKind kind, int row, Set<String> used) {
    Node predicate = coverage.predicate(row);
    Node object = coverage.object(row);
    boolean metadata =
        kind == StanzaKind.TYPEDEF
            && coverage.has(
                coverage.document.subject(row),
                OboVocabulary.TYPE,
                OboVocabulary.ANNOTATION_PROPERTY);
    SimpleTag tag = metadata ? SimpleTag.ofMetadata(predicate) : SimpleTag.of(kind, predicate);
    String value = tag == null ? null : value(tag, object);
    if (tag != null && value != null && (!SINGLE.contains(tag.name()) || used.add(tag.name()))) {
      return clauses(row, tag.name(), value);
    }
    if (ClauseWriter.isText(object)) {
      String text = object.getLiteralLexicalForm();
      String scope = OboVocabulary.keyOf(OboVocabulary.SYNONYMS, predicate);
      if (scope != null) {
        return clauses(row, "synonym", text, scope);
      }
      if (predicate.equals(OboVocabulary.XREF) && ClauseWriter.isTrimmed(text)) {
        return notes.clauses(row, () -> xref(text));
      }
    }
    String characteristic = OboVocabulary.keyOf(OboVocabulary.CHARACTERISTICS, object);
    if (kind == StanzaKind.TYPEDEF
        && !metadata
        && predicate.equals(OboVocabulary.TYPE)
        && characteristic != null) {
      return clauses(row, characteristic, "true");
    }
    String relation = ids.id(predicate);
    String target = ids.id(object);
    return relation != null
            && target != null
            && isRelationship(kind, coverage.document.predicate(row))
        ? clauses(row, "relationship", relation, target)
        : propertyValue(row);
  }

  private boolean isRelationship(StanzaKind kind, int property) {
    return coverage.has(property, OboVocabulary.METADATA, OboVocabulary.TRUE)
        || (kind != StanzaKind.TERM
            && !coverage.has(property, OboVocabulary.TYPE, OboVocabulary.ANNOTATION_PROPERTY)
            && !OboVocabulary.isBuiltIn(coverage.node(property)));
  }

  private static Clause xref(String id) {
    Clause clause = new Clause("xref");
    clause.addValue(new Xref(id));
    return clause;
  }

  private @Nullable String value(SimpleTag tag, Node object) {
    String text = ClauseWriter.isText(object) ? object.getLiteralLexicalForm() : null;
    return switch (tag.form()) {
      case QUOTED -> text;
      case TEXT, WORD -> text != null && ClauseWriter.isTrimmed(text) ? text : null;
      case BOOLEAN ->
          object.equals(OboVocabulary.TRUE) || object.equals(OboVocabulary.FALSE)
              ? object.getLiteralLexicalForm()
              : null;
      // Older OWL releases name the successor of a term by a string.
      case ID ->
          text != null
                  && Set.of("consider", "replaced_by").contains(tag.name())
                  && text.matches("\\w+:\\w+")
              ? text
              : ids.id(object);
    };
  }

  /** The clause that can say any triple with an identifier or an untagged literal as its value. */
  List<Clause> propertyValue(int row) {
    String property = ids.id(coverage.predicate(row));
    Node object = coverage.object(row);
    String id =
        ids.id(
            ClauseWriter.canSpell(object)
                ? OboVocabulary.iri(object.getLiteralDatatypeURI())
                : object);
    if (property == null || id == null) {
      return List.of();
    }
    return object.isLiteral()
        ? clauses(row, "property_value", property, object.getLiteralLexicalForm(), id)
        : clauses(row, "property_value", property, id);
  }

  private List<Clause> clauses(int row, String tag, String... values) {
    return notes.clauses(row, () -> ClauseWriter.clause(tag, List.of(values)));
  }

  private List<Clause> structure(StanzaKind kind, int row, Set<String> used) {
    Node predicate = coverage.predicate(row);
    Node object = coverage.object(row);
    List<Clause> clauses = List.of();
    if (kind == StanzaKind.TERM && predicate.equals(OboVocabulary.SUBCLASS)) {
      clauses = parent(row, List.of());
    } else if (kind == StanzaKind.TERM && predicate.equals(OboVocabulary.EQUIVALENT)) {
      clauses = combination(row, used);
    } else if (kind == StanzaKind.TYPEDEF && predicate.equals(OboVocabulary.CHAIN)) {
      List<String> links = expressions.chain(object);
      if (!links.isEmpty()) {
        clauses = notes.clauses(row, () -> ClauseWriter.clause("holds_over_chain", links));
        if (links.get(0).equals(ids.id(coverage.node(coverage.document.subject(row))))) {
          clauses.stream()
              .filter(clause -> clause.getTag().equals("holds_over_chain"))
              .forEach(
                  clause -> {
                    clause.setTag("transitive_over");
                    clause.setValues(List.of(links.get(1)));
                  });
        }
      }
    }
    if (!clauses.isEmpty()) {
      expressions.hold(object);
    }
    return clauses;
  }

  private List<Clause> parent(int row, List<QualifierValue> context) {
    Operand parent = expressions.operand(coverage.object(row));
    if (parent == null) {
      return List.of();
    }
    SimpleTag link = SimpleTag.of(StanzaKind.TERM, coverage.predicate(row));
    boolean named = parent.values().size() == 1;
    if (link == null || (!named && !link.name().equals("is_a"))) {
      return List.of();
    }
    String tag = named ? link.name() : "relationship";
    return notes.clauses(row, () -> qualified(clause(tag, parent), context));
  }

  private List<Clause> combination(int row, Set<String> used) {
    Combination combination = expressions.combination(coverage.object(row));
    if (combination == null || used.contains(combination.tag())) {
      return List.of();
    }
    String tag = combination.tag();
    List<Clause> annotated = notes.clauses(row, () -> new Clause(tag, ""));
    if (annotated.isEmpty()) {
      return List.of();
    }
    used.add(tag);
    List<QualifierValue> shared =
        annotated.stream().flatMap(clause -> clause.getQualifierValues().stream()).toList();
    return combination.members().stream()
        .map(member -> qualified(clause(tag, member), shared))
        .toList();
  }

  /** The clauses for a row that relates a part of a class to another class, by the class's id. */
  Map<String, List<Clause>> general(int row) {
    Node node = coverage.node(coverage.document.subject(row));
    Combination part = expressions.combination(node);
    List<Operand> members = part == null ? List.of() : part.members();
    if (members.size() != 2
        || members.get(0).values().size() != 1
        || members.get(1).values().size() != 2
        || !members.get(1).qualifiers().isEmpty()
        || !coverage.has(
            coverage.id(ids.iri(members.get(0).values().get(0))),
            OboVocabulary.TYPE,
            OboVocabulary.CLASS)) {
      return Map.of();
    }
    List<String> context = members.get(1).values();
    List<Clause> clauses =
        parent(
            row,
            List.of(
                new QualifierValue("gci_filler", context.get(1)),
                new QualifierValue("gci_relation", context.get(0))));
    if (!clauses.isEmpty()) {
      expressions.hold(node);
      expressions.hold(coverage.object(row));
    }
    return Map.of(members.get(0).values().get(0), clauses);
  }

  private static Clause clause(String tag, Operand operand) {
    return qualified(ClauseWriter.clause(tag, operand.values()), operand.qualifiers());
  }

  private static Clause qualified(Clause clause, List<QualifierValue> qualifiers) {
    qualifiers.forEach(clause::addQualifierValue);
    return clause;
  }
}
