package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;

/**
 * Works outward from the facts that changed. A violation with one way out at the mildest level gets
 * its deterministic side-effect. Any other is a choice, and goes to the pool for clingo.
 */
final class SideEffectPropagator {
  /** Why a run stopped. */
  enum Stop {
    /** Every violation is mended or in the pool. */
    DONE,
    /** So much hangs on the current choices that clingo should hear of it first. */
    PAUSED,
    /** There is no valid result. */
    CLASH
  }

  private final Assignment assignment;
  private final EvolutionProblem problem;
  private final CostModel costModel;
  private final SideEffectLog sideEffectLog;
  private final ChoiceClauses pool;
  private final ViolationFinder finder;
  private final ViolationQueue agenda = new ViolationQueue();
  private final List<DedInstance> found = new ArrayList<>();
  private boolean clash;
  private long allowance;

  SideEffectPropagator(Assignment assignment, SideEffectLog sideEffectLog, ChoiceClauses pool) {
    this.assignment = assignment;
    this.problem = assignment.problem;
    this.costModel = problem.costModel();
    this.sideEffectLog = sideEffectLog;
    this.pool = pool;
    this.finder = new ViolationFinder(problem.theory(), assignment.world);
  }

  /** Applies the change, or for a repair finds what is violated. */
  void start(Deadline deadline) {
    for (RequestedFact demand : problem.demands()) {
      clash |= !assignment.fix(demand.fact(), demand.holds());
    }
    problem.findNewViolations(
        assignment.world,
        violation -> {
          deadline.check();
          return found.add(violation);
        });
    if (problem.isRepair()) {
      sideEffectLog.adoptClosure();
      new ViolationFinder(problem.theory().constraints(), assignment.world)
          .everywhere(
              violation -> {
                deadline.check();
                return found.add(violation);
              });
    }
  }

  /**
   * Goes on until nothing is left to do. It can be resumed, also after the deadline.
   *
   * @param conditionalFlips how many side-effects of the current choices to make before a pause
   */
  Stop run(long conditionalFlips, Deadline deadline) {
    allowance = conditionalFlips;
    while (!clash) {
      deadline.check();
      if (!found.isEmpty()) {
        admitFound(deadline);
      } else if (!assignment.touched.isEmpty()) {
        lookAround(assignment.touched.dequeueInt());
      } else {
        GroundClause next = allowance > 0 ? agenda.poll() : null;
        if (next != null) {
          handle(next, true);
          continue;
        }
        sideEffectLog.review();
        if (allowance <= 0) {
          return Stop.PAUSED;
        }
        if (assignment.touched.isEmpty() && !mendsExclusion()) {
          return Stop.DONE;
        }
      }
    }
    return Stop.CLASH;
  }

  private void lookAround(int fact) {
    DedInstance left = costModel.leftBy(fact);
    if (left == null) {
      finder.around(fact, found::add);
    } else if (left.isViolated(assignment.world)) {
      found.add(left);
    }
  }

  /** Tells whether an otherwise valid result had all the side-effects of an excluded one. */
  private boolean mendsExclusion() {
    for (IntList sideEffects : problem.excluded()) {
      if (!pool.isViolated() && sideEffects.intStream().allMatch(assignment::isFlipped)) {
        int[] added = sideEffects.intStream().filter(assignment.world::holds).toArray();
        int[][] deleted =
            sideEffects
                .intStream()
                .filter(costModel::isOriginal)
                .mapToObj(fact -> new int[] {fact})
                .toArray(int[][]::new);
        handle(new GroundClause(added, deleted, null), true);
        return true;
      }
    }
    return false;
  }

  private void admitFound(Deadline deadline) {
    int admitted = 0;
    try {
      for (; admitted < found.size() && !clash; admitted++) {
        deadline.check();
        DedInstance instance = found.get(admitted);
        if (!problem.tolerates(instance)) {
          for (GroundClause clause : GroundClause.of(instance, problem.options(instance))) {
            handle(clause, false);
          }
        }
      }
    } finally {
      found.subList(0, admitted).clear();
    }
  }

  /** Acts on a clause if its outcome is certain or its turn has come, and queues it otherwise. */
  private void handle(GroundClause given, boolean mayAct) {
    if (!given.isViolated(assignment.world)) {
      return;
    }
    GroundClause clause = assignment.simplify(given);
    int mildest = mildestClosed(clause);
    if (clause.isPlain() && clause.ways() <= 1) {
      clash |= clause.ways() == 0;
      if (clash
          || (mildest != FactTable.NONE
              && assignment.fix(mildest, !assignment.world.holds(mildest)))) {
        return;
      }
    }
    DeterministicSideEffect consequence = deterministic(clause, mildest);
    boolean conditional = consequence != null && consequence.support != IntSetInterner.EMPTY;
    int level = mildest == FactTable.NONE ? Ordering.MAX_LEVEL : costModel.level(mildest);
    int rank =
        clause.awaitingWitness != null
            ? ViolationQueue.LAST
            : ViolationQueue.rank(level, conditional);
    if (!mayAct || !agenda.isDue(rank)) {
      agenda.add(rank, clause);
    } else if (consequence != null) {
      sideEffectLog.add(consequence);
      allowance -= conditional ? 1 : 0;
    } else if (restsOnConsequences(clause)) {
      handle(sideEffectLog.resolve(clause), true);
    } else {
      pool.add(clause);
    }
  }

  /** The closed fact with the mildest level, among those whose flip alone satisfies the clause. */
  private int mildestClosed(GroundClause clause) {
    int mildest = FactTable.NONE;
    for (int way = 0; way < clause.ways(); way++) {
      int fact = clause.fact(way);
      if (fact != FactTable.NONE
          && !assignment.isOpen(fact)
          && !assignment.isFlipped(fact)
          && (mildest == FactTable.NONE || costModel.level(fact) < costModel.level(mildest))) {
        mildest = fact;
      }
    }
    return mildest;
  }

  /** The flip of a fact as a consequence, if every other way out needs a more severe level. */
  private @Nullable DeterministicSideEffect deterministic(GroundClause clause, int fact) {
    if (fact == FactTable.NONE || !clause.isPlain() || costModel.canOrphan(fact)) {
      return null;
    }
    int level = costModel.level(fact);
    int[] premises = new int[clause.ways() - 1];
    int count = 0;
    boolean skipped = false;
    for (int way = 0; way < clause.ways(); way++) {
      int other = clause.fact(way);
      if (other == fact && !skipped) {
        skipped = true;
      } else if (assignment.isOpen(other)
          && !assignment.isFlipped(other)
          && costModel.level(other) <= level) {
        return null;
      } else {
        premises[count++] = FactLiterals.of(other, assignment.world.holds(other));
      }
    }
    DeterministicSideEffect consequence = sideEffectLog.infer(fact, premises);
    return consequence.grade > level ? consequence : null;
  }

  private boolean restsOnConsequences(GroundClause clause) {
    for (int way = 0; way < clause.ways(); way++) {
      if (clause.fact(way) != FactTable.NONE && assignment.following(clause.fact(way)) != null) {
        return true;
      }
    }
    return false;
  }
}
