package org.ontoevolve.internal.ded;

import java.util.List;

/**
 * One disjunct of a head.
 *
 * @param existentials the slots that this option quantifies
 * @param fresh whether a missing witness is a new placeholder, as in {@code exists new}
 * @param datatype that of its placeholders, or the empty string to let the guards decide
 */
public record HeadOption(
    Conjunction conjunction, List<Integer> existentials, boolean fresh, String datatype) {
  public HeadOption(Conjunction conjunction, List<Integer> existentials, boolean fresh) {
    this(conjunction, existentials, fresh, "");
  }

  public HeadOption {
    existentials = List.copyOf(existentials);
  }

  public List<DedAtom> atoms() {
    return conjunction.atoms();
  }

  public boolean isExistential() {
    return !existentials.isEmpty();
  }
}
