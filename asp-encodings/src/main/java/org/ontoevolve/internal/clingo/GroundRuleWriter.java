package org.ontoevolve.internal.clingo;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.OptionalInt;

/** Passes instantiated {@link RuleTemplate}s to a backend, with one number for each atom. */
final class GroundRuleWriter {
  private final ClingoBackend backend;
  private final Long2IntMap atoms = new Long2IntOpenHashMap();

  /** For each priority, its literals, each followed by its weight. */
  private final Int2ObjectMap<IntList> sums = new Int2ObjectAVLTreeMap<>();

  GroundRuleWriter(ClingoBackend backend) {
    this.backend = backend;
  }

  /** The number of an atom, which gets one when it is first asked for. */
  int atom(int predicate, int argument) {
    long key = key(predicate, argument);
    int atom = atoms.get(key);
    if (atom == 0) {
      atom = backend.atom();
      atoms.put(key, atom);
    }
    return atom;
  }

  /** The number of an atom, if a rule has mentioned it. */
  OptionalInt find(int predicate, int argument) {
    int atom = atoms.get(key(predicate, argument));
    return atom == 0 ? OptionalInt.empty() : OptionalInt.of(atom);
  }

  void rule(boolean choice, int[] head, int[] body) {
    backend.rule(choice, head, body);
  }

  void cost(int priority, int literal, int weight) {
    IntList sum = sums.computeIfAbsent(priority, unused -> new IntArrayList());
    sum.add(literal);
    sum.add(weight);
  }

  /** Writes the minimize statements and closes the backend. */
  void finish() {
    sums.forEach((priority, sum) -> backend.minimize(priority, sum.toIntArray()));
    backend.close();
  }

  private static long key(int predicate, int argument) {
    return ((long) predicate << Integer.SIZE) | Integer.toUnsignedLong(argument);
  }
}
