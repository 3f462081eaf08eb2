package org.ontoevolve.internal.opinion;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dllite.TBoxAxiom;

/**
 * A degree that the semantics forces on a statement, and why.
 *
 * @param source the opinion that it comes from, or null if the axioms alone give it
 */
record ForcedDegree(
    BigDecimal degree, @Nullable StatedOpinion source, Supplier<List<TBoxAxiom>> axioms) {
  static final ForcedDegree NONE = new ForcedDegree(BigDecimal.ZERO, null, List::of);

  boolean isBelow(BigDecimal other) {
    return degree.compareTo(other) < 0;
  }
}
