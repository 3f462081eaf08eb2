package org.ontoevolve.internal.focused;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.focused.ChoiceProgram.made;
import static org.ontoevolve.internal.focused.ChoiceProgram.undone;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.time.Deadline;

/** The part solver on its own, with no knowledge base. */
class ChoiceSolverTest {
  private static final ChoiceSolver SOLVER = new ChoiceSolver(Ordering.DEFAULT);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOptimumAndItsTiesAreThoseOfAnEnumeration(boolean depthsByLevel) {
    ChoiceSolver solver =
        new ChoiceSolver(Ordering.parse(depthsByLevel ? "depths by-level" : "", "levels"));
    int tied = 0;
    int infeasible = 0;
    for (int seed = 0; seed < 120; seed++) {
      RandomChoice example = new RandomChoice(seed);
      List<IntSet> expected = example.optima(depthsByLevel);
      for (ChoiceSolver each : List.of(solver, solver.groundingAfresh())) {
        assertThat(each.optima(example.program, 64, Deadline.none()))
            .as("seed %d", seed)
            .containsExactlyElementsOf(expected);
      }
      Optional<IntSet> any = solver.any(example.program, Deadline.none());
      assertThat(any.isEmpty()).as("seed %d", seed).isEqualTo(expected.isEmpty());
      any.ifPresent(choice -> assertThat(example.isValid(choice)).isTrue());
      tied += expected.size() > 1 ? 1 : 0;
      infeasible += expected.isEmpty() ? 1 : 0;
    }
    assertThat(tied).isGreaterThan(3);
    assertThat(infeasible).isBetween(3, 60);
  }

  @Test
  void threadsAndEarlierProgramsDoNotChangeAChoiceAmongEqualWeights() {
    ChoiceProgram cycle = new ChoiceProgram();
    for (int edit = 0; edit < 21; edit++) {
      cycle.edits(cycle.edit(), 15, 1);
      cycle.clause(List.of(new int[] {made(edit)}, new int[] {made((edit + 1) % 21)}));
    }
    Optional<IntSet> first = SOLVER.optimum(cycle, Deadline.none());
    assertThat(first.orElseThrow().size()).isEqualTo(11);
    assertThat(
            IntStream.range(0, 100)
                .parallel()
                .mapToObj(
                    seed -> {
                      SOLVER.optimum(new RandomChoice(seed).program, Deadline.none());
                      return SOLVER.optimum(cycle, Deadline.none());
                    }))
        .containsOnly(first);
  }

  @Test
  void aClauseWithNoWayOutHasNoChoice() {
    ChoiceProgram program = new ChoiceProgram();
    assertThat(SOLVER.optimum(program, Deadline.none())).contains(IntSet.of());
    program.edits(program.edit(), 9, 1);
    program.clause(List.of());
    assertThat(SOLVER.optimum(program, Deadline.none())).isEmpty();
    assertThat(SOLVER.any(program, Deadline.none())).isEmpty();
  }

  @Test
  void aDeadlineStopsAHopelessSearch() {
    int holes = 15;
    ChoiceProgram pigeons = new ChoiceProgram();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      List<int[]> seats = new ArrayList<>();
      for (int hole = 0; hole < holes; hole++) {
        int seat = pigeons.edit();
        seats.add(new int[] {made(seat)});
        for (int other = hole; other < seat; other += holes) {
          pigeons.clause(List.of(new int[] {undone(seat)}, new int[] {undone(other)}));
        }
      }
      pigeons.clause(seats);
    }
    assertThatThrownBy(() -> SOLVER.optimum(pigeons, Deadline.after(Duration.ofMillis(200))))
        .isInstanceOf(Deadline.Expired.class);
  }

  /** A small program, with what it takes to rank all its choices without a solver. */
  private static final class RandomChoice {
    private static final int EDITS = 6;
    private static final int FIGURES = 8;

    private final ChoiceProgram program = new ChoiceProgram();
    private final List<List<int[]>> clauses = new ArrayList<>();
    private final List<List<int[]>> triggers = new ArrayList<>();

    /** For each effect: two counts, two shallownesses, orphans, implied, written, tie-break. */
    private final List<int[]> costs = new ArrayList<>();

    private final Random random;

    RandomChoice(int seed) {
      random = new Random(seed * 7919L);
      for (int edit = 0; edit < EDITS; edit++) {
        triggers.add(List.of(new int[] {made(edit)}));
        weigh(program.edit(), 1 << edit);
      }
      for (int effect = 0; effect < 2; effect++) {
        List<int[]> conditions = conditions();
        triggers.add(conditions);
        weigh(program.effect(conditions), 0);
      }
      for (int clause = 0; clause < 4; clause++) {
        List<int[]> conditions = conditions();
        clauses.add(conditions);
        program.clause(conditions);
      }
    }

    private List<int[]> conditions() {
      List<int[]> conditions = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        conditions.add(
            random
                .ints(1 + random.nextInt(2), 0, EDITS)
                .map(edit -> random.nextInt(3) == 0 ? undone(edit) : made(edit))
                .toArray());
      }
      return conditions;
    }

    private void weigh(int effect, int tieBreak) {
      int[] cost = new int[FIGURES];
      int rank = random.nextInt(3);
      if (rank < 2) {
        int level = rank == 0 ? 15 : 7;
        cost[rank] = 1 + random.nextInt(4) / 3;
        cost[2 + rank] = random.nextInt(2);
        cost[6] = random.nextInt(2);
        program.edits(effect, level, cost[rank]);
        program.shallowness(effect, level, cost[2 + rank]);
        program.written(effect, cost[6]);
      } else if (random.nextInt(3) == 0) {
        cost[4] = 1;
        program.orphan(effect);
      } else {
        cost[5] = random.nextInt(3);
        program.implied(effect, cost[5]);
      }
      cost[FIGURES - 1] = tieBreak;
      program.tieBreak(effect, tieBreak);
      costs.add(cost);
    }

    boolean isValid(IntSet choice) {
      return clauses.stream().allMatch(conditions -> anyHolds(conditions, choice));
    }

    List<IntSet> optima(boolean depthsByLevel) {
      List<IntSet> valid =
          IntStream.range(0, 1 << EDITS)
              .mapToObj(RandomChoice::edits)
              .filter(this::isValid)
              .sorted(Comparator.comparing(it -> cost(it, depthsByLevel), Arrays::compare))
              .toList();
      int ranked = FIGURES - 1;
      return valid.stream()
          .filter(
              it -> Arrays.equals(cost(it, false), 0, ranked, cost(valid.get(0), false), 0, ranked))
          .toList();
    }

    private static IntSet edits(int bits) {
      return IntOpenHashSet.toSet(IntStream.range(0, EDITS).filter(it -> (bits >> it & 1) == 1));
    }

    private int[] cost(IntSet choice, boolean depthsByLevel) {
      int[] order = {0, depthsByLevel ? 2 : 1, depthsByLevel ? 1 : 2, 3, 4, 5, 6, 7};
      int[] sum = new int[FIGURES];
      for (int effect = 0; effect < costs.size(); effect++) {
        for (int at = 0; at < FIGURES && anyHolds(triggers.get(effect), choice); at++) {
          sum[at] += costs.get(effect)[order[at]];
        }
      }
      return sum;
    }

    private static boolean anyHolds(List<int[]> conditions, IntSet choice) {
      return conditions.stream()
          .anyMatch(
              condition ->
                  Arrays.stream(condition)
                      .allMatch(
                          it -> choice.contains(FactLiterals.fact(it)) == FactLiterals.holds(it)));
    }
  }
}
