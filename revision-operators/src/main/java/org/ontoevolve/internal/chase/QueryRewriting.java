package org.ontoevolve.internal.chase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Compiles rules into a query: the result is a union of queries that has, over the bare facts, the
 * certain answers of the original. Under linear rules no query grows, so this always ends.
 */
final class QueryRewriting {
  /** A query, with a bit for each of its predicates that rules out most comparisons. */
  private static final class Candidate {
    final ConjunctiveQuery query;
    final long signature;
    boolean covered;

    Candidate(ConjunctiveQuery query) {
      this.query = query;
      this.signature =
          query.body().stream().mapToLong(a -> 1L << (a.predicate % 64)).reduce(0, (a, b) -> a | b);
    }
  }

  /** A bounded rewriting gives up when a query outgrows the first by so many atoms. */
  private static final int MAX_GROWTH = 20;

  private final Map<Integer, List<ExistentialRule>> rulesByHead;
  private final StepBudget effort;
  private final QueryContainment containment;

  QueryRewriting(List<ExistentialRule> rules, StepBudget effort) {
    this.rulesByHead = RelevantRules.byHead(rules);
    this.effort = effort;
    this.containment = new QueryContainment(effort);
  }

  List<ConjunctiveQuery> of(ConjunctiveQuery goal) {
    List<Candidate> kept = new ArrayList<>();
    Deque<Candidate> open = new ArrayDeque<>();
    Set<ConjunctiveQuery> seen = new HashSet<>();
    Consumer<ConjunctiveQuery> offer =
        found -> {
          if (found.body().size() > goal.body().size() + MAX_GROWTH) {
            throw new OutOfBounds("a rewritten query grows by more than {} atoms", MAX_GROWTH);
          }
          ConjunctiveQuery query = containment.core(found);
          int[] answer = query.answer().terms;
          if (!(query.clash() && answer[0] == answer[1]) && seen.add(query)) {
            admit(new Candidate(query), kept, open);
          }
        };
    offer.accept(goal);
    while (!open.isEmpty()) {
      Candidate next = open.poll();
      if (!next.covered) {
        next.query.body().stream()
            .flatMap(atom -> rulesByHead.getOrDefault(atom.predicate, List.of()).stream())
            .distinct()
            .forEach(rule -> PieceUnifiers.rewrite(next.query, rule, effort, offer));
      }
    }
    return kept.stream().map(candidate -> candidate.query).toList();
  }

  private void admit(Candidate fresh, List<Candidate> kept, Deque<Candidate> open) {
    effort.spend(kept.size());
    for (Candidate old : kept) {
      if (covers(old, fresh)) {
        return;
      }
    }
    kept.forEach(old -> old.covered = covers(fresh, old));
    kept.removeIf(old -> old.covered);
    kept.add(fresh);
    open.add(fresh);
  }

  private boolean covers(Candidate general, Candidate special) {
    return (general.signature & ~special.signature) == 0
        && containment.covers(general.query, special.query);
  }
}
