package org.ontoevolve.internal.validation;

import it.unimi.dsi.fastutil.ints.IntList;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.inference.DedInstance;

/** Violations that have one cause. */
public sealed interface ViolationGroup {
  Ded constraint();

  /** The written facts behind the violations, ascending. */
  IntList causes();

  /**
   * Terms that are all under one another.
   *
   * @param causes the written links between them
   * @param equivalence whether the file also declares two of them equivalent
   */
  record Cycle(
      Ded constraint, FactRelation hierarchy, IntList members, IntList causes, boolean equivalence)
      implements ViolationGroup {}

  /** Any other violation, with one of its instances. */
  record Breach(DedInstance example, IntList causes) implements ViolationGroup {
    @Override
    public Ded constraint() {
      return example.ded();
    }
  }
}
