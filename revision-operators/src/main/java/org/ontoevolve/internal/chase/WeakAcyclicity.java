package org.ontoevolve.internal.chase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The test for weak acyclicity, under which the chase ends whatever the facts. */
final class WeakAcyclicity {
  private record Edge(PredicatePosition to, boolean invents) {}

  private WeakAcyclicity() {}

  /** Whether no null can lead, through the rules, to a new null in the place where it was made. */
  static boolean holds(List<ExistentialRule> rules, StepBudget effort) {
    Map<PredicatePosition, List<Edge>> edges = new HashMap<>();
    int inventing = 0;
    for (ExistentialRule rule : rules) {
      List<Edge> special = new ArrayList<>();
      for (int variable : rule.existentials()) {
        PredicatePosition.of(variable, rule.head()).forEach(to -> special.add(new Edge(to, true)));
      }
      inventing += special.isEmpty() ? 0 : 1;
      for (int variable : rule.frontier()) {
        for (PredicatePosition from : PredicatePosition.of(variable, rule.body())) {
          List<Edge> out = edges.computeIfAbsent(from, unused -> new ArrayList<>());
          out.addAll(special);
          PredicatePosition.of(variable, rule.head()).forEach(to -> out.add(new Edge(to, false)));
        }
      }
    }
    return ranksStayWithin(edges, inventing, effort);
  }

  /** A position's rank is the most inventing edges on a path to it. A cycle drives it ever up. */
  private static boolean ranksStayWithin(
      Map<PredicatePosition, List<Edge>> edges, int most, StepBudget effort) {
    Map<PredicatePosition, Integer> ranks = new HashMap<>();
    Deque<PredicatePosition> open = new ArrayDeque<>(edges.keySet());
    while (!open.isEmpty()) {
      PredicatePosition from = open.pop();
      for (Edge edge : edges.getOrDefault(from, List.of())) {
        effort.spend(1);
        int rank = ranks.getOrDefault(from, 0) + (edge.invents() ? 1 : 0);
        if (rank > most) {
          return false;
        }
        if (rank > ranks.getOrDefault(edge.to(), 0)) {
          ranks.put(edge.to(), rank);
          open.push(edge.to());
        }
      }
    }
    return true;
  }
}
