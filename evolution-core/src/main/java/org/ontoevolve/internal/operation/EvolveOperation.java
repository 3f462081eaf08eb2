package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.evolution.RankedResults;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.idrange.MintedIdentifier;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.operation.OperationSettings.SearchStrategy;
import org.ontoevolve.internal.paper.DirectStrategy;
import org.ontoevolve.internal.paper.LevelsStrategy;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.EvolutionProblem.Mode;
import org.ontoevolve.internal.strategy.SearchLimits;
import org.ontoevolve.internal.strategy.SearchLimits.Leaving;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.transition.TransitionProtection;
import org.ontoevolve.internal.validation.KbValidator;
import org.ontoevolve.internal.validation.ViolationGroup;
import org.ontoevolve.internal.writeback.RequestReader;

/** Evolves or repairs a knowledge base: reads the change, solves, ranks, and asks for admission. */
public final class EvolveOperation {
  private final LoadedKb before;
  private final OperationSettings settings;
  private final Deadline deadline;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<EvolutionStep> steps = new ArrayList<>();
  private final List<Protection> protections = new ArrayList<>();
  private RankedResults ranking = RankedResults.NONE;
  private List<MintedIdentifier> minted = List.of();

  private EvolveOperation(LoadedKb before, OperationSettings settings) {
    this.settings = settings;
    this.deadline = settings.startClock();
    this.before = before;

    warnings.addAll(settings.orderingWarnings(before.kb()));
    if (!settings.allowed.isEmpty()) {
      warnings.add(
          "only the profiles el, obo, skos and shacl have locks, so there is nothing to allow");
    }
    boolean needsFocused =
        !settings.protectors.isEmpty()
            || settings.rankingSize() > 1
            || !settings.ordering.termLevels().isEmpty();
    if (needsFocused && settings.strategy != SearchStrategy.FOCUSED) {
      throw new InputException(
          "protection, alternatives and levels for single terms need the strategy focused");
    }
    if (!before.imports().quads().isEmpty() && settings.strategy != SearchStrategy.FOCUSED) {
      throw new InputException("only the strategy focused can keep side-effects out of imports");
    }
  }

  /** Applies all of a change, with the smallest side-effects that keep every constraint true. */
  public static EvolutionOutcome evolve(
      LoadedKb kb, ChangeScript change, OperationSettings settings) {
    EvolveOperation operation = new EvolveOperation(kb, settings);
    try {
      return operation.readAndSolve(change);
    } catch (Deadline.Expired e) {
      // The time ran out while a change's patterns were being matched.
      ChangeRequest nothing = RequestReader.read(kb.kb(), List.of(), false);
      operation.steps.add(
          new EvolutionStep.OutOfTime(
              new EvolutionProblem(nothing, settings.ordering, Mode.EVOLVE)));
      return operation.outcome(kb.kb(), List.of());
    }
  }

  /** Makes a knowledge base valid with the smallest edit of what is written. */
  public static EvolutionOutcome repair(LoadedKb kb, OperationSettings settings) {
    return new EvolveOperation(kb, settings).solveRepair();
  }

  private EvolutionOutcome readAndSolve(ChangeScript change) {
    ChangeRequest request = request(change, before.kb());
    protect(request);
    Kb start = request.kb().underOwnAxioms();
    warnings.addAll(RequestReader.warnings(request.kb()));
    List<ViolationGroup> findings = findingsBefore(before, request);
    if (findings.isEmpty()) {
      decide(request, Mode.EVOLVE);
    } else if (settings.violations == OperationSettings.Violations.KEEP) {
      decide(request, Mode.KEEP_VIOLATIONS);
    } else if (settings.violations == OperationSettings.Violations.REPAIR) {
      steps.add(judge(solve(RequestReader.read(start, List.of(), false), Mode.REPAIR)));
      if (steps.get(0) instanceof EvolutionStep.Done repair) {
        decide(
            request(change, start.apply(repair.writeBack().patch())),
            repair.left() > 0 ? Mode.KEEP_VIOLATIONS : Mode.EVOLVE);
      }
    }
    return outcome(start, findings);
  }

  /** What is wrong already, with terms read as the change reads them but without its new axioms. */
  static List<ViolationGroup> findingsBefore(LoadedKb kb, ChangeRequest request) {
    Kb start = request.kb().underOwnAxioms();
    return start.isReadAlone() ? kb.findings() : KbValidator.findings(start.flat());
  }

