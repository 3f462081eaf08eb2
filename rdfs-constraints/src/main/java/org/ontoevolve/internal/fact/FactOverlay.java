package org.ontoevolve.internal.fact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The facts that hold: a base, with some flipped. This is the engine's only view of a knowledge
 * base, and a change is tried out by flipping facts in a world of its own.
 */
public final class FactOverlay {
  private final FactTable table;
  private final TermProperties lexicon;
  private final FactSet flipped = new FactSet();
  private final FactSet absent;
  private int base;

  /** A world in which the facts numbered below {@code base} hold, except the absent ones. */
  public FactOverlay(FactTable table, TermProperties lexicon, int base, FactSet absent) {
    this.absent = absent;
    this.table = table;
    this.lexicon = lexicon;
    this.base = base;
  }

  public FactTable table() {
    return table;
  }

  public TermProperties lexicon() {
    return lexicon;
  }

  /** Whether the fact holds; {@link FactTable#NONE} never does. */
  public boolean holds(int fact) {
    return fact >= 0 && (fact < base && !absent.contains(fact)) != flipped.contains(fact);
  }

  public void flip(int fact) {
    flipped.toggle(fact);
  }

  /** Makes the fact hold or not, and tells whether that changed anything. */
  public boolean set(int fact, boolean holds) {
    boolean changes = holds(fact) != holds;
    if (changes) {
      flip(fact);
    }
    return changes;
  }

  /** Takes the next fact of the table into the base, and returns it. */
  public int admitNext() {
    return base++;
  }

  /** The facts that differ from the base, ascending. */
  public IntList flips() {
    return flipped.toList();
  }

  /** The facts that hold with a term at a position. */
  public IntList facts(FactRelation relation, int position, int term) {
    IntList found = new IntArrayList();
    for (FactTable layer = table; layer != null; layer = layer.parent()) {
      IntArrayList facts = layer.ownFacts(relation, position, term);
      for (int i = 0; i < facts.size(); i++) {
        if (holds(facts.getInt(i))) {
          found.add(facts.getInt(i));
        }
      }
    }
    return found;
  }
}
