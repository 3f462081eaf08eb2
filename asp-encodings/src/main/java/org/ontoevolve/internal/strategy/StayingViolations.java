package org.ontoevolve.internal.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.DedInstance;

/**
 * Says when an old violation can stay in a file. Most can whenever their facts do. But that a term
 * lies under itself cannot be written as a fact, so that stays only with a cycle that implies it.
 */
public final class StayingViolations {
  private StayingViolations() {}

  /** Whether a violation of a world is also one of the file that is written for that world. */
  public static boolean canStay(DedInstance violation, FactOverlay world) {
    return !conditions(violation, world).isEmpty();
  }

  /** Sets of facts of a world, one of which has to stay for the violation to stay. */
  public static List<int[]> conditions(DedInstance violation, FactOverlay world) {
    FactTable table = world.table();
    int[] facts = Arrays.stream(violation.body()).distinct().toArray();
    if (facts.length != 1
        || !table.relation(facts[0]).isHierarchy()
        || table.argument(facts[0], 0) != table.argument(facts[0], 1)) {
      return List.of(new int[0]);
    }
    FactRelation hierarchy = table.relation(facts[0]);
    int term = table.argument(facts[0], 0);
    List<int[]> cycles = new ArrayList<>();
    for (int up : world.facts(hierarchy, 0, term).toIntArray()) {
      int down = table.find(hierarchy, table.argument(up, 1), term, 0);
      if (up != down && world.holds(down)) {
        cycles.add(new int[] {up, down});
      }
    }
    return cycles;
  }
}
