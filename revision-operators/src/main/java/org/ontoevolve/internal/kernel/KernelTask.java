package org.ontoevolve.internal.kernel;

import java.util.List;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.TrustWeight;

/**
 * A revision to make. Atoms and queries are DLGP text, read with the knowledge base's prefixes.
 *
 * @param unwanted what must not follow; none stands for a contradiction
 * @param queries what to ask of the result, besides the knowledge base's own queries
 * @param newFirst whether any number of old facts goes before a new one does
 * @param maxKernels the most kernels there may be
 */
public record KernelTask(
    DlgpDocument kb,
    List<String> newFacts,
    List<String> unwanted,
    List<String> queries,
    List<TrustWeight> trust,
    boolean newFirst,
    int maxKernels) {
  public static final int DEFAULT_MAX_KERNELS = 1_000_000;

  /** A revision that removes the fewest facts. */
  public static KernelTask of(DlgpDocument kb, List<String> newFacts, List<String> unwanted) {
    return new KernelTask(kb, newFacts, unwanted, List.of(), List.of(), false, DEFAULT_MAX_KERNELS);
  }
}
