package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.idrange.MintedIdentifier;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.statementsearch.OrphanOutcome;
import org.ontoevolve.internal.statementsearch.StatementRanking;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;
import org.ontoevolve.internal.time.Deadline;

/**
 * What came of a change or repair under a statement profile.
 *
 * @param steps a repair, a change, or one after the other
 * @param ranking the results that the last step was chosen from
 * @param patch the quads that differ after all steps; none unless all were admitted
 * @param reportDeadline gives the deadline for the reasoning that a report needs
 */
public record StatementOutcome(
    LoadedKb before,
    List<StatementStep> steps,
    StatementRanking ranking,
    Patch patch,
    List<String> warnings,
    List<MintedIdentifier> minted,
    Supplier<Deadline> reportDeadline,
    LockTrials lockTrials)
    implements ChangeOutcome {
  public StatementOutcome(
      LoadedKb before,
      List<StatementStep> steps,
      StatementRanking ranking,
      List<String> warnings,
      Supplier<Deadline> reportDeadline) {
    this(
        before,
        List.copyOf(steps),
        ranking,
        netPatch(steps),
        List.copyOf(warnings),
        List.of(),
        reportDeadline,
        LockTrials.NONE);
  }

  StatementOutcome withMinted(List<MintedIdentifier> identifiers) {
    return new StatementOutcome(
        before, steps, ranking, patch, warnings, identifiers, reportDeadline, lockTrials);
  }

  StatementOutcome withLockTrials(LockTrials trials) {
    return new StatementOutcome(
        before, steps, ranking, patch, warnings, minted, reportDeadline, trials);
  }

  /** The step that decided how it ended. */
  public StatementStep last() {
    return steps.get(steps.size() - 1);
  }

  /** The result of each step, if all were admitted. Otherwise nothing changes. */
  public List<StatementResult.Solved> done() {
    return last().admitted().isEmpty()
        ? List.of()
        : steps.stream().flatMap(step -> step.admitted().stream()).toList();
  }

  /** The place of the last result in the ranking, from 1. */
  public int rank() {
    return Math.max(0, ranking.results().indexOf(last().result())) + 1;
  }

  @Override
  public OutcomeStatus status() {
    StatementResult result = last().result();
    if (result instanceof StatementResult.Solved solved && last().objection().isEmpty()) {
      if (steps.get(0).isRepair() && !solved.leftViolations().isEmpty()) {
        return OutcomeStatus.PARTIAL;
      }
      return done().stream().allMatch(StatementResult.Solved::proven)
          ? OutcomeStatus.OPTIMAL
          : OutcomeStatus.FEASIBLE;
    }
    if (result instanceof StatementResult.InconsistentBefore) {
      return OutcomeStatus.INVALID;
    }
    return result instanceof StatementResult.OutOfTime
        ? OutcomeStatus.TIMEOUT
        : OutcomeStatus.INFEASIBLE;
  }

  @Override
  public int level() {
    return done().stream().mapToInt(StatementResult.Solved::level).max().orElse(0);
  }

  /** Only side-effects count, the orphans' new edges among them. */
  @Override
  public SortedMap<Integer, Integer> counts() {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (StatementResult.Solved solved : done()) {
      solved.sideEffects().forEach(effect -> counts.merge(effect.level(), 1, Integer::sum));
      OrphanOutcome orphans = solved.orphans();
      orphans.attachments().forEach(edge -> counts.merge(orphans.level(), 1, Integer::sum));
    }
    return counts;
  }

  /** The side-effects that delete an edge or pass a lock, which an editor should see first. */
  public List<StatementSideEffect> severeSideEffects() {
    return done().stream()
        .flatMap(solved -> solved.sideEffects().stream())
        .filter(
            effect ->
                effect.kind() == StatementEditKind.DELETE_EDGE || effect.kind().lock().isPresent())
        .toList();
  }

  @Override
  public Document document() {
    return before.document().apply(patch);
  }

  /** The new knowledge base, which shares the index and the checkers of the old one. */
  @Override
  public LoadedKb after() {
    return before.apply(patch);
  }

  @Override
  public List<StatementOutcome> alternatives() {
    return ranking.results().stream().map(this::taking).toList();
  }

  private StatementOutcome taking(StatementResult.Solved result) {
    List<StatementStep> others = new ArrayList<>(steps);
    int end = steps.size() - 1;
    others.set(end, new StatementStep(last().start(), last().change(), result, Optional.empty()));
    Optional<Objection> objection = AdmissionCheck.transitions(before, netPatch(others));
    others.set(end, new StatementStep(last().start(), last().change(), result, objection));
    return new StatementOutcome(before, others, ranking, warnings, reportDeadline)
        .withMinted(minted);
  }

  static Patch netPatch(List<StatementStep> steps) {
    return steps.stream().allMatch(step -> step.admitted().isPresent())
        ? steps.stream().map(StatementStep::patch).reduce(Patch.EMPTY, PatchSequence::of)
        : Patch.EMPTY;
  }
}
