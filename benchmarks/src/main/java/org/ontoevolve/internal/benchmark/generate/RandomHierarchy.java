package org.ontoevolve.internal.benchmark.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random acyclic hierarchy in layers. A larger one has wider layers under the same roots, so a
 * class has as many ancestors at any size, and a root more descendants.
 */
final class RandomHierarchy {
  /**
   * What a hierarchy looks like at scale 1.
   *
   * @param layers the number of classes at each depth
   * @param anotherParent the chance that a class has yet another parent
   */
  record Profile(IntList layers, double anotherParent) {}

  /**
   * The exponent of the Pareto distribution of children: most classes have none, and a few many.
   */
  private static final double SKEW = 1.6;

  /** The chance that a further parent is a layer above the first. It gives GO's number of facts. */
  private static final double HIGHER_UP = 0.8;

  private final List<IntList> parents = new ArrayList<>();
  private final List<IntList> children = new ArrayList<>();

  RandomHierarchy(Profile profile, double scale, Random random) {
    int above = 0;
    for (int root = 0; root < profile.layers().getInt(0); root++) {
      addClass();
    }
    for (int depth = 1; depth < profile.layers().size(); depth++) {
      int first = size();
      int width = (int) Math.round(profile.layers().getInt(depth) * scale);
      if (width > 0) {
        addLayer(above, width, profile, random);
        above = first;
      }
    }
  }

  int size() {
    return parents.size();
  }

  IntList parents(int term) {
    return parents.get(term);
  }

  IntList children(int term) {
    return children.get(term);
  }

  /** Shares a new layer out among the last one, which starts at {@code above}, in order. */
  private void addLayer(int above, int width, Profile profile, Random random) {
    int count = size() - above;
    double[] shares = new double[count];
    double total = 0;
    for (int place = 0; place < count; place++) {
      total += StrictMath.pow(1 - random.nextDouble(), -1 / SKEW) - 1;
      shares[place] = total;
    }
    int place = 0;
    for (int i = 0; i < width; i++) {
      while (shares[place] < total * (i + 0.5) / width) {
        place++;
      }
      int term = addClass();
      link(term, above + place);
      while (above > 0 && random.nextDouble() < profile.anotherParent()) {
        // A neighbour of the first parent, or of that one's, so that they share most ancestors.
        int near =
            random.nextDouble() < HIGHER_UP ? parents(above + place).getInt(0) : above + place;
        link(
            term, Math.max(0, Math.min(above + count - 1, near + (random.nextBoolean() ? 1 : -1))));
      }
    }
  }

  private int addClass() {
    parents.add(new IntArrayList(2));
    children.add(new IntArrayList(0));
    return size() - 1;
  }

  private void link(int child, int parent) {
    if (!parents(child).contains(parent)) {
      parents(child).add(parent);
      children(parent).add(child);
    }
  }
}
