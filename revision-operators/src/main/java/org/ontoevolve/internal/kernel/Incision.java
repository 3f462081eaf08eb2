package org.ontoevolve.internal.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ontoevolve.internal.clingo.ClingoControl;
import org.ontoevolve.internal.clingo.SolveResult;
import org.ontoevolve.internal.clingo.SolveStatus;
import org.ontoevolve.internal.strategy.MinimizeHierarchy;
import org.ontoevolve.internal.text.BundledResources;
import org.ontoevolve.internal.time.Deadline;

/**
 * The facts to remove, chosen by clingo for each independent part.
 *
 * @param proven false if time ran out; the incision then still has no fact to spare
 */
record Incision(BitSet removed, boolean proven) {
  private static final String ENCODING = BundledResources.text(Incision.class, "incision.lp");
  private static final int PRIORITIES = 3;
  private static final int KERNELS_PER_BATCH = 64;

  /** The best incision for kernels that are not empty. Facts are numbered as the weights are. */
  static Incision of(List<IntList> kernels, int[] trust, BitSet favoured, Deadline deadline) {
    Map<KernelCluster, List<IntList>> occurrences = new LinkedHashMap<>();
    for (List<IntList> group : groups(kernels, trust.length)) {
      int[] facts = group.stream().flatMapToInt(IntList::intStream).sorted().distinct().toArray();
      occurrences
          .computeIfAbsent(part(group, facts, trust, favoured), unused -> new ArrayList<>())
          .add(IntList.of(facts));
    }
    BitSet removed = new BitSet();
    boolean proven = true;
    for (List<KernelCluster> batch : batches(occurrences.keySet())) {
      Incision chosen = solve(KernelCluster.together(batch), deadline);
      proven &= chosen.proven();
      int offset = 0;
      for (KernelCluster part : batch) {
        BitSet own = chosen.removed().get(offset, offset + part.trust().size());
        offset += part.trust().size();
        for (IntList facts : occurrences.getOrDefault(part, List.of())) {
          own.stream().forEach(local -> removed.set(facts.getInt(local)));
        }
      }
    }
    return new Incision(removed, proven);
  }

  /** Tiny parts share a call, since preparing the encoding takes longer than solving them. */
  private static List<List<KernelCluster>> batches(Collection<KernelCluster> parts) {
    List<List<KernelCluster>> batches = new ArrayList<>();
    int kernels = 0;
    for (KernelCluster part : parts) {
      if (batches.isEmpty() || kernels + part.kernels().size() > KERNELS_PER_BATCH) {
        batches.add(new ArrayList<>());
        kernels = 0;
      }
      batches.get(batches.size() - 1).add(part);
      kernels += part.kernels().size();
    }
    return batches;
  }

  /** The kernels by connected part. Small parts come first, lest a hard one take their time. */
  private static List<List<IntList>> groups(List<IntList> kernels, int facts) {
    int[] parents = IntStream.range(0, facts).toArray();
    for (IntList kernel : kernels) {
      int root = root(parents, kernel.getInt(0));
      kernel.forEach(fact -> parents[root(parents, fact)] = root);
    }
    Map<Integer, List<IntList>> groups = new LinkedHashMap<>();
    for (IntList kernel : kernels) {
      groups
          .computeIfAbsent(root(parents, kernel.getInt(0)), unused -> new ArrayList<>())
          .add(kernel);
    }
    return groups.values().stream().sorted(Comparator.comparingInt(List::size)).toList();
  }

  private static int root(int[] parents, int fact) {
    int root = fact;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private static KernelCluster part(
      List<IntList> group, int[] facts, int[] trust, BitSet favoured) {
    List<IntList> kernels = new ArrayList<>();
    for (IntList kernel : group) {
      kernels.add(IntList.of(kernel.intStream().map(f -> Arrays.binarySearch(facts, f)).toArray()));
    }
    IntList weights = new IntArrayList();
    BitSet own = new BitSet();
    for (int local = 0; local < facts.length; local++) {
      weights.add(trust[facts[local]]);
      own.set(local, favoured.get(facts[local]));
    }
    return new KernelCluster(kernels, weights, own);
  }

  private static Incision solve(KernelCluster part, Deadline deadline) {
    BitSet removed = new BitSet();
    removed.set(0, part.trust().size());
    if (part.trust().size() == 1) {
      return new Incision(removed, true);
    }
    if (!deadline.expired()) {
      try (ClingoControl control = new ClingoControl(MinimizeHierarchy.options(PRIORITIES))) {
        control.add("base", List.of(), ENCODING + part.asFacts());
        control.ground("base");
        SolveResult answer = control.solve(deadline);
        if (answer.outcome() == SolveStatus.OPTIMAL) {
          removed.clear();
          answer.atoms().forEach(atom -> removed.set(atom.argument(0)));
          return new Incision(removed, true);
        }
      }
    }
    return new Incision(part.withoutNeedless(removed), false);
  }
}
