package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing set of ground atoms, numbered from 0, with indexes that are made on first use. */
final class ChaseInstance {
  static final int NONE = -1;

  private final IntArrayList predicates = new IntArrayList();
  private final IntArrayList offsets = IntArrayList.of(0);
  private final IntArrayList terms = new IntArrayList();
  private final List<Table> tables = new ArrayList<>();

  /** Open addressing: an atom's number plus one, or 0. */
  private int[] slots = new int[64];

  private static final class Table {
    final IntArrayList atoms = new IntArrayList();
    final List<Index> indexes = new ArrayList<>();
  }

  /**
   * The atoms of a predicate, in chains by a hash of some positions. Rows join a chain at its
   * front, so a walk along it is not disturbed by new atoms.
   */
  final class Index {
    private final long positions;
    private final IntArrayList atoms;
    private final Int2IntOpenHashMap fronts = new Int2IntOpenHashMap();
    private final IntArrayList links = new IntArrayList();
    private final IntArrayList lengths = new IntArrayList();

    private Index(long positions, IntArrayList atoms) {
      this.positions = positions;
      this.atoms = atoms;
      fronts.defaultReturnValue(NONE);
    }

    /** The first row of the chain for these terms, of which only the indexed positions count. */
    int front(int[] values) {
      while (links.size() < atoms.size()) {
        int next =
            fronts.put(key(terms.elements(), offsets.getInt(atom(links.size()))), links.size());
        lengths.add(length(next) + 1);
        links.add(next);
      }
      return fronts.get(key(values, 0));
    }

    private int key(int[] values, int offset) {
      int hash = 0;
      for (long rest = positions; rest != 0; rest &= rest - 1) {
        hash = HashCommon.mix(hash) + values[offset + Long.numberOfTrailingZeros(rest)];
      }
      return hash;
    }

    int next(int row) {
      return links.getInt(row);
    }

    int length(int row) {
      return row == NONE ? 0 : lengths.getInt(row);
    }

    int atom(int row) {
      return atoms.getInt(row);
    }
  }

  int size() {
    return predicates.size();
  }

  int predicate(int atom) {
    return predicates.getInt(atom);
  }

  int term(int atom, int position) {
    return terms.getInt(offsets.getInt(atom) + position);
  }

  int[] terms(int atom) {
    return Arrays.copyOfRange(terms.elements(), offsets.getInt(atom), offsets.getInt(atom + 1));
  }

  /** The atom's number, be it new or not. */
  int add(int predicate, int[] values) {
    int slot = slot(predicate, values);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int atom = size();
    predicates.add(predicate);
    terms.addElements(terms.size(), values);
    offsets.add(terms.size());
    table(predicate).atoms.add(atom);
    slots[slot] = atom + 1;
    if (2 * size() > slots.length) {
      grow();
    }
    return atom;
  }

  /** The index of a predicate on the positions whose bits are set. */
  Index index(int predicate, long positions) {
    Table table = table(predicate);
    for (Index index : table.indexes) {
      if (index.positions == positions) {
        return index;
      }
    }
    Index index = new Index(positions, table.atoms);
    table.indexes.add(index);
    return index;
  }

  private Table table(int predicate) {
    while (tables.size() <= predicate) {
      tables.add(new Table());
    }
    return tables.get(predicate);
  }

  private int slot(int predicate, int[] values) {
    int slot = hash(predicate, values, 0, values.length) & (slots.length - 1);
    while (slots[slot] != 0 && !is(slots[slot] - 1, predicate, values)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean is(int atom, int predicate, int[] values) {
    return predicate(atom) == predicate
        && Arrays.equals(
            terms.elements(),
            offsets.getInt(atom),
            offsets.getInt(atom + 1),
            values,
            0,
            values.length);
  }

  private void grow() {
    slots = new int[2 * slots.length];
    for (int atom = 0; atom < size(); atom++) {
      int slot =
          hash(predicate(atom), terms.elements(), offsets.getInt(atom), offsets.getInt(atom + 1));
      while (slots[slot & (slots.length - 1)] != 0) {
        slot++;
      }
      slots[slot & (slots.length - 1)] = atom + 1;
    }
  }

  private static int hash(int predicate, int[] values, int from, int to) {
    int hash = HashCommon.mix(predicate + 1);
    for (int i = from; i < to; i++) {
      hash = HashCommon.mix(hash + values[i]);
    }
    return hash;
  }
}
