package org.ontoevolve.internal.opinion;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** The bounds that an answer must keep to be listed. Each is inclusive. */
public record AnswerThresholds(
    BigDecimal minBelief, BigDecimal maxDisbelief, BigDecimal maxUncertainty) {
  public static final AnswerThresholds NONE =
      new AnswerThresholds(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ONE);

  /** Reads the bounds that are given. */
  public static AnswerThresholds of(
      @Nullable String minBelief, @Nullable String maxDisbelief, @Nullable String maxUncertainty) {
    try {
      return new AnswerThresholds(
          OpinionDegree.number(Objects.requireNonNullElse(minBelief, "0"), "the least belief"),
          OpinionDegree.number(
              Objects.requireNonNullElse(maxDisbelief, "1"), "the greatest disbelief"),
          OpinionDegree.number(
              Objects.requireNonNullElse(maxUncertainty, "1"), "the greatest uncertainty"));
    } catch (OpinionFault fault) {
      throw new InputException(fault.reason());
    }
  }

  boolean admit(Opinion opinion) {
    return opinion.belief().compareTo(minBelief) >= 0
        && opinion.disbelief().compareTo(maxDisbelief) <= 0
        && opinion.uncertainty().compareTo(maxUncertainty) <= 0;
  }
}
