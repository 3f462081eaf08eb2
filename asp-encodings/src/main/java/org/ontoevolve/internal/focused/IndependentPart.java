package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Open facts that share no clause and no effect with any others, so can be decided apart. */
record IndependentPart(IntList facts, List<GroundClause> clauses, List<ConditionalCost> effects) {

  /** Splits the open facts into parts, in the order in which they were opened. */
  static List<IndependentPart> split(
      IntList facts, Collection<GroundClause> clauses, List<ConditionalCost> effects) {
    DisjointSets partition = new DisjointSets();
    clauses.forEach(clause -> partition.join(clause::forEachFact));
    effects.forEach(effect -> partition.join(effect::forEachFact));
    Map<Integer, IndependentPart> parts = new LinkedHashMap<>();
    for (int fact : facts.toIntArray()) {
      parts.computeIfAbsent(partition.root(fact), IndependentPart::empty).facts.add(fact);
    }
    for (GroundClause clause : clauses) {
      parts
          .computeIfAbsent(partition.join(clause::forEachFact), IndependentPart::empty)
          .clauses
          .add(clause);
    }
    for (ConditionalCost effect : effects) {
      parts
          .computeIfAbsent(partition.join(effect::forEachFact), IndependentPart::empty)
          .effects
          .add(effect);
    }
    return List.copyOf(parts.values());
  }

  private static IndependentPart empty(int unusedRoot) {
    return new IndependentPart(new IntArrayList(), new ArrayList<>(), new ArrayList<>());
  }

  int size() {
    return facts.size() + clauses.size() + effects.size();
  }
}
