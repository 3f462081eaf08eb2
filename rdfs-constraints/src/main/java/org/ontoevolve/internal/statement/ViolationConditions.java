package org.ontoevolve.internal.statement;

import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.time.Deadline;

/**
 * What a checker adds whose violations are no plain clauses over statements, since they count,
 * negate and nest.
 */
public interface ViolationConditions {
  /**
   * Makes conditions over the triples that are possible now, and offers each edit that could help.
   * The conditions share their parts, and are out of date once an edit adds a triple that they
   * read.
   */
  interface Grounder {
    /** True of exactly the results that do not have a violation. */
    Formula<TripleState> absent(Justification found);

    /** True of the results in which an old violation is gone or no worse than before. */
    Formula<TripleState> noWorse(Justification found);
  }

  /**
   * The violations that one graph has and an earlier one had not, or had to a lesser degree.
   *
   * @param had those of the earlier graph
   */
  Set<StatementViolation> brought(
      StatementGraph before, Set<StatementViolation> had, StatementGraph graph, Deadline deadline);

  /** The violations that a graph would have if each target of the start were one still. */
  List<Justification> escaped(StatementGraph start, StatementGraph graph, Deadline deadline);

  /** Starts on one search. What the grounders of a search invent has the same names each time. */
  Grounders search(EditOffers offers);

  /** Gives a fresh grounder whenever the conditions are out of date. */
  interface Grounders {
    Grounder next(Deadline deadline);
  }
}
