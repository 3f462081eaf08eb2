package org.ontoevolve.internal.evolution;

import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.transition.TransitionBreach;
import org.ontoevolve.internal.validation.ViolationGroup;

/** Why a new version of a knowledge base is not admitted. */
public sealed interface Objection {
  /** Facts that come or go although a transition forbids it. */
  record Forbidden(List<TransitionBreach> breaches) implements Objection {}

  /**
   * Violations that were not there before.
   *
   * @param kb the new version, which the findings refer to
   */
  record NewViolations(Kb kb, List<ViolationGroup> findings) implements Objection {
    /** The names of the violated constraints. */
    public List<String> constraints() {
      return findings.stream().map(finding -> finding.constraint().name()).distinct().toList();
    }
  }

  /** Violations that were not there before, under a statement profile. */
  record NewStatementViolations(Set<StatementViolation> violations) implements Objection {}

  /** A side-effect above a level. No result has milder side-effects than the best. */
  record Severe(int maxLevel) implements Objection {}

  /** A placeholder in place of a value that nobody gave. */
  record Placeholder() implements Objection {}

  /** Another result of the same cost. */
  record Tie() implements Objection {}

  /** A unique result is required, and the search was of a kind that cannot prove one. */
  record Unproven() implements Objection {}
}
