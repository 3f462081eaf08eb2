package org.ontoevolve.internal.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Kernels that hang together by shared facts. Its facts are numbered from 0, so that parts of the
 * same shape and weights are equal, and need solving only once.
 */
record KernelCluster(List<IntList> kernels, IntList trust, BitSet favoured) {
  /** Some parts as one, their facts numbered one part after the other. */
  static KernelCluster together(List<KernelCluster> parts) {
    KernelCluster all = new KernelCluster(new ArrayList<>(), new IntArrayList(), new BitSet());
    for (KernelCluster part : parts) {
      int offset = all.trust.size();
      for (IntList kernel : part.kernels) {
        all.kernels.add(IntList.of(kernel.intStream().map(fact -> offset + fact).toArray()));
      }
      all.trust.addAll(part.trust);
      part.favoured.stream().forEach(fact -> all.favoured.set(offset + fact));
    }
    return all;
  }

  /** The input of {@code incision.lp}. */
  String asFacts() {
    StringBuilder text = new StringBuilder();
    for (int kernel = 0; kernel < kernels.size(); kernel++) {
      for (int fact : kernels.get(kernel)) {
        text.append("member(").append(kernel).append(',').append(fact).append(").\n");
      }
    }
    for (int fact = 0; fact < trust.size(); fact++) {
      text.append("trust(").append(fact).append(',').append(trust.getInt(fact)).append(").\n");
    }
    int[] groups = rivalGroups();
    for (int fact = 0; fact < groups.length; fact++) {
      text.append("rival(").append(groups[fact]).append(',').append(fact).append(").\n");
    }
    favoured.stream().forEach(fact -> text.append("favoured(").append(fact).append(").\n"));
    return text.toString();
  }

  /**
   * Puts each fact in a group whose facts exclude one another. Those with few rivals choose first.
   */
  private int[] rivalGroups() {
    List<IntSet> rivals =
        Stream.<IntSet>generate(() -> new IntLinkedOpenHashSet(2)).limit(trust.size()).toList();
    for (IntList kernel : kernels) {
      if (kernel.size() == 2) {
        rivals.get(kernel.getInt(0)).add(kernel.getInt(1));
        rivals.get(kernel.getInt(1)).add(kernel.getInt(0));
      }
    }
    int[] groups = new int[trust.size()];
    Arrays.fill(groups, -1);
    Comparator<Integer> byRivals = Comparator.comparingInt(fact -> rivals.get(fact).size());
    for (int first : IntStream.range(0, groups.length).boxed().sorted(byRivals).toList()) {
      if (groups[first] < 0) {
        groups[first] = first;
        IntList others = new IntArrayList();
        for (int rival : rivals.get(first)) {
          if (groups[rival] < 0 && rivals.get(rival).containsAll(others)) {
            groups[rival] = first;
            others.add(rival);
          }
        }
      }
    }
    return groups;
  }

  /** Puts back each removed fact that no kernel needs gone, the most valued first. */
  BitSet withoutNeedless(BitSet removed) {
    List<IntList> kernelsOfFact = kernelsOfFacts();
    int[] cuts = new int[kernels.size()];
    removed.stream().forEach(fact -> kernelsOfFact.get(fact).forEach(kernel -> cuts[kernel]++));
    Comparator<Integer> byValue =
        Comparator.<Integer, Boolean>comparing(fact -> !favoured.get(fact))
            .thenComparingDouble(
                fact -> -(trust.getInt(fact) + 0.5) / kernelsOfFact.get(fact).size());
    BitSet needed = new BitSet();
    for (int fact : removed.stream().boxed().sorted(byValue).toList()) {
      if (kernelsOfFact.get(fact).intStream().anyMatch(kernel -> cuts[kernel] == 1)) {
        needed.set(fact);
      } else {
        kernelsOfFact.get(fact).forEach(kernel -> cuts[kernel]--);
      }
    }
    return needed;
  }

  private List<IntList> kernelsOfFacts() {
    List<IntList> lists = Stream.<IntList>generate(IntArrayList::new).limit(trust.size()).toList();
    for (int kernel = 0; kernel < kernels.size(); kernel++) {
      for (int fact : kernels.get(kernel)) {
        lists.get(fact).add(kernel);
      }
    }
    return lists;
  }
}
