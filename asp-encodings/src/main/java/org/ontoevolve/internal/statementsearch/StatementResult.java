package org.ontoevolve.internal.statementsearch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;

/** How a search under a statement profile ends. */
public sealed interface StatementResult {
  /**
   * A result in which the checkers found no new violation.
   *
   * @param graph the result, with the request, the side-effects and the orphans' new edges
   * @param sideEffects the forced ones, and then the chosen ones from the most severe down
   * @param affected the terms at or below the subjects of deleted edges, each counted once
   * @param ties the side-effects of each other result of the same cost, which were checked too
   * @param allTies whether it is proven that there are no more of them
   * @param oldViolations those of the graph before
   * @param leftViolations those of the result; a repair that has some is partial
   * @param leftReasons in a repair, justifications of the violations that are left
   * @param cutShort whether the time ran out before the search for the best result ended
   * @param exhaustive whether the search knew every edit that might help. It does not for a SPARQL
   *     constraint, or where it tried only some values to invent.
   */
  record Solved(
      StatementGraph graph,
      List<StatementSideEffect> sideEffects,
      int affected,
      OrphanOutcome orphans,
      List<List<StatementSideEffect>> ties,
      boolean allTies,
      Set<StatementViolation> oldViolations,
      Set<StatementViolation> leftViolations,
      List<Justification> leftReasons,
      boolean cutShort,
      boolean exhaustive)
      implements StatementResult {
    /** Whether no result is better. */
    public boolean proven() {
      return exhaustive && !cutShort;
    }

    /** The level of the most severe side-effect or attachment, or 0. */
    public int level() {
      int attached = orphans.attachments().isEmpty() ? 0 : orphans.level();
      return sideEffects.stream().mapToInt(StatementSideEffect::level).reduce(attached, Math::max);
    }
  }

  /**
   * No permitted side-effects make the request valid. If there are locks or protections, a search
   * without them all has found a result; if there are none, it has found none.
   *
   * @param reasons a justification with no editable statement, or several that cannot all be met
   * @param locks the locks to open
   * @param protections the texts of the protections to lift
   * @param unblocked what that search found
   * @param cutShort whether its time ran out, so that a lock or protection may be the obstacle
   * @param exhaustive whether the refusal is proven, since the search knew every edit that might
   *     help
   */
  record Infeasible(
      List<Justification> reasons,
      Set<EditLock> locks,
      List<String> protections,
      Optional<Unblocked> unblocked,
      boolean cutShort,
      boolean exhaustive)
      implements StatementResult {}

  /**
   * The result that an infeasible request would have without its obstacles.
   *
   * @param allowed every lock that is open for it, with those that were open already
   */
  record Unblocked(Set<EditLock> allowed, Solved result) {}

  /** The graph was inconsistent, and the request does not end that. */
  record InconsistentBefore(Justification reason) implements StatementResult {}

  /** The deadline came before any valid result. */
  record OutOfTime() implements StatementResult {}
}
