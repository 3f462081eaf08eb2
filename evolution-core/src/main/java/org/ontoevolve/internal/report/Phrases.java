package org.ontoevolve.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.Vocabulary;

/** Quads as phrases about named terms, each blank node spelled out where it is used. */
final class Phrases {
  /** Something said of a term. Its term is a blank node if no named one leads to it. */
  record Phrase(Node term, String text) {}

  private static final int MAX_DEPTH = 30;
  private static final Node SOURCE = Vocabulary.owl("annotatedSource");
  private static final Node PROPERTY = Vocabulary.owl("annotatedProperty");
  private static final Node TARGET = Vocabulary.owl("annotatedTarget");
  private static final Node ON_PROPERTY = Vocabulary.owl("onProperty");
  private static final Set<Node> FRAME = Set.of(Vocabulary.TYPE, SOURCE, PROPERTY, TARGET);
  private static final Map<Node, String> QUANTIFIERS =
      Map.of(
          Vocabulary.owl("someValuesFrom"),
          " some ",
          Vocabulary.owl("allValuesFrom"),
          " only ",
          Vocabulary.owl("hasValue"),
          " value ");

  private final Names names;
  private final Map<Node, List<Quad>> blanks = new LinkedHashMap<>();
  private final Set<Node> told = new HashSet<>();

  /** The nodes that the present phrase has spelled out, which keeps a cycle finite. */
  private final Set<Node> inPhrase = new HashSet<>();

  private final List<Phrase> phrases = new ArrayList<>();

  private Phrases(Names names) {
    this.names = names;
  }

  /** The phrases of quads that hold whole blank-node structures. */
  static List<Phrase> of(List<Quad> quads, Names names) {
    Phrases all = new Phrases(names);
    Set<Node> objects = new HashSet<>();
    for (Quad quad : quads) {
      if (quad.getSubject().isBlank()) {
        all.blanks.computeIfAbsent(quad.getSubject(), unused -> new ArrayList<>()).add(quad);
      }
      if (!quad.getPredicate().equals(SOURCE)) {
        objects.add(quad.getObject());
      }
    }
    for (Quad quad : quads) {
      if (!quad.getSubject().isBlank()) {
        all.add(quad.getSubject(), all.pair(quad, 0), quad);
      }
    }
    all.blanks.keySet().stream().filter(node -> !objects.contains(node)).forEach(all::addRoot);
    for (Node node : all.blanks.keySet()) {
      if (!all.told.contains(node)) {
        all.addRoot(node);
      }
    }
    return all.phrases;
  }

  private void add(Node term, String text, Quad quad) {
    phrases.add(
        new Phrase(
            term, text + (quad.isDefaultGraph() ? "" : " in " + names.term(quad.getGraph()))));
    inPhrase.clear();
  }

  private void addRoot(Node node) {
    Node source = value(node, SOURCE);
    Node property = value(node, PROPERTY);
    Node target = value(node, TARGET);
    List<Quad> notes =
        about(node).stream().filter(quad -> !FRAME.contains(quad.getPredicate())).toList();
    if (source == null || property == null || target == null || notes.isEmpty()) {
      add(node, spell(node, 0), about(node).get(0));
      return;
    }
    told.add(node);
    Node owner = Objects.requireNonNullElse(value(source, SOURCE), source);
    for (Quad note : notes) {
      add(
          owner,
          pair(note, 0) + ", as a note on " + names.term(property) + " " + spell(target, 0),
          note);
    }
  }

  private List<Quad> about(Node node) {
    return blanks.getOrDefault(node, List.of());
  }

  private @Nullable Node value(Node node, Node predicate) {
    return about(node).stream()
        .filter(quad -> quad.getPredicate().equals(predicate))
        .map(Quad::getObject)
        .findFirst()
        .orElse(null);
  }

  private String pair(Quad quad, int depth) {
    Node predicate = quad.getPredicate();
    return (predicate.equals(Vocabulary.TYPE) ? "a" : names.term(predicate))
        + " "
        + spell(quad.getObject(), depth);
  }

  private String spell(Node node, int depth) {
    if (about(node).isEmpty()) {
      return names.term(node);
    }
    if (depth > MAX_DEPTH || !inPhrase.add(node)) {
      return "[...]";
    }
    told.add(node);
    if (isCell(node)) {
      return list(node, depth);
    }
    Node property = value(node, ON_PROPERTY);
    for (Quad quad : about(node)) {
      String quantifier = QUANTIFIERS.get(quad.getPredicate());
      if (property != null
          && quantifier != null
          && about(node).size() == (value(node, Vocabulary.TYPE) == null ? 2 : 3)) {
        return "["
            + spell(property, depth + 1)
            + quantifier
            + spell(quad.getObject(), depth + 1)
            + "]";
      }
    }
    return about(node).stream()
        .map(quad -> pair(quad, depth + 1))
        .sorted()
        .collect(Collectors.joining("; ", "[", "]"));
  }

  private boolean isCell(Node node) {
    return about(node).size() == 2
        && value(node, Vocabulary.FIRST) != null
        && value(node, Vocabulary.REST) != null;
  }

  private String list(Node head, int depth) {
    StringJoiner members = new StringJoiner(", ", "(", ")");
    Node cell = head;
    do {
      told.add(cell);
      members.add(spell(Objects.requireNonNull(value(cell, Vocabulary.FIRST)), depth + 1));
      cell = Objects.requireNonNull(value(cell, Vocabulary.REST));
    } while (isCell(cell) && inPhrase.add(cell));
    return (cell.equals(Vocabulary.NIL) ? members : members.add("then " + spell(cell, depth + 1)))
        .toString();
  }
}
