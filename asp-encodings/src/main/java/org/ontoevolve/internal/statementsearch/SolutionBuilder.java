package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/** Turns a loop's valid choices into a result, with reasons and with the orphans attached. */
final class SolutionBuilder {
  private static final int MAX_COMPARED = 30;

  private final StatementProblem problem;
  private final CheckerPanel panel;
  private final ClauseLoop loop;

  SolutionBuilder(StatementProblem problem, CheckerPanel panel, ClauseLoop loop) {
    this.problem = problem;
    this.panel = panel;
    this.loop = loop;
  }

  StatementResult.Solved build(TiedChoices tied, boolean proven, Deadline deadline) {
    ClauseLoop.ValidChoice choice = tied.choices().get(0);
    List<CandidateEdit> edits = new ArrayList<>(loop.catalog().forced().keySet());
    edits.addAll(loop.store().editsOf(choice.edits()));
    Set<Node> affected = new HashSet<>();
    edits.forEach(edit -> affected.addAll(loop.costs().affectedBy(edit)));
    OrphanAttacher attacher =
        new OrphanAttacher(problem.request(), loop.catalog(), panel, choice.checked());
    OrphanOutcome orphans =
        attacher.attach(
            edits, problem.policy().ordering().level(StatementEditKind.ADD_EDGE), deadline);
    Set<StatementViolation> left = attacher.result().violations();
    return new StatementResult.Solved(
        attacher.result().graph(),
        sideEffects(choice.edits()),
        affected.size(),
        orphans,
        tied.choices().stream().skip(1).map(tie -> sideEffects(tie.edits())).toList(),
        tied.complete(),
        panel.before().violations(),
        left,
        problem.request().repair() ? leftReasons(choice.edits(), left) : List.of(),
        !proven,
        loop.isExhaustive(choice.edits()));
  }

  private List<StatementSideEffect> sideEffects(IntSet choice) {
    List<StatementSideEffect> all = new ArrayList<>();
    loop.catalog().forced().forEach((edit, reason) -> all.add(sideEffect(edit, reason)));
    Map<CandidateEdit, Justification> reasons = reasons(choice);
    IdentityHashMap<CandidateEdit, String> keys = new IdentityHashMap<>();
    reasons.keySet().stream()
        .sorted(
            Comparator.comparingInt(CandidateEdit::level)
                .reversed()
                .thenComparing(edit -> keys.computeIfAbsent(edit, CandidateEdit::sortKey)))
        .forEach(edit -> all.add(sideEffect(edit, Objects.requireNonNull(reasons.get(edit)))));
    return List.copyOf(all);
  }

  private StatementSideEffect sideEffect(CandidateEdit edit, Justification reason) {
    return new StatementSideEffect(
        edit.kind(),
        edit.level(),
        edit.deleted(),
        edit.added(),
        loop.costs().affectedBy(edit).size(),
        reason);
  }

  /** For each edit the shortest justification that it alone meets, or else one that offered it. */
  private Map<CandidateEdit, Justification> reasons(IntSet choice) {
    Comparator<EditClause> telling =
        Comparator.<EditClause>comparingLong(
                it -> it.options().stream().filter(option -> option.holdsIn(choice)).count())
            .thenComparingInt(it -> it.formula().map(Formula::height).orElse(0))
            .thenComparingInt(it -> it.reason().orElseThrow().premises().size());
    Map<CandidateEdit, Justification> reasons = new LinkedHashMap<>();
    BiConsumer<Integer, Justification> offer =
        (edit, reason) -> {
          if (!ClauseStore.isLeave(edit) && choice.contains(edit.intValue())) {
            reasons.putIfAbsent(loop.store().edits().get(edit), reason);
          }
        };
    ConditionClauses conditions = loop.conditions();
    int[] edits = choice.intStream().sorted().toArray();
    for (int edit : edits) {
      conditions
          .opener(edit)
          .filter(
              it -> conditions.mustBeForced(edit) && !loop.store().isLeft(it.violation(), choice))
          .ifPresent(it -> offer.accept(edit, it));
    }
    if (!conditions.isEmpty()) {
      ChoicePart.split(loop.clauses(), loop.costs())
          .forEach(part -> offerIndispensable(part, choice, telling, offer));
    }
    Set<Formula<Integer>> seen = new HashSet<>();
    for (EditClause clause :
        loop.clauses().stream().filter(it -> it.reason().isPresent()).sorted(telling).toList()) {
      clause.helpers(seen).forEach(edit -> offer.accept(edit, clause.reason().orElseThrow()));
    }
    Arrays.stream(edits)
        .forEach(edit -> conditions.opener(edit).ifPresent(it -> offer.accept(edit, it)));
    reasons.replaceAll((edit, reason) -> firstCause(edit).orElse(reason));
    return reasons;
  }

  /** An edit may help many formulas. In a small part, finds one that fails without it. */
  private static void offerIndispensable(
      ChoicePart part,
      IntSet choice,
      Comparator<EditClause> telling,
      BiConsumer<Integer, Justification> offer) {
    List<EditClause> reasoned =
        part.clauses().stream().filter(it -> it.reason().isPresent()).sorted(telling).toList();
    if (reasoned.size() < 2 || reasoned.size() > MAX_COMPARED) {
      return;
    }
    int[] made = Arrays.stream(part.numbers()).filter(choice::contains).toArray();
    for (int edit : made.length > MAX_COMPARED ? new int[0] : made) {
      IntSet without = new IntOpenHashSet(made);
      without.remove(edit);
      reasoned.stream()
          .filter(EditClause.metBy(without).negate())
          .findFirst()
          .ifPresent(clause -> offer.accept(edit, clause.reason().orElseThrow()));
    }
  }

  /** A term is often deleted since one of its statements had to go, and that is then the cause. */
  private Optional<Justification> firstCause(CandidateEdit edit) {
    if (edit.kind() != StatementEditKind.DELETE_TERM) {
      return Optional.empty();
    }
    Set<Triple> deleted = edit.identity().deleted();
    return loop.clauses().stream()
        .flatMap(clause -> clause.reason().stream())
        .filter(reason -> reason.premises().stream().anyMatch(deleted::contains))
        .findFirst();
  }

  /** For each violation that is left, a justification that the edits do not meet. */
  private List<Justification> leftReasons(IntSet choice, Set<StatementViolation> left) {
    IntSet edits = IntOpenHashSet.toSet(choice.intStream().filter(it -> !ClauseStore.isLeave(it)));
    Map<StatementViolation, Justification> reasons = new LinkedHashMap<>();
    loop.clauses().stream()
        .filter(EditClause.metBy(edits).negate())
        .flatMap(clause -> clause.reason().stream())
        .filter(reason -> left.contains(reason.violation()))
        .forEach(reason -> reasons.putIfAbsent(reason.violation(), reason));
    return List.copyOf(reasons.values());
  }
}
