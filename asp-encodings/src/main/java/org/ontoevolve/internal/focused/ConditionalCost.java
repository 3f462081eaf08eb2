package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A cost that choices bring with them.
 *
 * @param triggers sets of {@link FactLiterals} over open facts; any one sets the effect off
 */
record ConditionalCost(List<IntList> triggers, LevelWeight weight) {
  void forEachFact(IntConsumer action) {
    for (IntList trigger : triggers) {
      for (int i = 0; i < trigger.size(); i++) {
        action.accept(FactLiterals.fact(trigger.getInt(i)));
      }
    }
  }
}
