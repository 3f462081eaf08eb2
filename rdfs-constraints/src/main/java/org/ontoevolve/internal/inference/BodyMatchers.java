package org.ontoevolve.internal.inference;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.ontoevolve.internal.fact.FactOverlay;

/** A join for the body of each dependency, made when it is first needed. */
final class BodyMatchers {
  private final IndexedDeds theory;
  private final FactOverlay world;
  private final Int2ObjectOpenHashMap<ConjunctionMatcher> made = new Int2ObjectOpenHashMap<>();

  BodyMatchers(IndexedDeds theory, FactOverlay world) {
    this.theory = theory;
    this.world = world;
  }

  ConjunctionMatcher of(int ded) {
    ConjunctionMatcher join = made.get(ded);
    if (join == null) {
      join = theory.join(ded, world);
      made.put(ded, join);
    }
    return join;
  }
}
