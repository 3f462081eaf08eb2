package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ontoevolve.internal.time.Deadline;

/**
 * Valid choices of the least cost, the default first: the one with the smallest hierarchy closure,
 * and then the first by the IRIs of its edits.
 *
 * @param complete whether it is proven that there are no others
 */
record TiedChoices(List<ClauseLoop.ValidChoice> choices, boolean complete) {
  static final int LIMIT = 50;

  /** Each tie is checked and reported whole, so fewer are listed once they have so many edits. */
  private static final int MAX_LISTED_EDITS = 10_000;

  private record Rank(long reluctantUndos, long closureLoss, String key) {}

  /**
   * The ties of an optimum, as far as the deadline allows. A tie of the relaxation may be invalid;
   * it then yields more clauses, which leave the least cost as it is, and the parts are asked
   * again.
   */
  static TiedChoices of(ClauseLoop loop, ClauseLoop.ValidChoice optimum, Deadline deadline) {
    Map<IntSet, ClauseLoop.ValidChoice> valid = new HashMap<>(Map.of(optimum.edits(), optimum));
    Comparator<IntSet> order = preference(loop);
    int limit =
        Math.max(2, Math.min(LIMIT, MAX_LISTED_EDITS / Math.max(1, optimum.edits().size())));
    boolean complete = false;
    try {
      List<IntSet> ties;
      do {
        ties = combinations(loop.optimaByPart(LIMIT + 1, deadline).orElseThrow(), order, limit);
      } while (!allValid(loop, ties, valid, deadline));
      complete = ties.size() <= limit;
      // What earlier rounds met by chance must not decide the default.
      valid.keySet().retainAll(new HashSet<>(ties));
    } catch (Deadline.Expired expired) {
      complete = false;
    }
    return new TiedChoices(
        valid.values().stream()
            .sorted(Comparator.comparing(ClauseLoop.ValidChoice::edits, order))
            .limit(limit)
            .toList(),
        complete);
  }

  private static boolean allValid(
      ClauseLoop loop,
      List<IntSet> ties,
      Map<IntSet, ClauseLoop.ValidChoice> valid,
      Deadline deadline) {
    for (IntSet tie : ties) {
      Optional<ClauseLoop.ValidChoice> checked = loop.examine(tie, deadline);
      if (checked.isEmpty()) {
        return false;
      }
      valid.put(tie, checked.get());
    }
    return true;
  }

  /** One more than the limit of the ways to take a choice from each part, the preferred first. */
  private static List<IntSet> combinations(
      List<List<IntSet>> parts, Comparator<IntSet> order, int limit) {
    List<List<IntSet>> sorted = new ArrayList<>();
    parts.forEach(part -> sorted.add(part.stream().sorted(order).toList()));
    sorted.sort(Comparator.comparing(part -> part.get(0), order));
    List<IntSet> combinations = new ArrayList<>();
    for (int index = 0; index <= limit; index++) {
      IntSet choice = new IntOpenHashSet();
      int rest = index;
      for (List<IntSet> part : sorted) {
        choice.addAll(part.get(rest % part.size()));
        rest /= part.size();
      }
      if (rest > 0) {
        break;
      }
      combinations.add(choice);
    }
    return combinations;
  }

  private static Comparator<IntSet> preference(ClauseLoop loop) {
    Map<IntSet, Rank> ranks = new HashMap<>();
    return Comparator.comparing(
        choice -> ranks.computeIfAbsent(choice, it -> rank(loop, loop.store().editsOf(it))),
        Comparator.comparingLong(Rank::reluctantUndos)
            .thenComparing(Rank::closureLoss, Comparator.reverseOrder())
            .thenComparing(Rank::key));
  }

  private static Rank rank(ClauseLoop loop, List<CandidateEdit> edits) {
    return new Rank(
        edits.stream().filter(loop.catalog().undos()::isReluctant).count(),
        loop.costs().closureLoss(edits),
        edits.stream().map(CandidateEdit::sortKey).sorted().collect(Collectors.joining("\n")));
  }
}
