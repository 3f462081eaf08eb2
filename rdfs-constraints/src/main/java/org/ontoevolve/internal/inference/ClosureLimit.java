package org.ontoevolve.internal.inference;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;

/**
 * Bounds the closure: the written facts and all that they imply. A hierarchy implies up to the
 * square of its size, so its share is counted ahead, which takes no memory and little time.
 */
public final class ClosureLimit {
  private static final String PROPERTY = "ontoevolve.maxFacts";
  private static final long USUAL = 20_000_000;
  private static final long PER_WRITTEN_FACT = 50;

  private final FactTable table;
  private final long limit;

  /** The limit for a table whose facts so far are the written ones. */
  public ClosureLimit(FactTable table) {
    this.table = table;
    this.limit = Long.getLong(PROPERTY, Math.max(USUAL, PER_WRITTEN_FACT * table.size()));
  }

  /**
   * Refuses a closure with so many facts, if they are too many.
   *
   * @throws InputException naming the limit
   */
  void check(long facts) {
    if (facts > limit) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the knowledge base implies more than %,d facts, which is the limit on its closure."
                  + " Look for a very deep hierarchy: a chain of n classes implies n*n/2 facts."
                  + " With enough memory, JAVA_OPTS=-D%s=N sets another limit",
              limit,
              PROPERTY));
    }
  }

  /**
   * Refuses the table if the facts {@code q(X,A)} of one relation become too many by climbing the
   * steps {@code r(A,B)} of another, or of the same. The count is never too high.
   */
  public void checkClimb(FactRelation climber, FactRelation ladder, IntPredicate isStep) {
    Int2ObjectOpenHashMap<IntArrayList> parents = new Int2ObjectOpenHashMap<>();
    int terms = 0;
    for (int fact : table.ownFacts(ladder).toIntArray()) {
      if (isStep.test(fact)) {
        int parent = table.argument(fact, 1);
        parents.computeIfAbsent(table.argument(fact, 0), unused -> new IntArrayList(2)).add(parent);
        terms = Math.max(terms, parent + 1);
      }
    }
    int[] seenFrom = new int[terms];
    Int2IntOpenHashMap ancestors = new Int2IntOpenHashMap();
    Int2IntOpenHashMap reached = new Int2IntOpenHashMap();
    long facts = 0;
    for (int fact : table.ownFacts(climber).toIntArray()) {
      int above =
          ancestors.computeIfAbsent(
              table.argument(fact, 1), (int term) -> countAncestors(term, parents, seenFrom));
      int subject = table.argument(fact, 0);
      if (above > reached.get(subject)) {
        facts += above - reached.put(subject, above);
        check(facts);
      }
    }
  }

  private static int countAncestors(
      int term, Int2ObjectOpenHashMap<IntArrayList> parents, int[] seenFrom) {
    int count = 0;
    IntArrayList open = IntArrayList.of(term);
    while (!open.isEmpty()) {
      IntArrayList next = parents.get(open.popInt());
      for (int at = 0; next != null && at < next.size(); at++) {
        int parent = next.getInt(at);
        if (seenFrom[parent] != term + 1) {
          seenFrom[parent] = term + 1;
          open.add(parent);
          count++;
        }
      }
    }
    return count;
  }
}