  private EvolutionOutcome solveRepair() {
    Kb start = before.kb().flat();
    ChangeRequest request = RequestReader.read(start, List.of(), false);
    protect(request);
    decide(request, Mode.REPAIR);
    return outcome(start, before.findings());
  }

  private ChangeRequest request(ChangeScript change, Kb kb) {
    ChangeScript.Reading reading = change.read(before.kb(), settings, deadline, warnings::add);
    minted = reading.minted();
    List<RequestedEdit> edits = before.origin().asWritten(reading.edits(), kb.quads().triples());
    if (!before.imports().quads().isEmpty()) {
      edits = new ReadOnlyImports(kb).confine(edits, warnings::add);
    }
    return settings.request(kb, new ChangeScript.Reading(edits, reading.prefersDrop()));
  }

  private void protect(ChangeRequest request) {
    settings.protectors.forEach(
        each -> protections.addAll(each.read(request, false, warnings::add)));
  }

  /** Makes the last step, which is the one that has alternatives. */
  private void decide(ChangeRequest request, Mode mode) {
    EvolutionStep step = solve(request, mode);
    if (step instanceof EvolutionStep.Done best && settings.rankingSize() > 1) {
      ranking = RankedResults.of(best, settings.rankingSize(), settings.maxLevel, deadline);
      int found = ranking.results().size();
      if (settings.choice > found && ranking.exhausted()) {
        throw new InputException("cannot choose result " + settings.choice + " of " + found);
      }
      step =
          settings.choice > found
              ? new EvolutionStep.OutOfTime(best.problem())
              : ranking.results().get(Math.max(0, settings.choice - 1));
    }
    steps.add(judge(step));
  }

  private EvolutionStep solve(ChangeRequest request, Mode mode) {
    List<Protection> all = new ArrayList<>(protections);
    if (settings.strategy == SearchStrategy.FOCUSED) {
      all.addAll(TransitionProtection.of(request));
      all.addAll(new ReadOnlyImports(request.kb()).protections());
    }
    EvolutionProblem problem =
        new EvolutionProblem(request, settings.ordering, mode, all).limitedBy(limits(mode));
    return switch (settings.strategy) {
      case FOCUSED -> EvolutionStep.run(problem, FocusedStrategy::solve, deadline);
      case LEVELS -> EvolutionStep.run(problem, LevelsStrategy::solve, deadline);
      case DIRECT -> EvolutionStep.run(problem, DirectStrategy::solve, deadline);
    };
  }

  /**
   * A repair that may be partial keeps to the limits, where any other is refused for passing them.
   */
  private SearchLimits limits(Mode mode) {
    if (mode == Mode.REPAIR && settings.allowsPartial) {
      if (settings.strategy != SearchStrategy.FOCUSED) {
        throw new InputException("a partial repair needs the strategy focused");
      }
      return new SearchLimits(
          settings.maxLevel, settings.allowsPlaceholders, Leaving.AS_LAST_RESORT);
    }
    boolean followsPartialRepair = mode == Mode.KEEP_VIOLATIONS && !steps.isEmpty();
    return SearchLimits.NONE.with(followsPartialRepair ? Leaving.AS_LAST_RESORT : Leaving.NEVER);
  }

  /**
   * An objection stands unless the time limit came before the proof, which uniqueness needs too.
   */
  private EvolutionStep judge(EvolutionStep step) {
    if (!(step instanceof EvolutionStep.Done result)) {
      return step;
    }
    Patch net = EvolutionOutcome.netPatch(Stream.concat(steps.stream(), Stream.of(step)).toList());
    Optional<Objection> objection = AdmissionCheck.check(before, net, result, settings);
    if (objection.isPresent() && (result.proven() || !deadline.expired())) {
      return new EvolutionStep.Refused(result, objection.get());
    }
    boolean undecided =
        objection.isPresent()
            || (settings.refusesTies() && (deadline.expired() || !result.proven()));
    return undecided ? new EvolutionStep.OutOfTime(result.problem()) : step;
  }

  private EvolutionOutcome outcome(Kb start, List<ViolationGroup> findings) {
    return new EvolutionOutcome(before, start, findings, steps, ranking, List.copyOf(warnings))
        .withMinted(minted);
  }
}
