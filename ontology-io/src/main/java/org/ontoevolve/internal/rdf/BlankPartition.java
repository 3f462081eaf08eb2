package org.ontoevolve.internal.rdf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * An ordered partition of a {@link BlankGraph}, refined until the nodes of a cell have like links
 * into every cell. A cell is a range of places and is named by its first place. As in Hopcroft's
 * algorithm the largest part of a split is not looked at again, so a long list costs n log n.
 */
final class BlankPartition {
  private final BlankGraph graph;
  private final int[] order;
  private final int[] places;
  private final int[] cells;
  private final int[] cellSizes;
  private final long[] signatures;
  private final boolean[] touched;
  private final boolean[] waiting;
  private final Deque<Integer> splitters = new ArrayDeque<>();
  private long trace;

  BlankPartition(BlankGraph graph, long[] colours) {
    this.graph = graph;
    int size = colours.length;
    order = IntStream.range(0, size).toArray();
    places = order.clone();
    cells = new int[size];
    cellSizes = new int[size];
    signatures = colours.clone();
    touched = new boolean[size];
    waiting = new boolean[size];
    cellSizes[0] = size;
    await(0);
    splitBySignature(new IntArrayList(order));
    refine();
  }

  /** A copy to try something out on. */
  BlankPartition(BlankPartition other) {
    graph = other.graph;
    order = other.order.clone();
    places = other.places.clone();
    cells = other.cells.clone();
    cellSizes = other.cellSizes.clone();
    signatures = new long[order.length];
    touched = new boolean[order.length];
    waiting = new boolean[order.length];
  }

  int[] order() {
    return order;
  }

  int node(int place) {
    return order[place];
  }

  int cellSize(int cell) {
    return cellSizes[cell];
  }

  /** A hash of the splits made since this partition was built or copied. */
  long trace() {
    return trace;
  }

  /** Gives the node a cell of its own, and refines. */
  void singleOut(int node) {
    split(new int[] {node}, 0, 1);
    refine();
  }

  private void refine() {
    IntArrayList neighbours = new IntArrayList();
    while (!splitters.isEmpty()) {
      int cell = splitters.remove();
      waiting[cell] = false;
      neighbours.clear();
      for (int place = cell; place < cell + cellSizes[cell]; place++) {
        for (var link = graph.firstLink(order[place]); link != null; link = link.next()) {
          if (!touched[link.target()]) {
            touched[link.target()] = true;
            neighbours.add(link.target());
          }
          signatures[link.target()] += link.colour();
        }
      }
      splitBySignature(neighbours);
    }
  }

  private void splitBySignature(IntArrayList list) {
    int[] nodes = list.toIntArray();
    IntArrays.mergeSort(
        nodes,
        (a, b) ->
            cells[a] != cells[b]
                ? cells[a] - cells[b]
                : Long.compare(signatures[a], signatures[b]));
    int from = 0;
    while (from < nodes.length) {
      int to = from + 1;
      while (to < nodes.length && cells[nodes[to]] == cells[nodes[from]]) {
        to++;
      }
      split(nodes, from, to);
      from = to;
    }
    for (int node : nodes) {
      signatures[node] = 0;
      touched[node] = false;
    }
  }

  /** Moves some nodes of one cell to its end, where each run of equal signatures becomes a cell. */
  private void split(int[] nodes, int from, int to) {
    int cell = cells[nodes[from]];
    int end = cell + cellSizes[cell];
    int place = end - (to - from);
    cellSizes[cell] = place - cell;
    int part = place;
    for (int index = from; index < to; index++) {
      int node = nodes[index];
      if (index == from || signatures[node] != signatures[nodes[index - 1]]) {
        part = place;
        cellSizes[part] = 0;
        trace = StableHashes.combine(trace + part, signatures[node]);
      }
      move(node, place++);
      cells[node] = part;
      cellSizes[part]++;
    }
    awaitParts(cell, end);
  }

  private void move(int node, int place) {
    int displaced = order[place];
    order[places[node]] = displaced;
    places[displaced] = places[node];
    order[place] = node;
    places[node] = place;
  }

  private void awaitParts(int cell, int end) {
    int skipped = cell;
    if (!waiting[cell]) {
      for (int part = cell; part < end; part += cellSizes[part]) {
        skipped = cellSizes[part] > cellSizes[skipped] ? part : skipped;
      }
    }
    for (int part = cell; part < end; part += cellSizes[part]) {
      if (part != skipped) {
        await(part);
      }
    }
  }

  private void await(int cell) {
    waiting[cell] = true;
    splitters.add(cell);
  }
}
