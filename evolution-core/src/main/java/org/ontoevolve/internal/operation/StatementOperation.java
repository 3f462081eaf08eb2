package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.idrange.MintedIdentifier;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementrequest.StatementChange;
import org.ontoevolve.internal.statementrequest.StatementChangeReader;
import org.ontoevolve.internal.statementsearch.EditPolicy;
import org.ontoevolve.internal.statementsearch.StatementProblem;
import org.ontoevolve.internal.statementsearch.StatementRanking;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSearch;
import org.ontoevolve.internal.time.Deadline;

/**
 * Evolves or repairs a knowledge base under a statement profile: reads the change as statements,
 * has the search find the side-effects, and asks for admission.
 */
final class StatementOperation {
  private final LoadedKb before;
  private final OperationSettings settings;
  private final Deadline deadline;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<StatementStep> steps = new ArrayList<>();
  private final List<Protection> protections = new ArrayList<>();
  private List<MintedIdentifier> minted = List.of();
  private StatementRanking ranking = StatementRanking.NONE;

  private StatementOperation(LoadedKb before, OperationSettings settings) {
    if (settings.strategy != OperationSettings.SearchStrategy.FOCUSED) {
      throw new InputException(
          "the profile %s needs the strategy focused; levels and direct work on the facts of rdfs, owl and strict"
              .formatted(before.constraints().profile()));
    }
    this.before = before;
    this.settings = settings;
    this.deadline = settings.startClock();
    warnings.addAll(settings.orderingWarnings(before.kb()));
    warnings.addAll(settings.ordering.statementWarnings());
  }

  static StatementOutcome evolve(LoadedKb kb, ChangeScript script, OperationSettings settings) {
    StatementOperation operation = new StatementOperation(kb, settings);
    try {
      operation.readAndSolve(script);
    } catch (Deadline.Expired e) {
      // The time ran out while the change was being read.
      operation.steps.add(outOfTime(kb, StatementChange.none(kb.kb(), graph(kb))));
    }
    return operation.outcome();
  }

  static StatementOutcome repair(LoadedKb kb, OperationSettings settings) {
    StatementOperation operation = new StatementOperation(kb, settings);
    StatementChange repair = StatementChange.repairOf(kb.kb(), graph(kb));
    operation.protect(repair);
    operation.solve(kb, repair, settings.rankingSize());
    return operation.outcome();
  }

  private void readAndSolve(ChangeScript script) {
    ChangeScript.Reading reading =
        script.read(before.kb(), true, settings, deadline, warnings::add);
    minted = reading.minted();
    List<RequestedEdit> edits =
        before.origin().asWritten(reading.edits(), before.kb().quads().triples());
    if (!before.imports().quads().isEmpty()) {
      edits = new ReadOnlyImports(before.kb()).confine(edits, warnings::add);
    }
    LoadedKb start = before;
    StatementChange change = read(start, edits);
    protect(change);
    new ImpliedDeletions(start, change.request().applied(), deadline).refuseUnwritten(change);
    if (settings.violations == OperationSettings.Violations.REPAIR) {
      StatementStep repair = solve(start, StatementChange.repairOf(start.kb(), graph(start)), 1);
      if (repair.admitted().isEmpty()) {
        return;
      }
      if (repair.admitted().get().oldViolations().isEmpty()) {
        steps.clear();
      } else {
        start = start.apply(repair.patch());
        change = read(start, edits);
      }
    }
    StatementStep step = solve(start, change, settings.rankingSize());
    step.admitted()
        .map(solved -> new ImpliedDeletions(step.start(), solved.graph(), deadline))
        .ifPresent(implied -> warnings.addAll(implied.stillImplied(step.change())));
  }

  private StatementChange read(LoadedKb kb, List<RequestedEdit> edits) {
    return StatementChangeReader.read(
        kb.kb(), graph(kb), edits, settings.implied == OperationSettings.Implied.KEEP);
  }

  private void protect(StatementChange change) {
    settings.protectors.forEach(
        each -> protections.addAll(each.read(change.lines(), true, warnings::add)));
  }

  private StatementStep solve(LoadedKb start, StatementChange change, int ranks) {
    StatementKb statements = start.statements().orElseThrow();
    EditPolicy policy =
        new EditPolicy(
            settings.ordering,
            Prefixes.of(start.kb().quads()),
            settings.allowed,
            new StatementProtections(List.copyOf(protections)),
            statements.profile() == StatementProfile.OBO,
            // A repair may leave violations, whereas a change is told which level it needs.
            change.request().repair() ? settings.maxLevel : Integer.MAX_VALUE);
    StatementResult result;
    try {
      result =
          statements.withCheckers(
              deadline,
              checkers -> search(new StatementProblem(change.request(), checkers, policy), ranks));
    } catch (Deadline.Expired e) {
      result = new StatementResult.OutOfTime();
    }
    StatementStep step = judge(new StatementStep(start, change, result, Optional.empty()));
    steps.add(step);
    return step;
  }

  private StatementResult search(StatementProblem problem, int ranks) {
    StatementResult result = StatementSearch.solve(problem, deadline);
    if (ranks == 1 || !(result instanceof StatementResult.Solved best)) {
      return result;
    }
    ranking = StatementSearch.rank(problem, best, ranks, settings.maxLevel, deadline);
    int found = ranking.results().size();
    if (settings.choice > found && ranking.exhausted()) {
      throw new InputException("cannot choose result " + settings.choice + " of " + found);
    }
    return settings.choice > found
        ? new StatementResult.OutOfTime()
        : ranking.results().get(Math.max(0, settings.choice - 1));
  }

  /** An objection stands only against a proven result, and uniqueness needs its own proof. */
  private StatementStep judge(StatementStep step) {
    if (step.result() instanceof StatementResult.Infeasible infeasible) {
      Optional<Objection> next = infeasible.unblocked().flatMap(it -> objection(step, it.result()));
      return new StatementStep(step.start(), step.change(), infeasible, next);
    }
    if (!(step.result() instanceof StatementResult.Solved result)) {
      return step;
    }
    Optional<Objection> objection = objection(step, result);
    if (objection.isPresent() && !result.cutShort()) {
      return new StatementStep(step.start(), step.change(), result, objection);
    }
    boolean undecided = objection.isPresent() || (settings.refusesTies() && !result.allTies());
    return undecided ? outOfTime(step.start(), step.change()) : step;
  }

  private Optional<Objection> objection(StatementStep step, StatementResult.Solved result) {
    StatementStep taken = new StatementStep(step.start(), step.change(), result, Optional.empty());
    Patch net = StatementOutcome.netPatch(Stream.concat(steps.stream(), Stream.of(taken)).toList());
    return AdmissionCheck.check(before, net, result, settings);
  }

  private static StatementStep outOfTime(LoadedKb start, StatementChange change) {
    return new StatementStep(start, change, new StatementResult.OutOfTime(), Optional.empty());
  }

  private static StatementGraph graph(LoadedKb kb) {
    return kb.statements().orElseThrow().graph();
  }

  private StatementOutcome outcome() {
    return new StatementOutcome(
            before, steps, ranking, List.copyOf(warnings), settings.pauseClock(deadline))
        .withMinted(minted);
  }
}
