package org.ontoevolve.internal.mergecheck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.EditPolicy;
import org.ontoevolve.internal.statementsearch.StatementProblem;
import org.ontoevolve.internal.statementsearch.StatementRequest;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSearch;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;
import org.ontoevolve.internal.statementsearch.UndoOffers;
import org.ontoevolve.internal.time.Deadline;

/**
 * The side-effects that end the violations of a merge, as far as they can be ended.
 *
 * @param graph the merged graph with them
 * @param attachments the edges for the terms that they left without a parent
 * @param tied whether other side-effects are as good, and no preference decided against them
 * @param proven whether it is proven that none are better
 */
public record ClashMending(
    StatementGraph graph,
    List<Step> steps,
    List<Triple> attachments,
    boolean tied,
    boolean proven) {
  /**
   * One side-effect.
   *
   * @param undone the side whose edit it takes back, if it does
   */
  public record Step(StatementSideEffect effect, Optional<MergeSide> undone) {}

  /**
   * Searches for the best side-effects. It is empty if none helps, or the time runs out.
   *
   * @param preferred the side whose edits stay in a tie
   */
  public static Optional<ClashMending> search(
      MergeViolations check,
      List<EditClash> clashes,
      EditPolicy policy,
      @Nullable MergeSide preferred,
      Deadline deadline) {
    Map<List<List<OwlStatement>>, MergeSide> sides = new HashMap<>();
    List<UndoOffers.Undo> undos = new ArrayList<>();
    for (MergeSide side : MergeSide.values()) {
      for (MergedEdit edit : check.sideEdits(side).edits()) {
        sides.put(List.of(edit.added(), edit.deleted()), side);
        undos.add(
            new UndoOffers.Undo(
                edit.added(), edit.deleted(), helped(edit, clashes), side == preferred));
      }
    }
    StatementRequest request =
        StatementRequest.repairOf(check.merged(), new UndoOffers(undos, check::isOld));
    StatementResult result =
        StatementSearch.solve(new StatementProblem(request, check.checkers(), policy), deadline);
    if (!(result instanceof StatementResult.Solved solved) || solved.sideEffects().isEmpty()) {
      return Optional.empty();
    }
    Function<List<StatementSideEffect>, List<Step>> steps =
        effects ->
            effects.stream()
                .map(
                    it ->
                        new Step(
                            it, Optional.ofNullable(sides.get(List.of(it.deleted(), it.added())))))
                .toList();
    List<Step> taken = steps.apply(solved.sideEffects());
    return Optional.of(
        new ClashMending(
            solved.graph(),
            taken,
            solved.orphans().attachments(),
            solved.ties().stream()
                .anyMatch(tie -> against(preferred, steps.apply(tie)) <= against(preferred, taken)),
            solved.proven()
                && undos.stream().allMatch(undo -> undo.helps().isEmpty())
                && check.checkers().stream()
                    .noneMatch(it -> it instanceof FactChecker facts && facts.hasSeenHead())));
  }

  /**
   * The violations for which only a trial has shown that taking an edit back helps. Other such
   * edits may not have been tried, so there is no proof where there is one.
   */
  private static Set<StatementViolation> helped(MergedEdit edit, List<EditClash> clashes) {
    return clashes.stream()
        .filter(clash -> clash.edits().contains(edit))
        .filter(clash -> clash.reasons().stream().noneMatch(it -> edit.addsAny(it.premises())))
        .flatMap(clash -> clash.violations().stream())
        .collect(Collectors.toSet());
  }

  private static long against(@Nullable MergeSide side, List<Step> steps) {
    return steps.stream()
        .filter(step -> step.undone().filter(it -> it == side).isPresent())
        .count();
  }
}
