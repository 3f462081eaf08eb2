package org.ontoevolve.internal.el;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.time.Deadline;

/**
 * Follows links between classes through transitive properties and property chains.
 *
 * <p>The rules are a grammar, and this is a chart parser for it: each question of where a path
 * leads from a class is asked once, and the walks that wait for it go on from each answer. So
 * cycles among classes or among rules do no harm.
 */
final class PropertyPaths {
  /** One link of a property, written or from a chain, or else any number of them in a row. */
  private record PathKind(Node property, boolean repeated) {}

  private record PathQuestion(Node start, PathKind kind) {}

  /** A walk that has come to a class, and answers a question once it has gone the rest. */
  private record PathWalk(PathQuestion question, Node at, List<PathKind> rest) {
    PathWalk advancedTo(Node next) {
      return new PathWalk(question, next, rest.subList(1, rest.size()));
    }
  }

  private record PathAnswers(Set<Node> ends, Set<PathWalk> waiting) {}

  private final PropertyRules rules;
  private final BiFunction<Node, Node, List<Node>> written;
  private final Deadline deadline;
  private final Map<PathKind, List<List<PathKind>>> spellings = new HashMap<>();
  private final Map<PathQuestion, PathAnswers> chart = new HashMap<>();
  private final Deque<PathWalk> pending = new ArrayDeque<>();

  /** The function gives the targets of the written links that a class has of a property. */
  PropertyPaths(
      PropertyRules rules, BiFunction<Node, Node, List<Node>> written, Deadline deadline) {
    this.rules = rules;
    this.written = written;
    this.deadline = deadline;
  }

  /** The classes C, not counting their ancestors, with a term under {@code property some C}. */
  Set<Node> ends(Node term, Node property) {
    PathAnswers answers = ask(new PathQuestion(term, whole(property)));
    while (!pending.isEmpty()) {
      advance(pending.remove());
    }
    return answers.ends();
  }

  private void advance(PathWalk walk) {
    if (walk.rest().isEmpty()) {
      PathAnswers answers = ask(walk.question());
      if (answers.ends().add(walk.at())) {
        answers.waiting().forEach(each -> pending.add(each.advancedTo(walk.at())));
      }
    } else {
      PathAnswers answers = ask(new PathQuestion(walk.at(), walk.rest().get(0)));
      if (answers.waiting().add(walk)) {
        answers.ends().forEach(end -> pending.add(walk.advancedTo(end)));
      }
    }
  }

  private PathAnswers ask(PathQuestion question) {
    return chart.computeIfAbsent(question, this::open);
  }

  private PathAnswers open(PathQuestion question) {
    deadline.check();
    PathKind kind = question.kind();
    for (List<PathKind> spelling : spellings.computeIfAbsent(kind, this::spell)) {
      pending.add(new PathWalk(question, question.start(), spelling));
    }
    List<Node> ends =
        kind.repeated() ? List.of() : written.apply(question.start(), kind.property());
    return new PathAnswers(new HashSet<>(ends), new HashSet<>());
  }

  private List<List<PathKind>> spell(PathKind kind) {
    Node property = kind.property();
    if (kind.repeated()) {
      PathKind once = new PathKind(property, false);
      return List.of(List.of(once), List.of(once, kind));
    }
    List<List<PathKind>> all = new ArrayList<>();
    for (Node lower : rules.atOrBelow(property)) {
      rules.chainsOf(lower).forEach(chain -> all.addAll(spell(chain)));
      if (rules.isTransitive(lower) && !rules.isTransitive(property)) {
        all.add(List.of(whole(lower)));
      }
    }
    return all;
  }

  /** A reflexive step may be left out. That a class is linked to itself is no news, though. */
  private List<List<PathKind>> spell(List<Node> chain) {
    Set<List<PathKind>> all = Set.of(List.of());
    for (Node step : chain) {
      Set<List<PathKind>> longer = new HashSet<>(rules.isReflexive(step) ? all : Set.of());
      for (List<PathKind> start : all) {
        List<PathKind> next = new ArrayList<>(start);
        next.add(whole(step));
        longer.add(next);
      }
      deadline.check();
      all = longer;
    }
    return all.stream().filter(each -> !each.isEmpty()).toList();
  }

  private PathKind whole(Node property) {
    return new PathKind(property, rules.isTransitive(property));
  }
}
