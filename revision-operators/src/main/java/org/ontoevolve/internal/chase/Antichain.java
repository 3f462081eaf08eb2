package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets of facts, as sorted arrays that arrive by growing size, with a quick test for subsets. */
final class Antichain {
  /** Up to so many sets are simply compared one by one. */
  private static final int FEW = 8;

  private static final int CELLS_PER_NODE = 6;

  private final List<int[]> sets = new ArrayList<>(1);
  private @Nullable Lookup lookup;

  /** All the sets by hash, and as paths in a trie those that have been needed as proper subsets. */
  private static final class Lookup {
    final Set<IntList> all = new HashSet<>();
    final Long2IntMap children = new Long2IntOpenHashMap();
    final BitSet ends = new BitSet();
    int inTrie;

    void insert(int[] set, MemoryBudget room) {
      int node = 0;
      for (int element : set) {
        long edge = (long) node << 32 | element;
        node = children.get(edge);
        if (node == 0) {
          room.take(CELLS_PER_NODE);
          node = children.size() + 1;
          children.put(edge, node);
        }
      }
      ends.set(node);
    }

    boolean hasPathWithin(int[] set, StepBudget effort) {
      IntArrayList stack = IntArrayList.of(0, 0);
      while (!stack.isEmpty()) {
        int from = stack.popInt();
        int node = stack.popInt();
        if (ends.get(node)) {
          return true;
        }
        effort.spend(set.length - from);
        for (int i = from; i < set.length; i++) {
          int child = children.get((long) node << 32 | set[i]);
          if (child != 0) {
            stack.add(child);
            stack.add(i + 1);
          }
        }
      }
      return false;
    }
  }

  void add(int[] set) {
    sets.add(set);
    if (lookup != null) {
      lookup.all.add(IntArrayList.wrap(set));
    } else if (sets.size() > FEW) {
      Lookup made = new Lookup();
      sets.forEach(each -> made.all.add(IntArrayList.wrap(each)));
      lookup = made;
    }
  }

  /** Whether one of the sets lies within this one. */
  boolean covers(int[] set, MemoryBudget room, StepBudget effort) {
    if (lookup == null) {
      for (int[] own : sets) {
        if (isSubset(own, set)) {
          return true;
        }
      }
      return false;
    }
    while (lookup.inTrie < sets.size() && sets.get(lookup.inTrie).length < set.length) {
      lookup.insert(sets.get(lookup.inTrie++), room);
    }
    return lookup.all.contains(IntArrayList.wrap(set)) || lookup.hasPathWithin(set, effort);
  }

  private static boolean isSubset(int[] small, int[] large) {
    int found = 0;
    for (int i = 0; i < large.length && found < small.length && large[i] <= small[found]; i++) {
      found += large[i] == small[found] ? 1 : 0;
    }
    return found == small.length;
  }

  static int[] union(int[] one, int[] other) {
    int[] union = new int[one.length + other.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < one.length || j < other.length) {
      int least = j == other.length || (i < one.length && one[i] <= other[j]) ? one[i] : other[j];
      i += i < one.length && one[i] == least ? 1 : 0;
      j += j < other.length && other[j] == least ? 1 : 0;
      union[size++] = least;
    }
    return size == union.length ? union : Arrays.copyOf(union, size);
  }
}
