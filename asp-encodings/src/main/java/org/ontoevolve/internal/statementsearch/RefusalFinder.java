package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.time.Deadline;

/** Finds what stands in the way of an infeasible request, by searching again without it. */
final class RefusalFinder {
  /** A search that has found a result under a policy. */
  private record Success(EditPolicy policy, ClauseLoop loop, ClauseLoop.ValidChoice choice) {
    List<CandidateEdit> edits() {
      List<CandidateEdit> edits = new ArrayList<>(loop.catalog().forced().keySet());
      edits.addAll(loop.store().editsOf(choice.edits()));
      return edits;
    }
  }

  private final StatementProblem problem;
  private final CheckerPanel panel;
  private final Deadline deadline;

  private RefusalFinder(StatementProblem problem, CheckerPanel panel, Deadline deadline) {
    this.problem = problem;
    this.panel = panel;
    this.deadline = deadline;
  }

  static StatementResult.Infeasible explain(
      StatementProblem problem, CheckerPanel panel, ClauseLoop failed, Deadline deadline) {
    RefusalFinder finder = new RefusalFinder(problem, panel, deadline);
    boolean cutShort = false;
    try {
      for (EditPolicy policy : finder.milderPolicies(failed.catalog())) {
        Optional<Success> found = finder.search(policy);
        if (found.isPresent()) {
          return finder.obstacles(failed, finder.withFewestLocks(found.get()));
        }
      }
    } catch (Deadline.Expired expired) {
      cutShort = true;
    }
    return new StatementResult.Infeasible(
        failed.conflict(), Set.of(), List.of(), Optional.empty(), cutShort, failed.isExhaustive());
  }

  /** Lifting a protection is the milder step, so it is tried before opening a lock. */
  private List<EditPolicy> milderPolicies(EditCatalog failed) {
    EditPolicy unprotected = problem.policy().protecting(triple -> List.of());
    Set<EditLock> everyLock = EnumSet.allOf(EditLock.class);
    List<EditPolicy> milder = new ArrayList<>();
    if (failed.metProtection()) {
      milder.add(unprotected);
    }
    if (failed.metLock()) {
      milder.add(problem.policy().allowing(everyLock));
    }
    if (!milder.isEmpty()) {
      milder.add(unprotected.allowing(everyLock));
    }
    return milder;
  }

  private Optional<Success> search(EditPolicy policy) {
    ClauseLoop loop = new ClauseLoop(problem.request(), policy, panel);
    return loop.optimum(deadline).map(choice -> new Success(policy, loop, choice));
  }

  /**
   * The locks of a result's edits may not suffice, since a search can reach an edit by way of
   * another. So a lock is shut only if a search succeeds without it: first all that the result does
   * not use, and then one at a time from the most severe down.
   */
  private Success withFewestLocks(Success found) {
    Success best = found;
    Set<EditLock> used = new HashSet<>(problem.policy().allowed());
    found.edits().forEach(edit -> edit.kind().lock().ifPresent(used::add));
    try {
      if (!used.equals(found.policy().allowed())) {
        best = search(found.policy().allowing(used)).orElse(found);
      }
      for (EditLock lock : opened(best).stream().sorted(Comparator.reverseOrder()).toList()) {
        Set<EditLock> fewer = new HashSet<>(best.policy().allowed());
        fewer.remove(lock);
        if (!fewer.equals(problem.policy().allowed())) {
          best = search(best.policy().allowing(fewer)).orElse(best);
        }
      }
    } catch (Deadline.Expired expired) {
      // The locks so far suffice, although fewer might.
    }
    return best;
  }

  private Set<EditLock> opened(Success success) {
    Set<EditLock> locks = EnumSet.noneOf(EditLock.class);
    locks.addAll(success.policy().allowed());
    locks.removeAll(problem.policy().allowed());
    return locks;
  }

  private StatementResult.Infeasible obstacles(ClauseLoop failed, Success success) {
    EditRules rules = new EditRules(problem.request(), problem.policy());
    List<String> protections =
        success.edits().stream()
            .flatMap(CandidateEdit::statements)
            .flatMap(rules::protections)
            .distinct()
            .sorted()
            .toList();
    StatementResult.Solved result =
        new SolutionBuilder(problem, panel, success.loop())
            .build(
                TiedChoices.of(success.loop(), success.choice(), deadline.share(0.5)),
                true,
                deadline);
    return new StatementResult.Infeasible(
        failed.conflict(),
        opened(success),
        protections,
        Optional.of(new StatementResult.Unblocked(success.policy().allowed(), result)),
        false,
        failed.isExhaustive());
  }
}
