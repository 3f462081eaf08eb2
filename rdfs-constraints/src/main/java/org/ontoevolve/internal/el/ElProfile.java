package org.ontoevolve.internal.el;

import java.util.List;
import org.ontoevolve.internal.statement.StatementChecker;

/** The checkers of the profile {@code el}. They share their indexes, so all serve one thread. */
public final class ElProfile {
  private final ElChecker reasoner = new ElChecker();
  private final List<StatementChecker> checkers =
      List.of(
          reasoner,
          new IndividualChecker(reasoner.ontology()),
          new PropertyCycleChecker(),
          new LiteralChecker());

  /** The one of the {@link #checkers} that also says what a graph implies. */
  public ElChecker reasoner() {
    return reasoner;
  }

  public List<StatementChecker> checkers() {
    return checkers;
  }
}
