package org.ontoevolve.internal.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DeltaCostTest {
  private static DeltaCost evolution(
      Map<Integer, Integer> counts, Map<Integer, Long> depths, int writtenDeleted) {
    return new DeltaCost(new TreeMap<>(counts), new TreeMap<>(depths), 0, 0, writtenDeleted);
  }

  private static DeltaCost repair(int cuts, int orphans, int implied, int writtenDeleted) {
    return new DeltaCost(
        new TreeMap<>(Map.of(15, cuts)), new TreeMap<>(), orphans, implied, writtenDeleted);
  }

  private static void assertBetter(DeltaCost better, DeltaCost worse) {
    assertThat(better).isLessThan(worse);
    assertThat(worse).isGreaterThan(better);
  }

  @Test
  void oneSevereEditOutweighsAnyNumberOfMildOnes() {
    assertBetter(
        evolution(Map.of(7, 1_000_000), Map.of(), 9), evolution(Map.of(15, 1), Map.of(), 0));
  }

  @Test
  void theCountsOfAllLevelsComeBeforeAnyDepth() {
    assertBetter(
        evolution(Map.of(15, 1), Map.of(15, 0L), 0),
        evolution(Map.of(15, 1, 1, 1), Map.of(15, 9L), 0));
  }

  @Test
  void greaterDepthWinsAtTheHighestLevelThatDiffers() {
    Map<Integer, Integer> counts = Map.of(15, 1, 7, 1);

    assertBetter(evolution(counts, Map.of(15, 2L), 1), evolution(counts, Map.of(15, 1L, 7, 9L), 0));
  }

  @Test
  void writtenTriplesBreakTheRemainingTies() {
    assertBetter(evolution(Map.of(15, 1), Map.of(), 0), evolution(Map.of(15, 1), Map.of(), 1));
    assertThat(evolution(Map.of(15, 1), Map.of(15, 0L), 1))
        .isEqualByComparingTo(evolution(Map.of(15, 1), Map.of(), 1));
  }

  @Test
  void aRepairCountsEditsThenOrphansThenImpliedFactsThenWrittenTriples() {
    assertBetter(repair(1, 9, 9, 9), repair(2, 0, 0, 0));
    assertBetter(repair(1, 0, 9, 9), repair(1, 1, 0, 0));
    assertBetter(repair(1, 0, 0, 9), repair(1, 0, 1, 0));
  }
}
