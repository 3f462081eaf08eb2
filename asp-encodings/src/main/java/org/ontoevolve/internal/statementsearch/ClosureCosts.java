package org.ontoevolve.internal.statementsearch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.focused.ChoiceProgram;
import org.ontoevolve.internal.time.Deadline;

/**
 * Tells a program how many pairs of a term and a written ancestor each of its choices keeps.
 *
 * <p>An edge is open if an edit adds or deletes it. Terms from which the other edges lead to the
 * same open edges have the same ways up, and share their effects. In a cycle such effects can
 * support each other, but that only adds to the cost, so no optimum counts a pair that it lacks.
 */
final class ClosureCosts {
  private final WrittenHierarchy start;
  private final ChoiceProgram program;

  /** For each open edge, the effect that the result has it. */
  private final Map<WrittenEdge, Integer> present = new LinkedHashMap<>();

  private final Map<Node, List<WrittenEdge>> openBySubject;
  private final Map<Node, Set<Node>> certain = new HashMap<>();

  /** The edits are given by their numbers in the program. */
  ClosureCosts(WrittenHierarchy start, Map<Integer, CandidateEdit> edits, ChoiceProgram program) {
    this.start = start;
    this.program = program;
    Map<WrittenEdge, List<Integer>> deleters = new LinkedHashMap<>();
    edits.forEach(
        (number, edit) ->
            edit.lostParents()
                .forEach(it -> deleters.computeIfAbsent(it, e -> new ArrayList<>()).add(number)));
    deleters.forEach(
        (edge, numbers) ->
            presentIf(edge, numbers.stream().mapToInt(ChoiceProgram::undone).toArray()));
    edits.forEach(
        (number, edit) ->
            edit.gainedParents().forEach(edge -> presentIf(edge, ChoiceProgram.made(number))));
    openBySubject = present.keySet().stream().collect(Collectors.groupingBy(WrittenEdge::subject));
  }

  void addToProgram(Deadline deadline) {
    Map<Set<WrittenEdge>, List<Node>> groups =
        present.keySet().stream()
            .flatMap(edge -> start.atOrBelow(edge.subject()).stream())
            .distinct()
            .collect(
                Collectors.groupingBy(
                    this::nextOpenEdges, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (first, terms) -> {
          deadline.check();
          weigh(terms, climbs(first));
        });
  }

  private void presentIf(WrittenEdge edge, int... condition) {
    program.trigger(present.computeIfAbsent(edge, it -> program.effect(List.of())), condition);
  }

  /** For each open edge at or above some first ones, the effect that the result leads over it. */
  private Map<WrittenEdge, Integer> climbs(Set<WrittenEdge> first) {
    Map<WrittenEdge, Integer> climbs = new LinkedHashMap<>();
    first.forEach(edge -> climbs.put(edge, present.get(edge)));
    for (Deque<WrittenEdge> pending = new ArrayDeque<>(first); !pending.isEmpty(); ) {
      WrittenEdge lower = pending.remove();
      for (WrittenEdge upper : nextOpenEdges(lower.object())) {
        if (!climbs.containsKey(upper)) {
          climbs.put(upper, program.effect(List.of()));
          pending.add(upper);
        }
        if (!first.contains(upper)) {
          program.trigger(happens(upper, climbs), made(lower, climbs), made(upper, present));
        }
      }
    }
    return climbs;
  }

  private void weigh(List<Node> terms, Map<WrittenEdge, Integer> climbs) {
    Map<Node, List<Integer>> ways = new LinkedHashMap<>();
    climbs.forEach(
        (edge, effect) ->
            certainAncestors(edge.object())
                .forEach(it -> ways.computeIfAbsent(it, a -> new ArrayList<>()).add(effect)));
    Map<List<Integer>, Integer> pairs = new LinkedHashMap<>();
    for (Node term : terms) {
      ways.forEach(
          (ancestor, effects) ->
              pairs.merge(
                  effects, certainAncestors(term).contains(ancestor) ? 0 : 1, Integer::sum));
    }
    pairs.forEach(
        (effects, count) -> {
          List<int[]> any = effects.stream().map(it -> new int[] {ChoiceProgram.made(it)}).toList();
          program.implied(program.effect(any), count);
        });
  }

  private Set<WrittenEdge> nextOpenEdges(Node term) {
    return certainAncestors(term).stream()
        .flatMap(it -> openBySubject.getOrDefault(it, List.of()).stream())
        .collect(Collectors.toSet());
  }

  /** A term and those that it is under whatever is chosen. */
  private Set<Node> certainAncestors(Node term) {
    return certain.computeIfAbsent(term, it -> WrittenHierarchy.reach(it, this::certainParents));
  }

  private List<Node> certainParents(Node term) {
    return start.parentEdges(term).stream()
        .filter(edge -> !present.containsKey(edge))
        .map(WrittenEdge::object)
        .toList();
  }

  private static int made(WrittenEdge edge, Map<WrittenEdge, Integer> effects) {
    return ChoiceProgram.made(happens(edge, effects));
  }

  private static int happens(WrittenEdge edge, Map<WrittenEdge, Integer> effects) {
    return Objects.requireNonNull(effects.get(edge));
  }
}
