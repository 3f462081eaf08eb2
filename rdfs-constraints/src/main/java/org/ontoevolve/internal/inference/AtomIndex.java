package org.ontoevolve.internal.inference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;

/** Finds the atoms that a fact may match, by their relation and one of their constants. */
final class AtomIndex<T> {
  /** The class of a type and the property of a link come first. */
  private static final int[] KEY_POSITIONS = {1, 0, 2};

  private final List<T> entries = new ArrayList<>();
  private final List<IntList> general = new ArrayList<>();
  private final Long2ObjectMap<IntList> keyed = new Long2ObjectOpenHashMap<>();
  private final int[] keyedPositions = new int[FactRelation.ALL.size()];

  AtomIndex() {
    FactRelation.ALL.forEach(relation -> general.add(new IntArrayList()));
  }

  /** Adds an entry for an atom, whose constants are those that the binding has. */
  void add(DedAtom atom, int[] binding, T entry) {
    entries.add(entry);
    FactRelation relation = atom.relation();
    for (int position : KEY_POSITIONS) {
      if (position < relation.arity()
          && atom.term(position, binding) != ConjunctionMatcher.UNBOUND) {
        keyedPositions[relation.index()] |= 1 << position;
        keyed
            .computeIfAbsent(
                key(relation, position, atom.term(position, binding)), unused -> new IntArrayList())
            .add(entries.size() - 1);
        return;
      }
    }
    general.get(relation.index()).add(entries.size() - 1);
  }

  /** The entries for a fact, in the order in which they were added. */
  List<T> find(FactTable table, int fact) {
    IntList numbers = numbers(table, fact);
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return entries.get(numbers.getInt(index));
      }

      @Override
      public int size() {
        return numbers.size();
      }
    };
  }

  private IntList numbers(FactTable table, int fact) {
    FactRelation relation = table.relation(fact);
    IntList found = general.get(relation.index());
    for (int rest = keyedPositions[relation.index()]; rest != 0; rest &= rest - 1) {
      int position = Integer.numberOfTrailingZeros(rest);
      IntList more = keyed.get(key(relation, position, table.argument(fact, position)));
      if (more != null) {
        found = found.isEmpty() ? more : merge(found, more);
      }
    }
    return found;
  }

  private static IntList merge(IntList first, IntList second) {
    int[] all = new int[first.size() + second.size()];
    first.getElements(0, all, 0, first.size());
    second.getElements(0, all, first.size(), second.size());
    Arrays.sort(all);
    return IntArrayList.wrap(all);
  }

  private static long key(FactRelation relation, int position, int term) {
    return ((long) term << 8) | (relation.index() << 2) | position;
  }
}
