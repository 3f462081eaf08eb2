package org.ontoevolve.internal.report.statementchange;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;

/** What clashes with the request, each side-effect with its justification, and the new parents. */
final class JustifiedEditsSection {
  static final int SHOWN = 10;
  private static final int CLASHES_SHOWN = 5;
  private static final int TERMS_NAMED = 3;

  private final DescribedStep step;
  private final ReportOutline outline;

  JustifiedEditsSection(DescribedStep step, ReportOutline outline) {
    this.step = step;
    this.outline = outline;
  }

  /** A clash is often a slip in the request, so it is named before its consequences. */
  void writeClashes(List<StatementSideEffect> effects) {
    Map<List<Triple>, Set<Triple>> clashes = new LinkedHashMap<>();
    for (StatementSideEffect effect : effects) {
      List<Triple> asked = effect.reason().premises().stream().filter(step::isAsked).toList();
      if (!asked.isEmpty()
          && (effect.reason().finding().isEmpty() || !effect.deleted().isEmpty())) {
        clashes.computeIfAbsent(asked, unused -> new LinkedHashSet<>()).addAll(opponents(effect));
      }
    }
    if (clashes.isEmpty()) {
      return;
    }
    outline.section("What clashes");
    outline.each(
        1,
        List.copyOf(clashes.entrySet()),
        CLASHES_SHOWN,
        clash -> {
          outline.edits(1, clash.getKey(), main -> true, step.display::axiom);
          outline.each(
              3,
              List.copyOf(clash.getValue()),
              CLASHES_SHOWN,
              main -> outline.item(3, "clashes with " + step.display.axiom(main)));
        });
  }

  /** The premises that forbid something, such as a disjointness; else the edited statement. */
  private List<Triple> opponents(StatementSideEffect effect) {
    List<Triple> others =
        effect.reason().premises().stream().filter(main -> !step.isAsked(main)).toList();
    List<Triple> forbidding =
        others.stream()
            .filter(
                main -> step.display.statement(main).axiom() instanceof OwlAxiom.DisjointClasses)
            .toList();
    if (!forbidding.isEmpty()) {
      return forbidding;
    }
    return effect.deleted().isEmpty() ? others : List.of(effect.statement().main());
  }

  void write(String heading, StatementResult.Solved solved) {
    List<StatementSideEffect> effects = solved.sideEffects();
    if (!effects.isEmpty()) {
      outline.section(heading);
      int shown = outline.shown(effects.size(), SHOWN);
      for (int i = 0; i < shown; i++) {
        write(i + 1, effects.get(i));
      }
      outline.more(1, effects.size() - shown);
      if (shown < effects.size() && !step.display.shapes().isEmpty()) {
        outline.item(1, "In all: " + tally(effects));
      }
    }
    List<Triple> attachments = solved.orphans().attachments();
    if (!attachments.isEmpty()) {
      outline.section(
          "Left without a parent, so attached to the nearest former ancestors that fit");
      outline.edits(1, attachments, edge -> true, step.display::axiom);
    }
  }

  /** How many edits there are of each kind. */
  private static String tally(List<StatementSideEffect> effects) {
    Map<String, Integer> kinds = new LinkedHashMap<>();
    effects.forEach(effect -> kinds.merge(noun(effect.kind()), 1, Integer::sum));
    return kinds.entrySet().stream()
        .map(kind -> ReportProse.count(kind.getValue(), kind.getKey()))
        .collect(Collectors.joining(", "));
  }

  private static String noun(StatementEditKind kind) {
    return switch (kind) {
      case ADD_LINK -> "added link";
      case CORRECT -> "corrected value";
      case ADD_TYPE -> "added type";
      case ADD_EDGE -> "added edge";
      case DELETE_LINK -> "deleted link";
      case DELETE_TYPE -> "deleted type";
      case DELETE_EDGE -> "deleted edge";
      case UNLINK -> "deleted faulty value";
      case INVENT -> "made-up statement";
      case UNTARGET -> "deleted target statement";
      case DELETE_AXIOM -> "deleted axiom";
      case DELETE_TERM -> "deleted term";
    };
  }

  private void write(int number, StatementSideEffect effect) {
    outline.item(1, number + ". " + step.edit(effect));
    Justification reason = effect.reason();
    if (step.isLoss(effect)) {
      outline.item(3, step.loss(reason));
    } else {
      outline.item(3, step.text.threat(reason));
      // The result of a shape names its own triples.
      if (reason.finding().isEmpty()) {
        step.text.chain(outline, 4, reason, premise -> remark(effect, premise));
      }
    }
    if (effect.affected() > 0) {
      outline.item(
          3,
          "Affects %s: %s"
              .formatted(
                  ReportProse.count(effect.affected(), "term"),
                  step.display.terms(
                      step.affected(effect), outline.isFull() ? Integer.MAX_VALUE : TERMS_NAMED)));
    }
  }

  private String remark(StatementSideEffect effect, Triple premise) {
    if (step.isAsked(premise)) {
      return "   <- asked";
    }
    return effect.deleted().stream().map(OwlStatement::main).anyMatch(premise::equals)
        ? "   <- deleted"
        : "";
  }
}
