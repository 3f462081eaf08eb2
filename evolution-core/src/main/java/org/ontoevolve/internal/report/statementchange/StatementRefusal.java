package org.ontoevolve.internal.report.statementchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.operation.StatementStep;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.report.change.RefusalReason;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;

/**
 * Why a change under a statement profile is not made.
 *
 * @param reason a word for programs
 * @param message the cause, as the rest of a sentence
 * @param waysOut sentences on what would let the change through, the gentlest first
 * @param justifications the violations that stand in the way
 */
record StatementRefusal(
    String reason, String message, List<String> waysOut, List<Justification> justifications) {

  private static final int EDITS_NAMED = 2;

  /** The refusal of a step, unless it was admitted or ran out of time. */
  static Optional<StatementRefusal> of(DescribedStep described) {
    StatementStep step = described.step;
    if (step.result() instanceof StatementResult.Infeasible infeasible) {
      return Optional.of(of(infeasible, described));
    }
    if (step.result() instanceof StatementResult.InconsistentBefore before) {
      return Optional.of(
          new StatementRefusal(
              "inconsistent",
              "the ontology is inconsistent already, which hides every other fault.",
              List.of("Repair it first, or make a change that ends the inconsistency."),
              List.of(before.reason())));
    }
    return step.result() instanceof StatementResult.Solved solved
        ? step.objection().map(objection -> of(objection, solved.level(), step.start().kb()))
        : Optional.empty();
  }

  private static StatementRefusal of(Objection objection, int level, Kb kb) {
    RefusalReason refusal = RefusalReason.of(objection, level, kb);
    return new StatementRefusal(
        refusal.reason(),
        refusal.message(),
        objection instanceof Objection.Severe
            ? List.of("It would go through with --max-level " + level + ".")
            : List.of(),
        List.of());
  }

  private static StatementRefusal of(StatementResult.Infeasible infeasible, DescribedStep step) {
    List<String> ways = new ArrayList<>(GentleWaysOut.of(infeasible.reasons(), step));
    if (infeasible.cutShort()) {
      ways.add(
          "The time ran out before it was known whether opening a lock or lifting a protection"
              + " would help; a longer --time-limit would tell.");
      return new StatementRefusal(
          "clash",
          "no permitted side-effect can make this change valid.",
          ways,
          infeasible.reasons());
    }
    if (infeasible.unblocked().isEmpty()) {
      return new StatementRefusal(
          "clash",
          infeasible.exhaustive()
              ? "no side-effect can make this change valid, so the request itself must change."
              : "no side-effect that was tried makes this change valid. It is not proven that none does.",
          ways,
          infeasible.reasons());
    }
    StatementResult.Unblocked unblocked = infeasible.unblocked().get();
    int level = unblocked.result().level();
    Optional<Objection> next = step.step.objection();
    String options = options(infeasible, unblocked, next.orElse(null) instanceof Objection.Severe);
    Optional<String> still =
        next.filter(it -> !(it instanceof Objection.Severe))
            .map(it -> RefusalReason.of(it, level, step.step.start().kb()).message());
    ways.add(
        still.isPresent()
            ? "A result exists %s, but it would be refused too: %s".formatted(options, still.get())
            : (ways.isEmpty() ? "It" : "Otherwise it") + " would go through " + options + ".");
    lockedEdits(unblocked.allowed(), unblocked.result(), step).ifPresent(ways::add);
    boolean locked = !infeasible.locks().isEmpty();
    return new StatementRefusal(
        locked ? "lock" : "protection",
        "the change needs a side-effect that is "
            + (locked ? "locked." : "ruled out by a protection."),
        ways,
        infeasible.reasons());
  }

  private static String options(
      StatementResult.Infeasible infeasible, StatementResult.Unblocked unblocked, boolean severe) {
    List<String> parts = new ArrayList<>();
    if (!infeasible.locks().isEmpty()) {
      parts.add(
          unblocked.allowed().stream()
              .sorted()
              .map(EditLock::keyword)
              .collect(Collectors.joining(",", "with --allow ", "")));
    }
    if (severe) {
      parts.add("with --max-level " + unblocked.result().level());
    }
    if (!infeasible.protections().isEmpty()) {
      parts.add("without the protection of " + ReportProse.series(infeasible.protections()));
    }
    return String.join(", and ", parts);
  }

  /** What the side-effects behind some locks would do. */
  private static Optional<String> lockedEdits(
      Set<EditLock> locks, StatementResult.Solved result, DescribedStep step) {
    List<StatementSideEffect> effects =
        result.sideEffects().stream()
            .filter(effect -> effect.kind().lock().filter(locks::contains).isPresent())
            .toList();
    List<String> parts =
        new ArrayList<>(effects.stream().limit(EDITS_NAMED).map(it -> inWords(it, step)).toList());
    if (effects.size() > EDITS_NAMED) {
      parts.add("make " + ReportProse.count(effects.size() - EDITS_NAMED, "more locked edit"));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("That would " + ReportProse.series(parts) + ".");
  }

  private static String inWords(StatementSideEffect effect, DescribedStep step) {
    if (effect.statement().axiom() instanceof OwlAxiom.Declaration term
        && effect.added().isEmpty()) {
      return "delete the whole term " + step.display.term(term.entity());
    }
    return (effect.deleted().isEmpty() ? "add " : "delete ")
        + step.display.axiom(effect.statement());
  }

  static List<String> locks(StatementResult.Infeasible infeasible) {
    return infeasible.locks().stream().sorted().map(EditLock::keyword).toList();
  }

  /** The cause and the way out. */
  String sentences() {
    return (message + " " + String.join(" ", waysOut)).strip();
  }
}
