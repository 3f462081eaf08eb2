package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers sets of ints, so that the many equal ones cost one int each and one union in all. */
final class IntSetInterner {
  static final int EMPTY = 0;

  private final List<IntList> sets = new ArrayList<>();
  private final Map<IntList, Integer> numbers = new HashMap<>();
  private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();

  IntSetInterner() {
    number(IntList.of());
  }

  /** A set's members, ascending. */
  IntList members(int set) {
    return sets.get(set);
  }

  int with(int set, int member) {
    long key = pair(-1, member);
    int single = known.get(key);
    if (single == EMPTY) {
      single = number(IntList.of(member));
      known.put(key, single);
    }
    return union(set, single);
  }

  int union(int left, int right) {
    if (left == EMPTY || right == EMPTY || left == right) {
      return Math.max(left, right);
    }
    long key = pair(left, right);
    int union = known.get(key);
    if (union == EMPTY) {
      IntAVLTreeSet members = new IntAVLTreeSet(members(left));
      members.addAll(members(right));
      union = number(new IntArrayList(members));
      known.put(key, union);
    }
    return union;
  }

  private int number(IntList members) {
    Integer number = numbers.putIfAbsent(members, sets.size());
    if (number != null) {
      return number;
    }
    sets.add(members);
    return sets.size() - 1;
  }

  private static long pair(int left, int right) {
    return ((long) left << 32) + right;
  }
}
