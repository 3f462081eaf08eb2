package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.time.Deadline;

/** Finds what stands in the way of an infeasible request, by searching again without it. */
final class RefusalFinder {
  private RefusalFinder() {}

  /** Lifting a protection is the milder step, so it is tried before opening a lock. */
  static StatementResult.Infeasible explain(
      StatementProblem problem, CheckerPanel panel, ClauseLoop failed, Deadline deadline) {
    EditPolicy policy = problem.policy();
    EditPolicy unprotected = policy.protecting(triple -> Optional.empty());
    Set<EditLock> everyLock = EnumSet.allOf(EditLock.class);
    List<EditPolicy> milder = new ArrayList<>();
    if (failed.catalog().metProtection()) {
      milder.add(unprotected);
    }
    if (failed.catalog().metLock()) {
      milder.add(policy.allowing(everyLock));
    }
    if (!milder.isEmpty()) {
      milder.add(unprotected.allowing(everyLock));
    }
    try {
      for (EditPolicy attempt : milder) {
        ClauseLoop loop = new ClauseLoop(problem.request(), attempt, panel);
        Optional<ClauseLoop.ValidChoice> found = loop.optimum(deadline);
        if (found.isPresent()) {
          List<CandidateEdit> edits = new ArrayList<>(loop.catalog().forced().keySet());
          edits.addAll(loop.store().editsOf(found.get().edits()));
          return obstacles(problem, failed.conflict(), edits);
        }
      }
    } catch (Deadline.Expired expired) {
      // The request is infeasible all the same.
    }
    return obstacles(problem, failed.conflict(), List.of());
  }

  private static StatementResult.Infeasible obstacles(
      StatementProblem problem, List<Justification> reasons, List<CandidateEdit> needed) {
    EditRules rules = new EditRules(problem.request(), problem.policy());
    Set<EditLock> locks = EnumSet.noneOf(EditLock.class);
    needed.stream()
        .map(CandidateEdit::kind)
        .filter(rules::isLocked)
        .forEach(kind -> kind.lock().ifPresent(locks::add));
    List<String> protections =
        needed.stream()
            .flatMap(CandidateEdit::statements)
            .flatMap(rules::protections)
            .distinct()
            .sorted()
            .toList();
    return new StatementResult.Infeasible(reasons, locks, protections);
  }
}
