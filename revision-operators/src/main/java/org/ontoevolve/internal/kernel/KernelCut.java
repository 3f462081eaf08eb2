package org.ontoevolve.internal.kernel;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What came of a task. Facts are DLGP atoms without spaces, in alphabetical order.
 *
 * @param facts how many there were, with the new ones
 * @param kernels the smallest first
 * @param added the new facts that the knowledge base lacked, and that stay
 * @param rejected the new facts among those removed
 * @param answers to the queries, over the result
 * @param dlgp makes the text of the result, if there is one
 */
public record KernelCut(
    Ending ending,
    int facts,
    List<Kernel> kernels,
    List<String> removed,
    List<String> added,
    List<String> rejected,
    List<Answers> answers,
    List<String> warnings,
    @Nullable Supplier<String> dlgp) {
  /** How a revision ended. */
  public enum Ending {
    OPTIMAL,
    /** The time limit came before the incision was proven best. */
    FEASIBLE,
    /** The rules alone entail something unwanted, so the only kernel is empty. */
    INFEASIBLE,
    TIMEOUT
  }

  /** A kernel, and one constraint that it violates or one unwanted atom that it entails. */
  public record Kernel(List<String> facts, String cause) {}

  /** A query's certain answers. One that asks for no term has the empty tuple if it holds. */
  public record Answers(String query, boolean yesOrNo, List<List<String>> tuples) {}

  static KernelCut without(Ending ending, int facts, List<Kernel> kernels, List<String> warnings) {
    return new KernelCut(
        ending, facts, kernels, List.of(), List.of(), List.of(), List.of(), warnings, null);
  }
}
