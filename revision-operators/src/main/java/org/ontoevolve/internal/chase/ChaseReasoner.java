package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.time.Deadline;

/**
 * Answers questions about facts under dependencies, by the first method that gives an exact result:
 *
 * <ol>
 *   <li>a short try at {@link QueryRewriting}, unless equalities merge nulls;
 *   <li>the {@link SkolemChase}, whole if the rules are weakly acyclic, and otherwise ever deeper;
 *   <li>for linear rules, rewriting to its end.
 * </ol>
 *
 * <p>If none does, it throws {@link OutOfBounds}. A clash derives nothing else.
 */
public final class ChaseReasoner {
  private static final int MAX_DEPTH = 64;
  private static final int SAMPLE = 20;
  private static final long REWRITING_STEPS = 5_000_000;
  private static final long CHASE_STEPS = 30_000_000;
  private static final long CHASE_STEPS_PER_FACT = 1000;

  /** Reads the result off a chase, unless folded nulls leave it in doubt. */
  private interface Reading<T> {
    Optional<T> of(SkolemChase chase, StepBudget effort);

    /** Whether doubt about some of the facts is doubt about them all, as it is for kernels. */
    default boolean doubtsPersist() {
      return false;
    }
  }

  private final ChaseSignature vocabulary;
  private final List<ExistentialRule> rules;
  private final List<ConjunctiveQuery> equalities;
  private final Deadline deadline;

  /** Each equality-generating dependency is given as its {@link ConjunctiveQuery#clash}. */
  public ChaseReasoner(
      ChaseSignature vocabulary,
      List<ExistentialRule> rules,
      List<ConjunctiveQuery> equalities,
      Deadline deadline) {
    this.vocabulary = vocabulary;
    this.rules = rules.stream().flatMap(rule -> rule.pieces().stream()).toList();
    this.equalities = equalities;
    this.deadline = deadline;
  }

  /** The minimal sets of facts from which some goal follows, up to one more than a limit. */
  public List<MinimalSupport> supports(
      List<ChaseAtom> facts, List<ConjunctiveQuery> goals, int limit) {
    return decide(
        facts,
        goals,
        new Reading<List<MinimalSupport>>() {
          @Override
          public Optional<List<MinimalSupport>> of(SkolemChase chase, StepBudget effort) {
            return SupportFinder.of(chase, limit, effort);
          }

          @Override
          public boolean doubtsPersist() {
            return true;
          }
        });
  }

  /** The tuples of constants that answer one of the queries in every model. */
  public Set<IntList> answers(List<ChaseAtom> facts, List<ConjunctiveQuery> union) {
    return decide(
        facts,
        union,
        (chase, effort) -> {
          Set<IntList> certain = answers(chase);
          boolean exact = !chase.fold() || answers(chase).size() == certain.size();
          return exact ? Optional.of(certain) : Optional.empty();
        });
  }

  private static Set<IntList> answers(SkolemChase chase) {
    Set<IntList> answers = new HashSet<>();
    for (int goal = 0; goal < chase.goalCount(); goal++) {
      answers.addAll(chase.answers(goal));
    }
    return answers;
  }

  private <T> T decide(List<ChaseAtom> facts, List<ConjunctiveQuery> goals, Reading<T> reading) {
    deadline.check();
    RelevantRules slice = RelevantRules.of(vocabulary, facts, rules, equalities, goals);
    boolean acyclic = WeakAcyclicity.holds(slice.rules(), StepBudget.unbounded(deadline));
    boolean rewritable = slice.equalities().isEmpty();
    boolean linear = rewritable && slice.isLinear();
    Optional<List<List<ConjunctiveQuery>>> rewritten =
        linear || (rewritable && !acyclic) ? rewriteBriefly(slice, goals) : Optional.empty();
    if (rewritten.isPresent()) {
      return evaluate(slice, rewritten.get(), reading);
    }
    try {
      return chase(slice, goals, acyclic, reading);
    } catch (OutOfBounds tooLarge) {
      if (!linear) {
        throw tooLarge;
      }
      return evaluate(slice, rewrite(slice, goals, StepBudget.unbounded(deadline)), reading);
    }
  }

  private Optional<List<List<ConjunctiveQuery>>> rewriteBriefly(
      RelevantRules slice, List<ConjunctiveQuery> goals) {
    try {
      return Optional.of(rewrite(slice, goals, new StepBudget(deadline, REWRITING_STEPS)));
    } catch (OutOfBounds tooLong) {
      return Optional.empty();
    }
  }

  private static List<List<ConjunctiveQuery>> rewrite(
      RelevantRules slice, List<ConjunctiveQuery> goals, StepBudget effort) {
    return goals.stream().map(new QueryRewriting(slice.rules(), effort)::of).toList();
  }

  private <T> T evaluate(
      RelevantRules slice, List<List<ConjunctiveQuery>> goals, Reading<T> reading) {
    StepBudget effort = StepBudget.unbounded(deadline);
    return reading
        .of(new SkolemChase(slice.withoutRules(), goals, 1, effort), effort)
        .orElseThrow();
  }

  private <T> T chase(
      RelevantRules slice, List<ConjunctiveQuery> goals, boolean acyclic, Reading<T> reading) {
    List<List<ConjunctiveQuery>> unions = goals.stream().map(List::of).toList();
    long steps = CHASE_STEPS + CHASE_STEPS_PER_FACT * slice.facts().size();
    StepBudget effort = acyclic ? StepBudget.unbounded(deadline) : new StepBudget(deadline, steps);
    int deepest = acyclic ? MAX_DEPTH + slice.rules().size() : MAX_DEPTH;
    RelevantRules sample = slice.sample(SAMPLE);
    boolean samples =
        !acyclic && reading.doubtsPersist() && 2 * sample.facts().size() < slice.facts().size();
    for (int depth = acyclic ? deepest : 1; depth <= deepest; depth *= 2) {
      if (samples && reading.of(new SkolemChase(sample, unions, depth, effort), effort).isEmpty()) {
        continue;
      }
      Optional<T> result = reading.of(new SkolemChase(slice, unions, depth, effort), effort);
      if (result.isPresent()) {
        return result.get();
      }
    }
    throw new OutOfBounds(
        "the chase does not end within its bound of {} nested nulls, and what lies deeper may matter",
        deepest);
  }
}
