package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ontoevolve.internal.focused.ChoiceProgram;
import org.ontoevolve.internal.focused.ChoiceSolver;
import org.ontoevolve.internal.time.Deadline;

/**
 * Finds the tie that {@link TiedChoices} prefers, in a part that has too many to list.
 *
 * <p>The closure becomes one more criterion. Ties make equally many edits, so the first by IRIs is
 * the one that makes the first edit on which they differ. That is settled for a run of edits at a
 * time, each of which outweighs all later ones together.
 */
final class DefaultChoice {
  private static final int RUN = 24;

  private DefaultChoice() {}

  /** The part must have a choice that meets its clauses. */
  static IntSet of(
      ChoicePart part,
      List<CandidateEdit> open,
      WrittenHierarchy start,
      ChoiceSolver solver,
      Deadline deadline) {
    int[] numbers = part.numbers();
    ChoiceProgram settled = part.program(numbers, open);
    Map<Integer, CandidateEdit> edits = new LinkedHashMap<>();
    IntStream.range(0, numbers.length)
        .filter(position -> !ClauseStore.isLeave(numbers[position]))
        .boxed()
        .sorted(Comparator.comparing(position -> open.get(numbers[position]).sortKey()))
        .forEach(position -> edits.put(position, open.get(numbers[position])));
    new ClosureCosts(start, edits, settled).addToProgram(deadline);
    List<Integer> order = List.copyOf(edits.keySet());
    IntSet choice;
    int from = 0;
    do {
      List<Integer> run = order.subList(from, Math.min(from + RUN, order.size()));
      ChoiceProgram program = new ChoiceProgram(settled);
      for (int i = 0; i < run.size(); i++) {
        program.tieBreak(program.effect(only(ChoiceProgram.undone(run.get(i)))), 1 << (RUN - i));
      }
      choice = solver.optimum(program, deadline).orElseThrow();
      for (int edit : run) {
        settled.clause(
            only(choice.contains(edit) ? ChoiceProgram.made(edit) : ChoiceProgram.undone(edit)));
      }
      from += RUN;
    } while (from < order.size());
    return IntOpenHashSet.toSet(choice.intStream().map(position -> numbers[position]));
  }

  private static List<int[]> only(int literal) {
    return List.of(new int[] {literal});
  }
}
