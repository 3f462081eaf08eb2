package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Union-find over numbers, by which a search splits its choices into independent parts. */
public final class DisjointSets {
  private static final int NONE = Integer.MIN_VALUE;

  private final Int2IntOpenHashMap parents = new Int2IntOpenHashMap();
  private int joined;

  /** Puts some numbers into one class, and returns its root. */
  public int join(Consumer<IntConsumer> numbers) {
    joined = NONE;
    numbers.accept(this::add);
    return joined;
  }

  private void add(int number) {
    int root = root(number);
    if (joined != NONE && joined != root) {
      parents.put(Math.max(root, joined), Math.min(root, joined));
    }
    joined = joined == NONE ? root : Math.min(root, joined);
  }

  /** The least member of a number's class. */
  public int root(int number) {
    int root = number;
    while (parents.containsKey(root)) {
      root = parents.get(root);
    }
    for (int at = number; at != root; ) {
      at = parents.put(at, root);
    }
    return root;
  }
}
