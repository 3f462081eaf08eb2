package org.ontoevolve.internal.operation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.KbUpdate;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.transition.TransitionBreach;
import org.ontoevolve.internal.validation.KbValidator;
import org.ontoevolve.internal.validation.ViolationGroup;

/**
 * The one check that a new version passes before it reaches a file or the store. It may break no
 * transition and bring no violation that was not there before, and a result of the solver must also
 * keep the limits of its settings.
 */
public final class AdmissionCheck {
  /** A violation in terms that two versions share, whatever their numbers for facts and terms. */
  private record Violation(String constraint, String description, List<Triple> facts) {
    static Violation of(DedInstance instance, FactOverlay world) {
      return new Violation(
          instance.ded().name(),
          instance.ded().description(),
          Arrays.stream(instance.body())
              .mapToObj(fact -> FactTriples.triple(world, fact))
              .toList());
    }
  }

  private AdmissionCheck() {}

  /**
   * What speaks against going from one version to another, if anything does.
   *
   * @param patch the triples in which they differ
   * @param mayViolate whether the new version is wanted even with new violations, as an upload is
   */
  public static Optional<Objection> check(
      LoadedKb before, Patch patch, LoadedKb after, boolean mayViolate) {
    return check(before, patch, after.constraints(), () -> after, mayViolate);
  }

  /** What speaks against a result of the solver, under the limits of some settings. */
  static Optional<Objection> check(
      LoadedKb before, Patch patch, EvolutionStep.Done result, OperationSettings settings) {
    return check(before, patch, result)
        .or(
            () ->
                beyondLimits(
                    result.level(),
                    !settings.allowsPlaceholders && hasPlaceholder(result),
                    settings.refusesTies() && result.tie().isPresent(),
                    settings))
        .or(
            () ->
                settings.refusesTies() && !result.proven()
                    ? Optional.of(new Objection.Unproven())
                    : Optional.empty());
  }

  /**
   * What speaks against a result of the solver, whatever the limits. The search has seen every
   * violation except those among triples that only the patch turns into facts. Only then, and for a
   * partial result, does it take a second look.
   */
  static Optional<Objection> check(LoadedKb before, Patch patch, EvolutionStep.Done result) {
    boolean searched =
        result.left() == 0
            && !result.writeBack().collapsedUnion()
            && !KbUpdate.mayPromote(result.problem().kb(), result.writeBack().patch());
    return check(before, patch, before.constraints(), () -> before.apply(patch), searched);
  }

  /** What speaks against a result under a statement profile. The search has seen its violations. */
  static Optional<Objection> check(
      LoadedKb before, Patch patch, StatementResult.Solved result, OperationSettings settings) {
    return transitions(before, patch)
        .or(() -> beyondLimits(result.level(), false, !result.ties().isEmpty(), settings));
  }

  /** The transitions that a patch breaks, if it breaks any. */
  static Optional<Objection> transitions(LoadedKb before, Patch patch) {
    return check(before, patch, before.constraints(), () -> before.apply(patch), true);
  }

  private static Optional<Objection> check(
      LoadedKb before,
      Patch patch,
      KbConstraints constraints,
      Supplier<LoadedKb> after,
      boolean skipsViolations) {
    List<TransitionBreach> breaches = List.of();
    if (!before.kb().deds().given().transitions().isEmpty()) {
      breaches =
          constraints == before.constraints()
              ? TransitionBreach.by(before.kb(), patch)
              : TransitionBreach.between(before.kb(), after.get().kb());
    }
    if (!breaches.isEmpty()) {
      return Optional.of(new Objection.Forbidden(breaches));
    }
    return skipsViolations ? Optional.empty() : newViolations(before, after.get());
  }

  private static Optional<Objection> newViolations(LoadedKb before, LoadedKb after) {
    if (after.statements().isPresent()) {
      return newViolations(before, after.statements().get());
    }
    if (after.kb() == before.kb() || after.findings().isEmpty()) {
      return Optional.empty();
    }
    Kb kb = after.kb().flat();
    List<ViolationGroup> findings = after.findings();
    if (!before.findings().isEmpty()) {
      Set<Violation> old = violations(before.kb().flat());
      FactOverlay world = kb.world();
      findings = KbValidator.findings(kb, each -> !old.contains(Violation.of(each, world)));
    }
    return findings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Objection.NewViolations(kb, findings));
  }

  private static Optional<Objection> newViolations(LoadedKb before, StatementKb after) {
    Set<StatementViolation> fresh = new LinkedHashSet<>(after.violations());
    if (!fresh.isEmpty()) {
      before
          .statements()
          .ifPresent(old -> fresh.removeIf(each -> wasThere(each, old.violations())));
    }
    return fresh.isEmpty()
        ? Optional.empty()
        : Optional.of(new Objection.NewStatementViolations(fresh));
  }

  /** In an inconsistent ontology, every class is unsatisfiable and equivalent to every other. */
  private static boolean wasThere(StatementViolation violation, Set<StatementViolation> old) {
    boolean hidden =
        violation.constraint().equals(StatementViolation.UNSATISFIABLE)
            || violation.constraint().equals(StatementViolation.EQUIVALENT);
    return old.contains(violation)
        || (hidden
            && old.contains(new StatementViolation(StatementViolation.INCONSISTENT, List.of())));
  }

  private static Set<Violation> violations(Kb kb) {
    Set<Violation> all = new HashSet<>();
    FactOverlay world = kb.world();
    new ViolationFinder(kb.theory().constraints(), world)
        .everywhere(
            instance -> {
              all.add(Violation.of(instance, world));
              return true;
            });
    return all;
  }

  private static Optional<Objection> beyondLimits(
      int level, boolean refusedPlaceholder, boolean tied, OperationSettings settings) {
    if (level > settings.maxLevel) {
      return Optional.of(new Objection.Severe(settings.maxLevel));
    }
    if (refusedPlaceholder) {
      return Optional.of(new Objection.Placeholder());
    }
    return settings.refusesTies() && tied ? Optional.of(new Objection.Tie()) : Optional.empty();
  }

  private static boolean hasPlaceholder(EvolutionStep.Done result) {
    FactOverlay world = result.problem().request().world();
    return result
        .sideEffects()
        .intStream()
        .filter(fact -> result.explanation().reasons().get(fact).witness())
        .mapToObj(fact -> FactTriples.triple(world, fact))
        .anyMatch(PlaceholderFactory::standsIn);
  }
}
