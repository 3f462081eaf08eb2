package org.ontoevolve.internal.report.statementchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;

/** What the reader of a result must decide: losses, passed locks, orphans and ties. */
final class DecisionWarnings {
  private static final int PER_KIND = 5;
  private static final int EDITS_NAMED = 3;

  /** A warning, with the lines below it. */
  record DecisionWarning(String sentence, List<String> lines) {
    String inOneLine() {
      return lines.isEmpty() ? sentence : sentence + " " + String.join("; ", lines);
    }
  }

  private final DescribedStep step;
  private final StatementResult.Solved solved;
  private final List<DecisionWarning> warnings = new ArrayList<>();

  private DecisionWarnings(DescribedStep step, StatementResult.Solved solved) {
    this.step = step;
    this.solved = solved;
  }

  static List<DecisionWarning> of(DescribedStep step, StatementResult.Solved solved) {
    DecisionWarnings found = new DecisionWarnings(step, solved);
    found.warnOfLosses();
    found.warnings.addAll(DoubtfulEdits.of(step, solved));
    found.warnOfLocks();
    found.warnOfOrphans();
    found.warnOfTies();
    return found.warnings;
  }

  static void write(DescribedStep step, StatementResult.Solved solved, ReportOutline outline) {
    for (DecisionWarning warning : of(step, solved)) {
      outline.warning(warning.sentence());
      outline.each(1, warning.lines(), PER_KIND, line -> outline.item(1, line));
    }
  }

  private void warnOfLosses() {
    Map<StatementViolation, List<String>> byTerm = new LinkedHashMap<>();
    for (StatementSideEffect effect : solved.sideEffects()) {
      if (step.isLoss(effect)) {
        byTerm
            .computeIfAbsent(effect.reason().violation(), unused -> new ArrayList<>())
            .add(step.edit(effect));
      }
    }
    byTerm.forEach(
        (violation, lines) ->
            add(
                "Other terms %s %s about %s.%s"
                    .formatted(
                        step.step.admitted().isPresent() ? "lose" : "would lose",
                        ReportProse.count(lines.size(), "statement"),
                        step.text.terms(violation),
                        violation.terms().stream().anyMatch(step.request.retired()::containsKey)
                            ? " To keep such statements, give it a replacement."
                            : ""),
                lines));
  }

  private void warnOfLocks() {
    for (EditLock lock : EditLock.values()) {
      List<String> lines =
          solved.sideEffects().stream()
              .filter(effect -> effect.kind().lock().equals(Optional.of(lock)))
              .map(step::edit)
              .toList();
      if (!lines.isEmpty()) {
        add(
            "The result "
                + (step.step.admitted().isPresent() ? "uses" : "would use")
                + " --allow "
                + lock.keyword()
                + ".",
            lines);
      }
    }
  }

  private void warnOfOrphans() {
    ParentlessTerms terms = new ParentlessTerms(step, solved);
    List<Node> orphans = terms.all();
    boolean made = step.step.admitted().isPresent();
    if (orphans.size() == 1) {
      Node orphan = orphans.get(0);
      add(
          "%s %s no parent left%s.%s"
              .formatted(
                  step.display.term(orphan),
                  made ? "has" : "would have",
                  solved.orphans().left().isEmpty() ? ", without its logical definition" : "",
                  terms.suggestion(orphan).map(it -> " Consider " + it + ".").orElse("")),
          List.of());
    } else if (!orphans.isEmpty()) {
      add(
          ReportProse.count(orphans.size(), "term")
              + (made ? " have" : " would have")
              + " no parent left.",
          orphans.stream()
              .map(
                  term ->
                      step.display.term(term)
                          + terms.suggestion(term).map(it -> ": consider " + it).orElse(""))
              .toList());
    }
  }

  private void warnOfTies() {
    int ties = solved.ties().size();
    if (ties > 0) {
      add(
          "%s%s with this one. Pick with --protect, or with --alternatives and --choose."
              .formatted(
                  solved.allTies() ? "" : "At least ",
                  ReportProse.count(ties, "other result") + (ties == 1 ? " ties" : " tie")),
          otherChoices());
    }
  }

  /** Independent choices multiply, so a tie that only combines earlier ones is just counted. */
  private List<String> otherChoices() {
    List<List<StatementSideEffect>> ties = new ArrayList<>(solved.ties());
    ties.sort(Comparator.comparingInt(tie -> DescribedStep.only(tie, solved.sideEffects()).size()));
    List<StatementSideEffect> named = new ArrayList<>(solved.sideEffects());
    List<String> lines = new ArrayList<>();
    for (List<StatementSideEffect> tie : ties) {
      if (named.addAll(DescribedStep.only(tie, named))) {
        lines.add(difference(tie));
      }
    }
    if (lines.size() < ties.size()) {
      lines.add(ReportProse.count(ties.size() - lines.size(), "combination") + " of these");
    }
    return lines;
  }

  private String difference(List<StatementSideEffect> tie) {
    return "%s in place of %s"
        .formatted(
            edits(DescribedStep.only(tie, solved.sideEffects())),
            edits(DescribedStep.only(solved.sideEffects(), tie)));
  }

  private String edits(List<StatementSideEffect> effects) {
    List<String> parts = new ArrayList<>();
    for (StatementSideEffect effect : effects.subList(0, Math.min(EDITS_NAMED, effects.size()))) {
      String verb = effect.added().isEmpty() ? "deleting " : "writing ";
      parts.add(
          verb
              + step.display.axiom(
                  effect.added().isEmpty() ? effect.statement() : effect.added().get(0)));
    }
    if (effects.size() > EDITS_NAMED) {
      parts.add(ReportProse.count(effects.size() - EDITS_NAMED, "more edit"));
    }
    return ReportProse.series(parts);
  }

  private void add(String sentence, List<String> lines) {
    warnings.add(new DecisionWarning(sentence, lines));
  }
}
