package org.ontoevolve.internal.benchmark.protocol;

import java.util.Locale;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.paper.DirectStrategy;
import org.ontoevolve.internal.paper.LevelsStrategy;
import org.ontoevolve.internal.strategy.SearchStrategy;

/** The strategies that are measured. */
public enum MeasuredStrategy {
  FOCUSED,
  LEVELS,
  DIRECT;

  SearchStrategy strategy() {
    return switch (this) {
      case FOCUSED -> FocusedStrategy::solve;
      case LEVELS -> LevelsStrategy::solve;
      case DIRECT -> DirectStrategy::solve;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
