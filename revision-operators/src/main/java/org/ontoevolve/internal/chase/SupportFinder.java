package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds all minimal sets of facts behind the goals of a chase. It walks back from the goals to
 * collect the derivations that matter, and then carries sets of facts forward along them.
 *
 * <p>Sets are settled by growing size, so each is minimal when it is accepted, and one that holds a
 * kernel goes no further. Folding counts as one more fact: if a kernel needs it, the chase was too
 * shallow to tell.
 */
final class SupportFinder {
  private static final int FOLDED = Integer.MAX_VALUE;
  private static final int CELLS_PER_SET = 24;
  private static final int CELLS_PER_NODE = 40;

  /** An atom or a goal. */
  private static final class Node {
    final int atom;
    final int goal;
    final Antichain sets = new Antichain();
    final List<int[]> combinable = new ArrayList<>(1);
    final List<Derivation> uses = new ArrayList<>(1);

    Node(int atom, int goal) {
      this.atom = atom;
      this.goal = goal;
    }
  }

  private record Derivation(Node head, List<Node> premises) {}

  private static final class Offer {
    final Node node;
    final int[] set;

    Offer(Node node, int[] set) {
      this.node = node;
      this.set = set;
    }
  }

  private final SkolemChase chase;
  private final StepBudget effort;
  private final MemoryBudget room = new MemoryBudget();
  private final Int2ObjectMap<Node> nodes = new Int2ObjectOpenHashMap<>();
  private final Deque<Node> unexplored = new ArrayDeque<>();
  private final Node folding = new Node(ChaseInstance.NONE, ChaseInstance.NONE);
  private final NavigableMap<Integer, Deque<Offer>> offersBySize = new TreeMap<>();
  private final Antichain kernels = new Antichain();
  private final List<MinimalSupport> found = new ArrayList<>();

  private SupportFinder(SkolemChase chase, StepBudget effort) {
    this.chase = chase;
    this.effort = effort;
  }

  /** The kernels, up to one more than a limit, or nothing if a deeper chase is needed. */
  static Optional<List<MinimalSupport>> of(SkolemChase chase, int limit, StepBudget effort) {
    chase.fold();
    SupportFinder supports = new SupportFinder(chase, effort);
    supports.explore();
    return supports.settle(limit) ? Optional.of(supports.found) : Optional.empty();
  }

  private void explore() {
    offer(folding, new int[] {FOLDED});
    for (int goal = 0; goal < chase.goalCount(); goal++) {
      Node node = new Node(ChaseInstance.NONE, goal);
      chase.matches(goal, (atoms, folded) -> link(node, atoms, folded));
    }
    while (!unexplored.isEmpty()) {
      Node node = unexplored.poll();
      if (chase.isAxiom(node.atom)) {
        offer(node, new int[0]);
        continue;
      }
      if (chase.fact(node.atom) != ChaseInstance.NONE) {
        offer(node, new int[] {chase.fact(node.atom)});
      }
      chase.derivations(node.atom, (atoms, folded) -> link(node, atoms, folded));
    }
  }

  private void link(Node head, int[] atoms, boolean folded) {
    List<Node> premises = new ArrayList<>();
    for (int atom : atoms) {
      if (atom == head.atom) {
        return;
      }
      Node premise = node(atom);
      if (!premises.contains(premise)) {
        premises.add(premise);
      }
    }
    if (folded) {
      premises.add(folding);
    }
    room.take(12 + 2 * premises.size());
    Derivation derivation = new Derivation(head, List.copyOf(premises));
    premises.forEach(premise -> premise.uses.add(derivation));
  }

  private Node node(int atom) {
    Node node = nodes.get(atom);
    if (node == null) {
      room.take(CELLS_PER_NODE);
      node = new Node(atom, ChaseInstance.NONE);
      nodes.put(atom, node);
      unexplored.add(node);
    }
    return node;
  }

  private void offer(Node node, int[] set) {
    room.take(CELLS_PER_SET + set.length);
    offersBySize
        .computeIfAbsent(set.length, unused -> new ArrayDeque<>())
        .add(new Offer(node, set));
  }

  /** Tells whether the kernels can be trusted. */
  private boolean settle(int limit) {
    while (!offersBySize.isEmpty()) {
      int size = offersBySize.firstKey();
      Deque<Offer> offers = Objects.requireNonNull(offersBySize.get(size));
      List<Offer> accepted = new ArrayList<>();
      while (!offers.isEmpty() && found.size() <= limit) {
        Offer offer = offers.poll();
        effort.spend(1 + size);
        if (covers(kernels, offer.set) || covers(offer.node.sets, offer.set)) {
          room.free(CELLS_PER_SET + size);
        } else if (offer.node.goal == ChaseInstance.NONE) {
          accepted.add(offer);
          passOn(offer.node, offer.set);
        } else if (size > 0 && offer.set[size - 1] == FOLDED) {
          return false;
        } else {
          kernels.add(offer.set);
          found.add(new MinimalSupport(IntList.of(offer.set), offer.node.goal));
        }
      }
      if (found.size() > limit) {
        break;
      }
      offersBySize.remove(size);
      accepted.forEach(this::combine);
    }
    return true;
  }

  /** Accepts a set for an atom, and offers it to all that follows with no further fact. */
  private void passOn(Node node, int[] set) {
    node.sets.add(set);
    for (Derivation use : node.uses) {
      effort.spend(1);
      if (use.premises().stream().allMatch(each -> each.equals(node) || covers(each.sets, set))) {
        offer(use.head(), set);
      }
    }
  }

  /**
   * Offers a set's unions with those of the other premises, once the kernels of its size are in.
   */
  private void combine(Offer offer) {
    if (covers(kernels, offer.set)) {
      return;
    }
    offer.node.combinable.add(offer.set);
    for (Derivation use : offer.node.uses) {
      effort.spend(1);
      if (use.premises().stream().noneMatch(premise -> premise.combinable.isEmpty())) {
        unite(use, offer, 0, offer.set);
      }
    }
  }

  private void unite(Derivation use, Offer from, int next, int[] set) {
    effort.spend(1 + set.length);
    if (next == use.premises().size()) {
      if (set.length > from.set.length) {
        offer(use.head(), set);
      }
    } else if (use.premises().get(next).equals(from.node)) {
      unite(use, from, next + 1, set);
    } else {
      for (int[] other : use.premises().get(next).combinable) {
        unite(use, from, next + 1, Antichain.union(set, other));
      }
    }
  }

  private boolean covers(Antichain sets, int[] set) {
    return sets.covers(set, room, effort);
  }
}
