package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Open facts that share no clause and no effect with any others, so can be decided apart. */
record IndependentPart(IntList facts, List<GroundClause> clauses, List<ConditionalCost> effects) {

  /** Splits the open facts into parts, in the order in which they were opened. */
  static List<IndependentPart> split(
      IntList facts, Collection<GroundClause> clauses, List<ConditionalCost> effects) {
    Partition partition = new Partition();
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

  /** Union-find over facts. */
  private static final class Partition implements IntConsumer {
    private static final int NO_FACT = -1;

    private final Int2IntOpenHashMap parents = new Int2IntOpenHashMap();
    private int joined;

    /** Puts some facts into one class, and returns its root. */
    int join(Consumer<IntConsumer> facts) {
      joined = NO_FACT;
      facts.accept(this);
      return joined;
    }

    @Override
    public void accept(int fact) {
      int root = root(fact);
      if (joined != NO_FACT && joined != root) {
        parents.put(Math.max(root, joined), Math.min(root, joined));
      }
      joined = joined == NO_FACT ? root : Math.min(root, joined);
    }

    int root(int fact) {
      int root = fact;
      while (parents.containsKey(root)) {
        root = parents.get(root);
      }
      for (int at = fact; at != root; ) {
        at = parents.put(at, root);
      }
      return root;
    }
  }
}
