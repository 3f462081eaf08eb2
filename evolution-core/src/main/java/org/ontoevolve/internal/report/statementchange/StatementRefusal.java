package org.ontoevolve.internal.report.statementchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.operation.StatementStep;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.report.change.RefusalReason;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statementsearch.StatementResult;

/**
 * Why a change under a statement profile is not made.
 *
 * @param reason a word for programs
 * @param message the cause, as the rest of a sentence
 * @param wayOut a sentence on what would let the change through, if anything is known to
 * @param justifications the violations that stand in the way
 */
record StatementRefusal(
    String reason, String message, Optional<String> wayOut, List<Justification> justifications) {

  /** The refusal of a step, unless it was admitted or ran out of time. */
  static Optional<StatementRefusal> of(StatementStep step) {
    if (step.result() instanceof StatementResult.Infeasible infeasible) {
      return Optional.of(of(infeasible));
    }
    if (step.result() instanceof StatementResult.InconsistentBefore before) {
      return Optional.of(
          new StatementRefusal(
              "inconsistent",
              "the ontology is inconsistent already, which hides every other fault.",
              Optional.of("Repair it first, or make a change that ends the inconsistency."),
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
        Optional.of("It would go through with --max-level " + level + ".")
            .filter(unused -> objection instanceof Objection.Severe),
        List.of());
  }

  private static StatementRefusal of(StatementResult.Infeasible infeasible) {
    List<String> locks = locks(infeasible);
    List<String> ways = new ArrayList<>();
    if (!locks.isEmpty()) {
      ways.add(
          "with --allow %s, which lets a side-effect %s"
              .formatted(
                  String.join(",", locks),
                  ReportProse.series(
                      infeasible.locks().stream()
                          .sorted()
                          .map(StatementRefusal::unlocked)
                          .toList())));
    }
    if (!infeasible.protections().isEmpty()) {
      ways.add("without the protection of " + ReportProse.series(infeasible.protections()));
    }
    if (ways.isEmpty()) {
      return new StatementRefusal(
          "clash",
          "no side-effect can make this change valid, so the request itself must change.",
          Optional.empty(),
          infeasible.reasons());
    }
    return new StatementRefusal(
        locks.isEmpty() ? "protection" : "lock",
        "the change needs a side-effect that is "
            + (locks.isEmpty() ? "ruled out by a protection." : "locked."),
        Optional.of("It would go through " + String.join(", and ", ways) + "."),
        infeasible.reasons());
  }

  private static String unlocked(EditLock lock) {
    return switch (lock) {
      case UNLINK -> "delete a link with a faulty value";
      case INVENT -> "invent a value";
      case UNTARGET -> "take a node out of a shape's targets";
      case AXIOMS -> "delete an axiom other than an edge";
      case TERMS -> "delete a term that you did not name";
    };
  }

  static List<String> locks(StatementResult.Infeasible infeasible) {
    return infeasible.locks().stream().sorted().map(EditLock::keyword).toList();
  }

  /** The cause and the way out. */
  String sentences() {
    return message + wayOut.map(sentence -> " " + sentence).orElse("");
  }
}
