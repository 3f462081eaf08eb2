package org.ontoevolve.internal.fact;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers facts from 0 and indexes them by each argument. The table only grows, and says nothing
 * about which facts hold. An extension adds facts without touching its parent.
 *
 * <p>Arguments are term numbers; those past a relation's arity are 0.
 */
public final class FactTable {
  /** The answer for a fact that has no number. */
  public static final int NONE = -1;

  private static final int WIDTH = 4;
  private static final FactRelation[] RELATIONS = FactRelation.values();
  private static final IntArrayList NO_FACTS = new IntArrayList(0);

  private final @Nullable FactTable parent;
  private final int offset;
  private final IntArrayList[] byRelation = new IntArrayList[RELATIONS.length];
  private final Int2ObjectOpenHashMap<IntArrayList> byArgument = new Int2ObjectOpenHashMap<>();
  private int[] rows = new int[16 * WIDTH];
  private int count;

  /**
   * Open addressing: a fact's hash above its row's index plus one, or 0 for a free slot. With the
   * hash at hand, a probe seldom has to fetch a row that does not match.
   */
  private long[] slots = new long[32];

  /** An empty table. */
  public FactTable() {
    this(null);
  }

  private FactTable(@Nullable FactTable parent) {
    this.parent = parent;
    this.offset = parent == null ? 0 : parent.size();
    Arrays.setAll(byRelation, unused -> new IntArrayList());
  }

  /** A table that goes on where this one ends. This one must not grow afterwards. */
  public FactTable extend() {
    return new FactTable(this);
  }

  /** A table with the same parent and the same facts, which can grow apart from this one. */
  public FactTable copy() {
    FactTable copy = new FactTable(parent);
    copy.rows = rows.clone();
    copy.slots = slots.clone();
    copy.count = count;
    Arrays.setAll(copy.byRelation, relation -> byRelation[relation].clone());
    copy.byArgument.ensureCapacity(byArgument.size());
    byArgument
        .int2ObjectEntrySet()
        .fastForEach(entry -> copy.byArgument.put(entry.getIntKey(), entry.getValue().clone()));
    return copy;
  }

  /** The table that this one extends. */
  public @Nullable FactTable parent() {
    return parent;
  }

  public int size() {
    return offset + count;
  }

  public FactRelation relation(int fact) {
    return RELATIONS[cell(fact, 0)];
  }

  public int argument(int fact, int position) {
    return cell(fact, position + 1);
  }

  private int cell(int fact, int column) {
    return parent != null && fact < offset
        ? parent.cell(fact, column)
        : rows[(fact - offset) * WIDTH + column];
  }

  /** The fact's number, or {@link #NONE}. */
  public int find(FactRelation relation, int first, int second, int third) {
    int inherited = parent == null ? NONE : parent.find(relation, first, second, third);
    if (inherited != NONE) {
      return inherited;
    }
    int entry = (int) slots[slot(relation.index(), first, second, third)];
    return entry == 0 ? NONE : offset + entry - 1;
  }

  /** The fact's number, which is new if it had none. */
  public int intern(FactRelation relation, int first, int second, int third) {
    int inherited = parent == null ? NONE : parent.find(relation, first, second, third);
    if (inherited != NONE) {
      return inherited;
    }
    int slot = slot(relation.index(), first, second, third);
    if (slots[slot] != 0) {
      return offset + (int) slots[slot] - 1;
    }
    int fact = append(relation, first, second, third);
    slots[slot] = ((long) hash(relation.index(), first, second, third) << 32) | count;
    if (count * 3L > slots.length * 2L) {
      rehash();
    }
    return fact;
  }

  /** A number that no search or index ever gives, although it reads like this fact. */
  public int reserve(FactRelation relation, int first, int second, int third) {
    int fact = size();
    int at = count++ * WIDTH;
    if (at == rows.length) {
      rows = Arrays.copyOf(rows, rows.length * 2);
    }
    rows[at] = relation.index();
    rows[at + 1] = first;
    rows[at + 2] = second;
    rows[at + 3] = third;
    return fact;
  }

  /** This layer's facts of a relation, ascending. The list is live and must not be changed. */
  public IntArrayList ownFacts(FactRelation relation) {
    return byRelation[relation.index()];
  }

  /** This layer's facts with a term at a position, ascending. Declarations have no such index. */
  public IntArrayList ownFacts(FactRelation relation, int position, int term) {
    return byArgument.getOrDefault(key(relation, position, term), NO_FACTS);
  }

  /** How many facts of a relation all layers have. */
  public int count(FactRelation relation) {
    return ownFacts(relation).size() + (parent == null ? 0 : parent.count(relation));
  }

  /** How many facts with a term at a position all layers have. */
  public int count(FactRelation relation, int position, int term) {
    return ownFacts(relation, position, term).size()
        + (parent == null ? 0 : parent.count(relation, position, term));
  }

  private static int key(FactRelation relation, int position, int term) {
    return term * 32 + relation.index() * 3 + position;
  }

  private int append(FactRelation relation, int first, int second, int third) {
    int fact = reserve(relation, first, second, third);
    byRelation[relation.index()].add(fact);
    for (int position = 0; !relation.isDeclaration() && position < relation.arity(); position++) {
      int key = key(relation, position, argument(fact, position));
      IntArrayList facts = byArgument.get(key);
      if (facts == null) {
        facts = new IntArrayList(4);
        byArgument.put(key, facts);
      }
      facts.add(fact);
    }
    return fact;
  }

  /** The slot that holds the fact, or the free slot where it belongs. */
  private int slot(int relation, int first, int second, int third) {
    int mask = slots.length - 1;
    int hash = hash(relation, first, second, third);
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      int at = ((int) entry - 1) * WIDTH;
      if (entry == 0
          || ((int) (entry >>> 32) == hash
              && rows[at + 1] == first
              && rows[at + 2] == second
              && rows[at] == relation
              && rows[at + 3] == third)) {
        return slot;
      }
    }
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[old.length * 2];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  private static int hash(int relation, int first, int second, int third) {
    long mixed = (((long) first << 32) + second) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32) ^ (third * 16L + relation)) * 0xD6E8FEB86659FD93L;
    return (int) (mixed >>> 32);
  }
}
