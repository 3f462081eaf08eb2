package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.rdf.NTriples;

/**
 * Spells triples with their blank nodes written out, so that two graphs can be compared up to blank
 * labels and the orders that mean nothing in OWL.
 */
public final class TripleForms {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_LENGTH = 1 << 22;
  private static final Node DISTINCT_MEMBERS = OboVocabulary.owl("distinctMembers");
  private static final Set<Node> UNORDERED =
      terms(
          "intersectionOf unionOf oneOf members distinctMembers disjointUnionOf hasKey withRestrictions");
  private static final Set<Node> SYMMETRIC =
      terms(
          "equivalentClass disjointWith equivalentProperty propertyDisjointWith inverseOf sameAs differentFrom");

  private final Map<Node, List<Triple>> bySubject = new HashMap<>();
  private final Map<Node, String> forms = new HashMap<>();

  private final Set<Node> symmetric;

  private TripleForms(Collection<Triple> triples, Set<Node> symmetric) {
    this.symmetric = symmetric;
    triples.forEach(
        triple ->
            bySubject
                .computeIfAbsent(triple.getSubject(), unused -> new ArrayList<>())
                .add(triple));
  }

  private static Set<Node> terms(String names) {
    return Stream.of(names.split(" ", -1)).map(OboVocabulary::owl).collect(Collectors.toSet());
  }

  /**
   * The forms of the triples, other than those inside a blank node that another triple leads to.
   *
   * @throws IllegalArgumentException if blank nodes form a cycle, or nest too deeply
   */
  static Set<String> of(Set<Triple> triples) {
    return roots(triples, SYMMETRIC).keySet();
  }

  /**
   * Like {@link #of}, but the two ends of a triple never trade places.
   *
   * @return for each form, the triple that it starts from
   */
  public static Map<String, Triple> directed(Set<Triple> triples) {
    return roots(triples, Set.of());
  }

  private static Map<String, Triple> roots(Set<Triple> triples, Set<Node> symmetric) {
    TripleForms forms = new TripleForms(triples, symmetric);
    Set<Node> objects = triples.stream().map(Triple::getObject).collect(Collectors.toSet());
    Map<String, Triple> all = new LinkedHashMap<>();
    for (Triple triple : triples) {
      Node subject = triple.getSubject();
      if (!subject.isBlank() || !objects.contains(subject)) {
        all.putIfAbsent(forms.form(triple), triple);
      }
    }
    if (triples.stream()
        .map(Triple::getSubject)
        .anyMatch(subject -> subject.isBlank() && !forms.forms.containsKey(subject))) {
      throw new IllegalArgumentException("a cycle of blank nodes");
    }
    return all;
  }

  private String form(Triple triple) {
    if (triple.getSubject().isBlank()) {
      return form(triple.getSubject(), 0);
    }
    Stream<String> ends = Stream.of(form(triple.getSubject(), 0), value(triple, 0));
    return triple.getPredicate()
        + " "
        + (symmetric.contains(triple.getPredicate()) ? ends.sorted() : ends).toList();
  }

  private String form(Node node, int depth) {
    if (!node.isBlank()) {
      return NTriples.term(node);
    }
    String form = forms.get(node);
    if (form == null) {
      if (depth > MAX_DEPTH) {
        throw new IllegalArgumentException("blank nodes nest too deeply");
      }
      form =
          rows(node).stream()
              .map(triple -> verb(triple) + " " + value(triple, depth + 1))
              .sorted()
              .toList()
              .toString();
      if (form.length() > MAX_LENGTH) {
        throw new IllegalArgumentException("an expression is too large");
      }
      forms.put(node, form);
    }
    return form;
  }

  /** OWL 2 has a new word for the members of an all-different axiom, and still reads the old. */
  private static Node verb(Triple triple) {
    return triple.getPredicate().equals(DISTINCT_MEMBERS)
        ? OwlTerms.MEMBERS
        : triple.getPredicate();
  }

  private String value(Triple triple, int depth) {
    List<String> members = new ArrayList<>();
    Set<Node> cells = new HashSet<>();
    Node cell = triple.getObject();
    while (cell.isBlank() && rows(cell).size() > 1 && isCell(cell) && cells.add(cell)) {
      forms.putIfAbsent(cell, "cell");
      members.add(form(objects(cell, OboVocabulary.FIRST).get(0), depth + 1));
      cell = objects(cell, OboVocabulary.REST).get(0);
    }
    if (UNORDERED.contains(triple.getPredicate())) {
      members.sort(null);
    }
    return members + form(cell, depth);
  }

  /** A cell of a list, perhaps typed as one. */
  private boolean isCell(Node node) {
    return objects(node, OboVocabulary.FIRST).size() == 1
        && objects(node, OboVocabulary.REST).size() == 1
        && rows(node).stream().filter(row -> !row.getObject().equals(OboVocabulary.LIST)).count()
            == 2;
  }

  private List<Node> objects(Node subject, Node predicate) {
    return rows(subject).stream()
        .filter(row -> row.getPredicate().equals(predicate))
        .map(Triple::getObject)
        .toList();
  }

  private List<Triple> rows(Node subject) {
    return bySubject.getOrDefault(subject, List.of());
  }
}
