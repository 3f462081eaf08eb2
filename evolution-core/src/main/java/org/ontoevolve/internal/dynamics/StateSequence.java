package org.ontoevolve.internal.dynamics;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ontoevolve.internal.ded.ValueOrder;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * The states that one individual has had for a class or property, from its first fact on. A state
 * is {@link #NOTHING}, a single value's number, or a hash of several values that is below both.
 */
final class StateSequence {
  static final long NOTHING = -1;

  /** Values that others took the place of within one step. */
  int replaced;

  /** How often one value followed another: upward, downward, or in no order. */
  int rises;

  int falls;
  int unordered;
  boolean hadSeveral;
  boolean lostWhileStaying;
  boolean hasLeft;

  private long[] states = LongArrays.EMPTY_ARRAY;
  private int[] steps = IntArrays.EMPTY_ARRAY;
  private int length;

  /** The values of the moment: how many, and the XOR of their numbers and of their hashes. */
  private int size;

  private int numbers;
  private long hashes;
  private int lastSingle = TermDictionary.NONE;
  private int gains;
  private int losses;

  void flip(int value, boolean holds) {
    gains += holds ? 1 : 0;
    losses += holds ? 0 : 1;
    numbers ^= value;
    hashes ^= HashCommon.murmurHash3(value + 1L);
  }

  /** Ends a step in which a value came or went. */
  void settle(int step, TermDictionary terms, boolean exists) {
    boolean whole = losses == size && gains > 0 && losses > 0;
    replaced += whole ? losses : 0;
    size += gains - losses;
    if (size == 1) {
      succeed(numbers, terms);
    } else if (whole) {
      unordered++;
      lastSingle = TermDictionary.NONE;
    }
    hadSeveral |= size > 1;
    lostWhileStaying |= losses > 0 && exists;
    hasLeft = !exists;
    gains = 0;
    losses = 0;
    states = LongArrays.grow(states, length + 1);
    steps = IntArrays.grow(steps, length + 1);
    states[length] = size == 0 ? NOTHING : size == 1 ? numbers : (hashes | Long.MIN_VALUE) & ~1L;
    steps[length++] = step;
  }

  private void succeed(int value, TermDictionary terms) {
    if (lastSingle != TermDictionary.NONE && lastSingle != value) {
      OptionalInt order = ValueOrder.compare(terms.node(value), terms.node(lastSingle));
      unordered += order.isEmpty() ? 1 : 0;
      rises += order.orElse(0) > 0 ? 1 : 0;
      falls += order.orElse(0) < 0 ? 1 : 0;
    }
    lastSingle = value;
  }

  int length() {
    return length;
  }

  long state(int index) {
    return states[index];
  }

  /** The step at which a state began. */
  int step(int index) {
    return steps[index];
  }

  /** Whether it has had some values, then others or none, and then the first again. */
  boolean recurs() {
    LongSet seen = new LongOpenHashSet(length);
    return IntStream.range(0, length)
        .anyMatch(at -> states[at] != NOTHING && !seen.add(states[at]));
  }
}
