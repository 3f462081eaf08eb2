package org.ontoevolve.internal.kb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;

/**
 * The depth of each term in one hierarchy: the fewest direct steps to a root. A redundant link is
 * no direct step, and the members of a cycle share one depth. Depths are computed on demand.
 */
final class TermDepths {
  private final FactOverlay world;
  private final FactTable table;
  private final FactRelation hierarchy;

  /** Each depth plus one, or 0. Threads that race here write the same values. */
  private final int[] known;

  TermDepths(FactOverlay world, FactRelation hierarchy) {
    this.world = world;
    this.table = world.table();
    this.hierarchy = hierarchy;
    this.known = new int[world.lexicon().terms().size()];
  }

  int of(int term) {
    if (term >= known.length) {
      return 0;
    }
    if (known[term] == 0) {
      IntList ancestors = ancestorsFromTheTop(term);
      for (int i = 0; i < ancestors.size(); i++) {
        int ancestor = ancestors.getInt(i);
        if (known[ancestor] == 0) {
          settle(ancestor, ancestorsFromTheTop(ancestor));
        }
      }
      settle(term, ancestors);
    }
    return known[term] - 1;
  }

  private void settle(int term, IntList ancestors) {
    IntList parents = new IntArrayList();
    int nearest = Integer.MAX_VALUE;
    for (int i = ancestors.size() - 1; i >= 0; i--) {
      int ancestor = ancestors.getInt(i);
      if (!isAboveAny(ancestor, parents)) {
        parents.add(ancestor);
        nearest = Math.min(nearest, known[ancestor]);
      }
    }
    known[term] = parents.isEmpty() ? 1 : nearest + 1;
  }

  private boolean isAboveAny(int ancestor, IntList terms) {
    for (int i = 0; i < terms.size(); i++) {
      if (isUnder(terms.getInt(i), ancestor)) {
        return true;
      }
    }
    return false;
  }

  /** The ancestors outside the term's cycle, each after its own ancestors. */
  private IntList ancestorsFromTheTop(int term) {
    IntList facts = world.facts(hierarchy, 0, term);
    boolean inCycle = isUnder(term, term);
    long[] ranked = new long[facts.size()];
    int count = 0;
    for (int i = 0; i < facts.size(); i++) {
      int ancestor = table.argument(facts.getInt(i), 1);
      if (!inCycle || !isUnder(ancestor, term)) {
        long above =
            world.facts(hierarchy, 0, ancestor).size() + (isUnder(ancestor, ancestor) ? 0 : 1L);
        ranked[count++] = above << 32 | ancestor;
      }
    }
    Arrays.sort(ranked, 0, count);
    IntList ancestors = new IntArrayList(count);
    for (int i = 0; i < count; i++) {
      ancestors.add((int) ranked[i]);
    }
    return ancestors;
  }

  private boolean isUnder(int lower, int upper) {
    return world.holds(table.find(hierarchy, lower, upper, 0));
  }
}
