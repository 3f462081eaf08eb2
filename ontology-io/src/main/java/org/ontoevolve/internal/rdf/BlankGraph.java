package org.ontoevolve.internal.rdf;

import org.jspecify.annotations.Nullable;

/** One connected component of blank nodes, as a graph with coloured nodes and links. */
final class BlankGraph {
  /** How much trying out of candidates one component may cost, in nodes and links visited. */
  private static final long TRIAL_BUDGET = 20_000_000;

  /** A link in a node's chain of links. Each has a twin in the other direction. */
  record Link(int target, long colour, @Nullable Link next) {}

  private final long[] colours;
  private final @Nullable Link[] links;
  private int linkCount;

  BlankGraph(int size) {
    colours = new long[size];
    links = new Link[size];
  }

  /** Adds to what is known of a node; the order of the calls does not matter. */
  void colour(int node, long colour) {
    colours[node] += colour;
  }

  void link(int from, int to, long colour) {
    links[from] = new Link(to, colour, links[from]);
    linkCount++;
  }

  @Nullable Link firstLink(int node) {
    return links[node];
  }

  /**
   * The nodes in an order that depends on the structure alone. Where refinement leaves nodes alike,
   * one is singled out and refinement goes on. In a tree such nodes are interchangeable; elsewhere
   * they may not be, so each is tried and the least outcome is taken.
   */
  int[] canonicalOrder() {
    int size = colours.length;
    if (size == 1) {
      return new int[] {0};
    }
    BlankPartition partition = new BlankPartition(this, colours);
    long budget = linkCount == 2 * (size - 1) ? 0 : TRIAL_BUDGET;
    for (int cell = 0; cell < size; cell++) {
      while (partition.cellSize(cell) > 1) {
        long cost = (long) partition.cellSize(cell) * (size + linkCount);
        int chosen = partition.node(cell);
        if (cost <= budget) {
          budget -= cost;
          chosen = bestCandidate(partition, cell);
        }
        partition.singleOut(chosen);
      }
    }
    return partition.order();
  }

  private static int bestCandidate(BlankPartition partition, int cell) {
    int best = partition.node(cell);
    long least = Long.MAX_VALUE;
    for (int place = cell; place < cell + partition.cellSize(cell); place++) {
      BlankPartition trial = new BlankPartition(partition);
      trial.singleOut(partition.node(place));
      if (trial.trace() < least) {
        least = trial.trace();
        best = partition.node(place);
      }
    }
    return best;
  }
}
