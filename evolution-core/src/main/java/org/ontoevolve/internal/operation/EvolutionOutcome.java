package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.RankedResults;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.idrange.MintedIdentifier;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.validation.ViolationGroup;

/**
 * What came of a change or repair.
 *
 * @param kb the index of the knowledge base that the findings refer to
 * @param findings what was wrong with it beforehand
 * @param steps a repair, a change, or one after the other; none if it was refused as invalid
 * @param ranking the results that the last step was chosen from
 * @param patch the triples that differ after all steps
 */
public record EvolutionOutcome(
    LoadedKb before,
    Kb kb,
    List<ViolationGroup> findings,
    List<EvolutionStep> steps,
    RankedResults ranking,
    Patch patch,
    List<String> warnings,
    List<MintedIdentifier> minted)
    implements ChangeOutcome {
  public EvolutionOutcome(
      LoadedKb before,
      Kb kb,
      List<ViolationGroup> findings,
      List<EvolutionStep> steps,
      RankedResults ranking,
      List<String> warnings) {
    this(before, kb, findings, List.copyOf(steps), ranking, netPatch(steps), warnings, List.of());
  }

  EvolutionOutcome withMinted(List<MintedIdentifier> identifiers) {
    return new EvolutionOutcome(before, kb, findings, steps, ranking, patch, warnings, identifiers);
  }

  /** One fact of a delta. */
  public record FactEdit(Triple fact, boolean added, int level) {}

  @Override
  public OutcomeStatus status() {
    if (steps.isEmpty()) {
      return OutcomeStatus.INVALID;
    }
    EvolutionStep last = steps.get(steps.size() - 1);
    if (last instanceof EvolutionStep.Done result) {
      if (result.left() > 0) {
        return OutcomeStatus.PARTIAL;
      }
      return done().stream().allMatch(EvolutionStep.Done::proven)
          ? OutcomeStatus.OPTIMAL
          : OutcomeStatus.FEASIBLE;
    }
    return last instanceof EvolutionStep.OutOfTime
        ? OutcomeStatus.TIMEOUT
        : OutcomeStatus.INFEASIBLE;
  }

  /** The steps, if all of them succeeded. Otherwise nothing changes, and there are none. */
  public List<EvolutionStep.Done> done() {
    return done(steps);
  }

  private static List<EvolutionStep.Done> done(List<EvolutionStep> steps) {
    return steps.stream().allMatch(EvolutionStep.Done.class::isInstance)
        ? steps.stream().map(EvolutionStep.Done.class::cast).toList()
        : List.of();
  }

  /** The facts that differ after all steps, sorted. */
  public List<FactEdit> delta() {
    SortedMap<Triple, FactEdit> net = new TreeMap<>(NetChange.TRIPLE_ORDER);
    for (EvolutionStep.Done step : done()) {
      CostModel costModel = step.problem().costModel();
      FactOverlay world = step.problem().request().world();
      for (int fact : costModel.edits(step.explanation().flips()).toIntArray()) {
        Triple triple = FactTriples.triple(world, fact);
        if (net.remove(triple) == null) {
          net.put(triple, new FactEdit(triple, !world.holds(fact), costModel.level(fact)));
        }
      }
    }
    return List.copyOf(net.values());
  }

  /** The number of the delta's edits at each level. */
  public static SortedMap<Integer, Integer> counts(List<FactEdit> delta) {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    delta.forEach(edit -> counts.merge(edit.level(), 1, Integer::sum));
    return counts;
  }

  @Override
  public int level() {
    return done().stream().mapToInt(EvolutionStep.Done::level).max().orElse(0);
  }

  @Override
  public SortedMap<Integer, Integer> counts() {
    return counts(delta());
  }

  @Override
  public Document document() {
    return before.imports().removedFrom(kb.document()).apply(patch);
  }

  /**
   * The new knowledge base. It shares the index of the old one, unless the patch is large or has
   * blank nodes, whose labels follow from their triples.
   */
  @Override
  public LoadedKb after() {
    return patch.hasBlankNodes()
        ? before.reindexed(patch, document().canonical())
        : before.apply(patch);
  }

  /** What is still wrong after a partial repair. */
  public ValidationOutcome left() {
    LoadedKb after = after();
    return new ValidationOutcome(after.kb().flat(), after.findings());
  }

  /** The problem that was solved last: after a repair, the change. */
  public Optional<EvolutionProblem> lastProblem() {
    return ending(EvolutionStep.class).map(EvolutionStep::problem);
  }

  static Patch netPatch(List<EvolutionStep> steps) {
    return done(steps).stream()
        .map(step -> step.writeBack().patch())
        .reduce(Patch.EMPTY, PatchSequence::of);
  }

  /** A part of each step that succeeded. */
  public <T> List<T> gather(Function<EvolutionStep.Done, List<T>> part) {
    return done().stream().flatMap(step -> part.apply(step).stream()).toList();
  }

  /** The last step, if it ended in this way. */
  public <T extends EvolutionStep> Optional<T> ending(Class<T> way) {
    return steps.stream()
        .skip(Math.max(0, steps.size() - 1))
        .filter(way::isInstance)
        .map(way::cast)
        .findFirst();
  }

  /** The outcome in which another result of the ranking is taken. */
  public EvolutionOutcome taking(EvolutionStep.Done alternative) {
    return endingIn(alternative);
  }

  private EvolutionOutcome endingIn(EvolutionStep last) {
    List<EvolutionStep> others = new ArrayList<>(steps);
    others.set(others.size() - 1, last);
    return new EvolutionOutcome(before, kb, findings, others, ranking, warnings).withMinted(minted);
  }

  @Override
  public List<EvolutionOutcome> alternatives() {
    return ranking.results().stream().map(this::admitting).toList();
  }

  private EvolutionOutcome admitting(EvolutionStep.Done alternative) {
    EvolutionOutcome taken = taking(alternative);
    return AdmissionCheck.check(before, taken.patch, alternative)
        .map(objection -> endingIn(new EvolutionStep.Refused(alternative, objection)))
        .orElse(taken);
  }

  /** A result's place in the ranking, from 1. */
  public static int rank(EvolutionStep.Done result) {
    return result.problem().excluded().size() + 1;
  }
}
