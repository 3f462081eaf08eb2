package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.clingo.InputFacts;
import org.ontoevolve.internal.focused.ChoiceProgram;
import org.ontoevolve.internal.focused.ChoiceSolver;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.time.Deadline;

/**
 * Solves parts, and remembers the answers by their programs. A part that has not changed is not
 * solved again, and neither is one that differs from another only in what its edits stand for.
 */
final class PartOptima {
  /** The best choices by the edits' positions, of which so many were asked for. */
  private record SolvedProgram(List<IntSet> choices, int limit) {}

  private final List<CandidateEdit> open;
  private final EditCatalog catalog;
  private final ChoiceSolver solver;
  private final Set<InputFacts> unfinished = new HashSet<>();
  private Map<InputFacts, SolvedProgram> earlier = new HashMap<>();
  private Map<InputFacts, SolvedProgram> current = new HashMap<>();

  PartOptima(List<CandidateEdit> open, EditCatalog catalog, Ordering ordering) {
    this.open = open;
    this.catalog = catalog;
    this.solver = new ChoiceSolver(ordering);
  }

  /** Forgets the programs that the round which ends has not asked for. */
  void endRound() {
    earlier = current;
    current = new HashMap<>();
  }

  /**
   * The best choices, up to a number, or none if no choice meets the clauses. A list of ties that
   * may be cut short has the default among them all the same.
   */
  List<IntSet> of(ChoicePart part, int limit, Deadline deadline) {
    int[] numbers = part.numbers();
    InterchangeableEdits like = InterchangeableEdits.in(part, open);
    ChoicePart ordered = part.requiring(like.order());
    List<IntSet> optima = new ArrayList<>();
    solve(ordered.program(numbers, open), limit, deadline).stream()
        .limit(limit)
        .forEach(local -> optima.add(edits(local, numbers)));
    if (limit > 1 && optima.size() == limit) {
      WrittenHierarchy start = new WrittenHierarchy(catalog.start());
      IntSet preferred = DefaultChoice.of(ordered, open, start, solver, deadline);
      if (!optima.contains(preferred)) {
        optima.set(limit - 1, preferred);
      }
    }
    return like.withSwaps(optima, limit);
  }

  /** A best choice if that is known or found in time. A part that ran out of time gets no more. */
  Optional<IntSet> inTime(ChoicePart part, Deadline deadline) {
    int[] numbers = part.numbers();
    ChoiceProgram program =
        part.requiring(InterchangeableEdits.in(part, open).order()).program(numbers, open);
    try {
      return unfinished.contains(program.facts())
          ? Optional.empty()
          : solve(program, 1, deadline).stream().findFirst().map(it -> edits(it, numbers));
    } catch (Deadline.Expired expired) {
      unfinished.add(program.facts());
      return Optional.empty();
    }
  }

  /** Some choice that meets a part's clauses. */
  Optional<IntSet> any(ChoicePart part, Deadline deadline) {
    int[] numbers = part.numbers();
    return solver.any(part.program(numbers, open), deadline).map(it -> edits(it, numbers));
  }

  private List<IntSet> solve(ChoiceProgram program, int limit, Deadline deadline) {
    SolvedProgram solved = current.getOrDefault(program.facts(), earlier.get(program.facts()));
    if (solved == null || solved.limit() < limit) {
      solved = new SolvedProgram(solver.optima(program, limit, deadline), limit);
    }
    current.put(program.facts(), solved);
    return solved.choices();
  }

  private static IntSet edits(IntSet positions, int[] numbers) {
    return IntOpenHashSet.toSet(positions.intStream().map(position -> numbers[position]));
  }
}
