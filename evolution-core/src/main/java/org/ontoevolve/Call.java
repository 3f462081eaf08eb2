package org.ontoevolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.evolution.Ranking;
import org.ontoevolve.internal.focused.Focused;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.owl.AxiomChange;
import org.ontoevolve.internal.paper.Direct;
import org.ontoevolve.internal.paper.Levels;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.report.Run;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.strategy.Problem.Mode;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.transition.Safeguard;
import org.ontoevolve.internal.validation.CheckedKb;
import org.ontoevolve.internal.validation.Finding;

/** One call to evolve or repair, from the change's text to the result. */
final class Call {
  private final CheckedKb checked;
  private final KnowledgeBase before;
  private final Settings settings;
  private final Deadline deadline;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Evolution> steps = new ArrayList<>();
  private final List<Protection> protections = new ArrayList<>();
  private Ranking ranking = Ranking.NONE;

  Call(KnowledgeBase before, Options options) {
    this.settings = options.settings();
    this.deadline = settings.startClock();
    this.before = before;
    this.checked = before.checked();

    for (Ordering.TermLevel own : settings.ordering.termLevels()) {
      if (!checked.kb().quads().mentions(own.term(Prefixes.of(checked.kb().quads())))) {
        warnings.add(
            "%s, line %d: the knowledge base has no %s"
                .formatted(own.source(), own.line(), own.name()));
      }
    }
    boolean needsFocused =
        !settings.protectors.isEmpty()
            || rankingSize() > 1
            || !settings.ordering.termLevels().isEmpty();
    if (needsFocused && settings.strategy != Strategy.FOCUSED) {
      throw new InputException(
          "protection, alternatives and levels for single terms need the strategy focused");
    }
  }

  Result evolve(Change change) {
    try {
      return readAndSolve(change);
    } catch (Deadline.Expired e) {
      // The time ran out while a change's patterns were being matched.
      Request nothing = Request.of(checked.kb(), List.of(), false);
      steps.add(new Evolution.OutOfTime(new Problem(nothing, settings.ordering, Mode.EVOLVE)));
      return result(checked.kb(), List.of());
    }
  }

  private Result readAndSolve(Change change) {
    Request request = request(change);
    protect(request);
    Kb start = request.kb().underOwnAxioms();
    warnings.addAll(AxiomChange.warnings(request.kb()));
    CheckedKb read = start.isReadAlone() ? checked : new CheckedKb(start);
    if (read.findings().isEmpty()) {
      decide(request, Mode.EVOLVE);
    } else if (settings.violations == Options.Violations.KEEP) {
      decide(request, Mode.KEEP_VIOLATIONS);
    } else if (settings.violations == Options.Violations.REPAIR) {
      steps.add(judge(solve(Request.of(start, List.of(), false), Mode.REPAIR)));
      if (steps.get(0) instanceof Evolution.Done repair) {
        decide(request(change, start.apply(repair.writeBack().patch())), Mode.EVOLVE);
      }
    }
    return result(start, read.findings());
  }

  Result repair() {
    Kb start = checked.kb().flat();
    Request request = Request.of(start, List.of(), false);
    protect(request);
    decide(request, Mode.REPAIR);
    return result(start, checked.findings());
  }

  Request request(Change change) {
    return request(change, checked.kb());
  }

  private Request request(Change change, Kb kb) {
    Change.Reading reading = change.read(checked.kb(), deadline, warnings::add);
    boolean drop =
        settings.implied == null ? reading.prefersDrop() : settings.implied == Options.Implied.DROP;
    // The paper's strategies ground the whole table of facts.
    return Request.of(
        settings.strategy == Strategy.FOCUSED ? kb : kb.flat(), reading.edits(), drop);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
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
    if (settings.strategy == Strategy.FOCUSED) {
      all.addAll(Safeguard.of(request));
    }
    Problem problem = new Problem(request, settings.ordering, mode).protecting(all);
    return switch (settings.strategy) {
      case FOCUSED -> Evolution.run(problem, Focused::solve, deadline);
      case LEVELS -> Evolution.run(problem, Levels::solve, deadline);
      case DIRECT -> Evolution.run(problem, Direct::solve, deadline);
    };
  }

  /** An objection stands only against a proven result, and uniqueness needs its own proof. */
  private Evolution judge(Evolution step) {
    if (step instanceof Evolution.Done result) {
      for (Objection objection : settings.objections()) {
        if (objection.appliesTo(result) && result.proven()) {
          return new Evolution.Refused(result, objection);
        }
        if (objection.appliesTo(result)
            || (objection instanceof Objection.Tie && deadline.expired())) {
          return new Evolution.OutOfTime(result.problem());
        }
      }
    }
    return step;
  }

  private Result result(Kb start, List<Finding> findings) {
    return new Result(new Run(start, findings, steps, ranking), before, warnings());
  }
}
