package org.ontoevolve.internal.obo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.QualifierValue;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Terms;

/** Recognises the class expressions and lists that clauses can say. */
final class Expressions {
  /** A class or a restriction, as the values of a clause and the qualifiers that go with them. */
  record Operand(List<String> values, List<QualifierValue> qualifiers) {}

  private static final int MAX_DEPTH = 12;
  private static final int MAX_ROWS = 4;

  private final Ledger ledger;
  private final Ids ids;

  Expressions(Ledger ledger, Ids ids) {
    this.ledger = ledger;
    this.ids = ids;
  }

  private @Nullable String id(int term) {
    return term == Terms.NONE ? null : ids.id(ledger.node(term));
  }

  @Nullable Operand operand(int term) {
    String name = id(term);
    if (name != null) {
      return new Operand(List.of(name), List.of());
    }
    return ledger.value(term, Owl.INTERSECTION) == Terms.NONE ? restriction(term) : twoBounds(term);
  }

  /** Two restrictions that one clause says: a least and a greatest count, or some and only. */
  private @Nullable Operand twoBounds(int term) {
    List<Operand> both = members(ledger.value(term, Owl.INTERSECTION), this::restriction);
    if (both.size() != 2
        || ledger.size(term) != 2
        || !ledger.has(term, Owl.TYPE, Owl.CLASS)
        || !both.get(0).values().equals(both.get(1).values())) {
      return null;
    }
    List<String> values = both.get(0).values();
    List<QualifierValue> qualifiers =
        both.stream().flatMap(one -> one.qualifiers().stream()).toList();
    List<String> names = qualifiers.stream().map(QualifierValue::getQualifier).sorted().toList();
    if (names.equals(List.of("all_only"))
        && !ledger.has(ledger.id(ids.iri(values.get(0))), Owl.CLASS_LEVEL, Owl.TRUE)) {
      return new Operand(
          values, List.of(qualifiers.get(0), new QualifierValue("all_some", "true")));
    }
    return names.equals(List.of("maxCardinality", "minCardinality"))
        ? new Operand(values, qualifiers)
        : null;
  }

  private @Nullable Operand restriction(int term) {
    int property = ledger.value(term, Owl.ON_PROPERTY);
    String relation = id(property);
    if (relation == null
        || !ledger.has(term, Owl.TYPE, Owl.RESTRICTION)
        || ledger.has(property, Owl.TYPE, Owl.ANNOTATION_PROPERTY)) {
      return null;
    }
    boolean classLevel = ledger.has(property, Owl.CLASS_LEVEL, Owl.TRUE);
    String some = id(ledger.value(term, classLevel ? Owl.VALUE : Owl.SOME));
    String filler = some != null ? some : id(ledger.value(term, Owl.ONLY));
    if (filler != null && ledger.size(term) == 3) {
      return new Operand(
          List.of(relation, filler),
          some != null ? List.of() : List.of(new QualifierValue("all_only", "true")));
    }
    int complement = ledger.value(term, Owl.ONLY);
    filler = id(ledger.value(complement, Owl.COMPLEMENT));
    if (filler != null
        && ledger.size(term) == 3
        && ledger.size(complement) == 2
        && ledger.has(complement, Owl.TYPE, Owl.CLASS)) {
      return new Operand(
          List.of(relation, filler), List.of(new QualifierValue("cardinality", "0")));
    }
    filler = id(ledger.value(term, Owl.ON_CLASS));
    for (int row : ledger.rows(term).toArray()) {
      String qualifier = Owl.keyOf(Owl.CARDINALITIES, ledger.predicate(row));
      Node count = ledger.object(row);
      if (filler != null
          && qualifier != null
          && ledger.size(term) == 4
          && count.isLiteral()
          && count
              .getLiteralLexicalForm()
              .matches(qualifier.equals("minCardinality") ? "\\d+" : "0*[1-9]\\d*")) {
        return new Operand(
            List.of(relation, filler),
            List.of(new QualifierValue(qualifier, count.getLiteralLexicalForm())));
      }
    }
    return null;
  }

  /** The members of a list; none unless it is well formed and all of them are operands. */
  List<Operand> members(int list) {
    return members(list, this::operand);
  }

  private List<Operand> members(int list, IntFunction<@Nullable Operand> reader) {
    List<Operand> members = new ArrayList<>();
    Set<Integer> cells = new HashSet<>();
    int nil = ledger.id(Owl.NIL);
    for (int cell = list; cell != nil; cell = ledger.value(cell, Owl.REST)) {
      Operand member = reader.apply(ledger.value(cell, Owl.FIRST));
      if (member == null
          || !ledger.node(cell).isBlank()
          || ledger.size(cell) != 2
          || !cells.add(cell)) {
        return List.of();
      }
      members.add(member);
    }
    return members;
  }

  /** Marks the rows of an expression that has been recognised. */
  void hold(int expression) {
    Deque<Integer> open = new ArrayDeque<>(List.of(expression));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (ledger.node(node).isBlank()) {
        ledger
            .rows(node)
            .filter(row -> !ledger.isHeld(row))
            .forEach(row -> open.push(ledger.document.object(row)));
        ledger.holdAll(node);
      }
    }
  }

  /** Whether two terms are the same, or copies of one expression as axiom annotations have them. */
  boolean same(int left, int right) {
    return left == right || (left != Terms.NONE && right != Terms.NONE && same(left, right, 0));
  }

  private boolean same(int left, int right, int depth) {
    if (left == right) {
      return true;
    }
    if (depth > MAX_DEPTH
        || !ledger.node(left).isBlank()
        || !ledger.node(right).isBlank()
        || ledger.size(left) != ledger.size(right)
        || ledger.size(left) > MAX_ROWS) {
      return false;
    }
    Document document = ledger.document;
    int shift = document.firstRow(right) - document.firstRow(left);
    return ledger
        .rows(left)
        .allMatch(
            row ->
                document.predicate(row) == document.predicate(row + shift)
                    && same(document.object(row), document.object(row + shift), depth + 1));
  }
}
