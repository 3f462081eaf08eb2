package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;

/**
 * Alternates between propagating a result and letting clingo choose anew. Clingo sees a relaxation
 * of the problem, so once its choice is valid and it knew all that the choice costs, that choice is
 * optimal. What one goal has found serves the next.
 */
final class FocusedSearch {
  private static final long FIRST_ALLOWANCE = 1024;

  private final CostModel costModel;
  private final Assignment assignment;
  private final SideEffectLog sideEffectLog;
  private final ChoiceClauses pool;
  private final SideEffectPropagator propagator;
  private final WitnessProbe witnessProbe;
  private long allowance = FIRST_ALLOWANCE;

  FocusedSearch(EvolutionProblem problem, Deadline deadline) {
    this.costModel = problem.costModel();
    this.assignment = new Assignment(problem);
    this.sideEffectLog = new SideEffectLog(assignment);
    this.pool = new ChoiceClauses(assignment);
    this.propagator = new SideEffectPropagator(assignment, sideEffectLog, pool);
    this.witnessProbe = new WitnessProbe(assignment, sideEffectLog, propagator);
    propagator.start(deadline);
  }

  /** Whether clingo has had anything to choose. */
  boolean hadChoice() {
    return !assignment.openFacts().isEmpty();
  }

  /**
   * Searches until the chooser's goal is met. After the deadline it can be called again.
   *
   * @param suffices is asked of each valid result on the way
   * @return the facts that differ from the knowledge base, or nothing if no result is valid
   */
  Optional<IntList> run(PartSolver partSolver, Deadline deadline, Predicate<IntList> suffices) {
    while (true) {
      SideEffectPropagator.Stop stop = propagator.run(allowance, deadline);
      if (stop == SideEffectPropagator.Stop.CLASH) {
        return Optional.empty();
      }
      allowance *= stop == SideEffectPropagator.Stop.PAUSED ? 4 : 1;
      IntList valid =
          stop == SideEffectPropagator.Stop.DONE && !pool.isViolated()
              ? assignment.world.flips()
              : null;
      if (valid != null
          && (suffices.test(valid) || !hadChoice() || partSolver.goal() == SearchGoal.ANY)) {
        return Optional.of(valid);
      }
      WitnessShortlist shortlist = shortlist();
      if (stop == SideEffectPropagator.Stop.DONE && witnessProbe.explore(shortlist, deadline)) {
        continue;
      }
      Optional<IntSet> choice =
          partSolver.choose(parts(shortlist), assignment::isFlipped, deadline);
      if (choice.isEmpty()) {
        return Optional.empty();
      }
      if (!adopt(choice.get()) && valid != null) {
        return Optional.of(valid);
      }
    }
  }

  /**
   * Takes the choices of the parts that are solved, and follows them while there is time.
   *
   * @return the facts that then differ from the knowledge base, which may violate anything
   */
  IntList settle(PartSolver partSolver, Deadline deadline) {
    adopt(partSolver.chosen());
    pool.markSolved(false);
    try {
      propagator.run(Long.MAX_VALUE, deadline);
    } catch (Deadline.Expired e) {
      sideEffectLog.review();
    }
    return assignment.world.flips();
  }

  private List<IndependentPart> parts(WitnessShortlist shortlist) {
    IntList facts = new IntArrayList(assignment.openFacts());
    facts.removeIf(shortlist::isDropped);
    return IndependentPart.split(facts, shortlist.clauses(), shortlist.effects());
  }

  private WitnessShortlist shortlist() {
    int open = assignment.openFacts().size();
    pool.admitWitnesses();
    if (assignment.openFacts().size() > open) {
      sideEffectLog.review();
    }
    List<ConditionalCost> effects = sideEffectLog.effects();
    effects.addAll(orphanings());
    return new WitnessShortlist(pool.clauses(), effects, costModel);
  }

  /** For each term that the open facts can leave without a written parent, the cost of that. */
  private Set<ConditionalCost> orphanings() {
    Set<ConditionalCost> effects = new LinkedHashSet<>();
    for (int fact : assignment.openFacts().toIntArray()) {
      IntList links = new IntArrayList(costModel.parentLinks(fact));
      links.removeIf(link -> assignment.isFixed(link) && assignment.isFlipped(link));
      if (!links.isEmpty() && links.intStream().allMatch(assignment::isOpen)) {
        links.replaceAll(link -> FactLiterals.of(link, false));
        effects.add(new ConditionalCost(List.of(links), LevelWeight.ORPHAN));
      }
    }
    return effects;
  }

  /** Makes a choice the current one, and tells whether that changed anything. */
  private boolean adopt(IntSet flipped) {
    boolean changed = false;
    for (int fact : assignment.openFacts().toIntArray()) {
      changed |= assignment.isFlipped(fact) != flipped.contains(fact);
      assignment.set(fact, costModel.isOriginal(fact) != flipped.contains(fact));
    }
    pool.markSolved(true);
    witnessProbe.noteChoice(flipped);
    if (changed) {
      sideEffectLog.review();
    }
    return changed;
  }
}
