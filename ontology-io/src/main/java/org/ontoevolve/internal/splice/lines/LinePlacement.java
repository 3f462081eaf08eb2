package org.ontoevolve.internal.splice.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the place of a new line: in sorted position where the file is sorted, else where a line
 * like it goes, else with its predicate or subject, else at the end.
 */
final class LinePlacement {
  /** The order of {@code sort}, and that of the terms, where an IRI precedes its extensions. */
  private static final List<Comparator<String>> ORDERS =
      List.of(
          Comparator.naturalOrder(),
          Comparator.comparing(line -> line.replace('>', '\1').replace('"', '\2')));

  /** The place before or after a statement. */
  record LinePlace(int statement, boolean after) {}

  /** Some statements in the file's order, with the order that their keys are in, if any. */
  private record Run(
      List<Integer> statements, List<String> keys, Optional<Comparator<String>> order) {
    static Run of(List<Integer> statements, IntFunction<String> key) {
      List<String> keys = statements.stream().map(key::apply).toList();
      return new Run(
          statements, keys, ORDERS.stream().filter(order -> isSorted(keys, order)).findFirst());
    }

    private static boolean isSorted(List<String> keys, Comparator<String> order) {
      return IntStream.range(1, keys.size())
          .allMatch(at -> order.compare(keys.get(at - 1), keys.get(at)) <= 0);
    }

    /** How many keys come before this one, if they are sorted. */
    Optional<Integer> rank(String key) {
      return order
          .map(sorted -> Collections.binarySearch(keys, key, sorted))
          .map(at -> at < 0 ? ~at : at);
    }
  }

  private final LineIndex index;
  private final Set<Integer> deleted;
  private final Map<String, Run> runs = new HashMap<>();
  private final Map<String, Map<String, Integer>> anchors = new HashMap<>();
  private final Map<Character, Run> subjects = new HashMap<>();

  LinePlacement(LineIndex index, Set<Integer> deleted) {
    this.index = index;
    this.deleted = deleted;
  }

  /** The place for some terms, given the statements that have their subject. */
  LinePlace of(List<String> terms, List<Integer> sameSubject) {
    if (sameSubject.isEmpty()) {
      return ofNewSubject(terms.get(0));
    }
    Run run =
        runs.computeIfAbsent(
            terms.get(0), unused -> Run.of(sameSubject, at -> String.join(" ", index.terms(at))));
    int last = sameSubject.get(sameSubject.size() - 1);
    return run.rank(String.join(" ", terms))
        .map(
            rank ->
                rank == 0
                    ? new LinePlace(sameSubject.get(0), false)
                    : new LinePlace(sameSubject.get(rank - 1), true))
        .filter(place -> isTogether(sameSubject))
        .orElseGet(
            () ->
                new LinePlace(
                    anchors
                        .computeIfAbsent(terms.get(0), unused -> byPredicate(sameSubject))
                        .getOrDefault(terms.get(1), last),
                    true));
  }

  private static boolean isTogether(List<Integer> statements) {
    return statements.get(statements.size() - 1) - statements.get(0) == statements.size() - 1;
  }

  /** For each predicate its first statement that goes, or else its last. */
  private Map<String, Integer> byPredicate(List<Integer> statements) {
    Map<String, Integer> found = new HashMap<>();
    for (int statement : statements) {
      found.merge(
          index.terms(statement).get(1),
          statement,
          (old, next) -> deleted.contains(old) ? old : next);
    }
    return found;
  }

  /** Named subjects and blank ones are sorted apart, since tools differ on which come first. */
  private LinePlace ofNewSubject(String subject) {
    Run run = subjects.computeIfAbsent(subject.charAt(0), this::subjectsStartingWith);
    LinePlace end = new LinePlace(index.size() - 1, true);
    int rank = run.rank(subject).orElse(-1);
    if (rank < 0 || run.statements().isEmpty()) {
      return end;
    }
    if (rank == 0) {
      return new LinePlace(run.statements().get(0), false);
    }
    int last = run.statements().get(rank - 1);
    while (last + 1 < index.size() && index.continuesSubject(last + 1, run.keys().get(rank - 1))) {
      last++;
    }
    return new LinePlace(last, true);
  }

  private Run subjectsStartingWith(char first) {
    List<Integer> firstStatements = new ArrayList<>();
    String subject = "";
    for (int at = 0; at < index.size(); at++) {
      if (!index.continuesSubject(at, subject)) {
        subject = index.subject(at);
        if (subject.charAt(0) == first) {
          firstStatements.add(at);
        }
      }
    }
    return Run.of(firstStatements, index::subject);
  }
}
