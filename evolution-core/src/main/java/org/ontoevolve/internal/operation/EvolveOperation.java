package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.evolution.Ranking;
import org.ontoevolve.internal.focused.Focused;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.operation.OperationSettings.SearchStrategy;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.paper.Direct;
import org.ontoevolve.internal.paper.Levels;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.strategy.Problem.Mode;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.transition.Safeguard;
import org.ontoevolve.internal.validation.Finding;
import org.ontoevolve.internal.validation.Validator;
import org.ontoevolve.internal.writeback.RequestReader;

/** Evolves or repairs a knowledge base: reads the change, solves, ranks, and asks for admission. */
public final class EvolveOperation {
  private final LoadedKb before;
  private final OperationSettings settings;
  private final Deadline deadline;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Evolution> steps = new ArrayList<>();
  private final List<Protection> protections = new ArrayList<>();
  private Ranking ranking = Ranking.NONE;

  private EvolveOperation(LoadedKb before, OperationSettings settings) {
    this.settings = settings;
    this.deadline = settings.startClock();
    this.before = before;

    for (Ordering.TermLevel own : settings.ordering.termLevels()) {
      if (!before.kb().quads().mentions(own.term(Prefixes.of(before.kb().quads())))) {
        warnings.add(
            "%s, line %d: the knowledge base has no %s"
                .formatted(own.source(), own.line(), own.name()));
      }
    }
    boolean needsFocused =
        !settings.protectors.isEmpty()
            || rankingSize() > 1
            || !settings.ordering.termLevels().isEmpty();
    if (needsFocused && settings.strategy != SearchStrategy.FOCUSED) {
      throw new InputException(
          "protection, alternatives and levels for single terms need the strategy focused");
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
      Request nothing = RequestReader.read(kb.kb(), List.of(), false);
      operation.steps.add(
          new Evolution.OutOfTime(new Problem(nothing, settings.ordering, Mode.EVOLVE)));
      return operation.outcome(kb.kb(), List.of());
    }
  }

  /** Makes a knowledge base valid with the smallest edit of what is written. */
  public static EvolutionOutcome repair(LoadedKb kb, OperationSettings settings) {
    return new EvolveOperation(kb, settings).solveRepair();
  }

  private EvolutionOutcome readAndSolve(ChangeScript change) {
    Request request = request(change, before.kb());
    protect(request);
    Kb start = request.kb().underOwnAxioms();
    warnings.addAll(RequestReader.warnings(request.kb()));
    List<Finding> findings = findingsBefore(before, request);
    if (findings.isEmpty()) {
      decide(request, Mode.EVOLVE);
    } else if (settings.violations == OperationSettings.Violations.KEEP) {
      decide(request, Mode.KEEP_VIOLATIONS);
    } else if (settings.violations == OperationSettings.Violations.REPAIR) {
      steps.add(judge(solve(RequestReader.read(start, List.of(), false), Mode.REPAIR)));
      if (steps.get(0) instanceof Evolution.Done repair) {
        decide(request(change, start.apply(repair.writeBack().patch())), Mode.EVOLVE);
      }
    }
    return outcome(start, findings);
  }

  /** What is wrong already, with terms read as the change reads them but without its new axioms. */
  static List<Finding> findingsBefore(LoadedKb kb, Request request) {
    Kb start = request.kb().underOwnAxioms();
    return start.isReadAlone() ? kb.findings() : Validator.findings(start.flat());
  }

  private EvolutionOutcome solveRepair() {
    Kb start = before.kb().flat();
    Request request = RequestReader.read(start, List.of(), false);
    protect(request);
    decide(request, Mode.REPAIR);
    return outcome(start, before.findings());
  }

  private Request request(ChangeScript change, Kb kb) {
    return settings.request(
        kb, change.read(before.kb(), settings.separatesGraphs, deadline, warnings::add));
  }

  private void protect(Request request) {
    settings.protectors.forEach(each -> protections.addAll(each.read(request, warnings::add)));
  }

  /** Makes the last step, which is the one that has alternatives. */
  private void decide(Request request, Mode mode) {
    Evolution step = solve(request, mode);
    if (step instanceof Evolution.Done best && rankingSize() > 1) {
      ranking = Ranking.of(best, rankingSize(), settings.maxLevel, deadline);
      int found = ranking.results().size();
      if (settings.choice > found && ranking.exhausted()) {
        throw new InputException("cannot choose result " + settings.choice + " of " + found);
      }
      step =
          settings.choice > found
              ? new Evolution.OutOfTime(best.problem())
              : ranking.results().get(Math.max(0, settings.choice - 1));
    }
    steps.add(judge(step));
  }

  private int rankingSize() {
    return Math.max(settings.alternatives + 1, settings.choice);
  }

  private Evolution solve(Request request, Mode mode) {
    List<Protection> all = new ArrayList<>(protections);
    if (settings.strategy == SearchStrategy.FOCUSED) {
      all.addAll(Safeguard.of(request));
    }
    Problem problem = new Problem(request, settings.ordering, mode, all);
    return switch (settings.strategy) {
      case FOCUSED -> Evolution.run(problem, Focused::solve, deadline);
      case LEVELS -> Evolution.run(problem, Levels::solve, deadline);
      case DIRECT -> Evolution.run(problem, Direct::solve, deadline);
    };
  }

  /** An objection stands only against a proven result, and uniqueness needs its own proof. */
  private Evolution judge(Evolution step) {
    if (!(step instanceof Evolution.Done result)) {
      return step;
    }
    Patch net = EvolutionOutcome.netPatch(Stream.concat(steps.stream(), Stream.of(step)).toList());
    Optional<Objection> objection = Admission.check(before, net, result, settings);
    if (objection.isPresent() && result.proven()) {
      return new Evolution.Refused(result, objection.get());
    }
    boolean undecided = objection.isPresent() || (settings.refusesTies() && deadline.expired());
    return undecided ? new Evolution.OutOfTime(result.problem()) : step;
  }

  private EvolutionOutcome outcome(Kb start, List<Finding> findings) {
    return new EvolutionOutcome(before, start, findings, steps, ranking, List.copyOf(warnings));
  }
}
