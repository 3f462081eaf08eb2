package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * Tries a choice of edits, turns its violations into clauses, and has clingo choose again.
 *
 * <p>Every valid choice meets every clause. So clingo always solves a relaxation, and a best choice
 * of its that violates nothing is a best valid one.
 */
final class ClauseLoop {
  /** A choice that brings no new violation, with what the checkers found in its graph. */
  record ValidChoice(IntSet edits, CheckerPanel.CheckedGraph checked) {}

  /** In a hurry, the share of the time left that one round of solving may take, and one part. */
  private static final double HURRIED_SHARE = 0.3;

  private final boolean repair;
  private final Predicate<StatementViolation> tolerated;
  private final CheckerPanel panel;
  private final EditCatalog catalog;
  private final ClauseStore store;
  private final HierarchyCosts costs;
  private final ConditionClauses conditions;
  private final PartOptima parts;
  private final int inventLevel;
  private final Map<IntSet, ValidChoice> accepted = new HashMap<>();
  private List<EditClause> clauses = List.of();
  private List<Justification> conflict = List.of();
  private IntSet latest = IntSet.of();
  private @Nullable ValidChoice bestPartial;

  ClauseLoop(StatementRequest request, EditPolicy policy, CheckerPanel panel) {
    this.repair = request.repair();
    this.tolerated = request.undoable().tolerated();
    this.panel = panel;
    this.catalog = new EditCatalog(request, policy);
    this.store = new ClauseStore(catalog);
    this.costs = new HierarchyCosts(request.applied(), catalog);
    this.conditions = new ConditionClauses(request, catalog, store);
    this.parts = new PartOptima(store.edits(), catalog, policy.ordering());
    this.inventLevel = policy.ordering().level(StatementEditKind.INVENT);
  }

  EditCatalog catalog() {
    return catalog;
  }

  ClauseStore store() {
    return store;
  }

  HierarchyCosts costs() {
    return costs;
  }

  ConditionClauses conditions() {
    return conditions;
  }

  /** Whether the search has seen every edit that might help. */
  boolean isExhaustive() {
    return conditions.isExact() && !conditions.isShortlisted();
  }

  /** Whether the search has seen every edit that could make a better result than a choice. */
  boolean isExhaustive(IntSet choice) {
    return conditions.isExact()
        && !(conditions.isShortlisted()
            && choice
                .intStream()
                .anyMatch(
                    it -> ClauseStore.isLeave(it) || store.edits().get(it).level() >= inventLevel));
  }

  List<EditClause> clauses() {
    return clauses;
  }

  /** Once {@link #optimum} has found none: the justifications that cannot all be met. */
  List<Justification> conflict() {
    return conflict;
  }

  /**
   * In a repair, the choice that brings no violation and ends the most, if any. It is one that was
   * seen, or else it joins the parts that are solved already.
   */
  Optional<ValidChoice> bestPartial(Deadline deadline) {
    try {
      if (repair && !conditions.isEmpty()) {
        partByPart(0, deadline);
      }
    } catch (Deadline.Expired expired) {
      // The choices that were checked in time remain.
    }
    return Optional.ofNullable(bestPartial);
  }

  /** A valid choice of the least cost, if there is a valid one. It goes on after an expiry. */
  Optional<ValidChoice> optimum(Deadline deadline) {
    conflict =
        catalog.forced().entrySet().stream()
            .filter(it -> !catalog.permits(it.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    if (!conflict.isEmpty()) {
      return Optional.empty();
    }
    Optional<ValidChoice> found = search(deadline);
    boolean wanting =
        found.map(it -> it.edits().intStream().anyMatch(ClauseStore::isLeave)).orElse(true);
    return wanting && conditions.widen() ? search(deadline) : found;
  }

  private Optional<ValidChoice> search(Deadline deadline) {
    updateClauses(deadline);
    while (true) {
      Optional<List<List<IntSet>>> best = optimaByPart(1, deadline);
      if (best.isEmpty()) {
        return Optional.empty();
      }
      latest = new IntOpenHashSet();
      best.get().forEach(optima -> latest.addAll(optima.get(0)));
      Optional<ValidChoice> valid = examine(latest, deadline);
      if (valid.isPresent()) {
        return valid;
      }
    }
  }

  /**
   * Some valid choice, by meeting each clause with its mildest option, unless that goes in circles.
   */
  Optional<ValidChoice> greedy(Deadline deadline) {
    if (!conditions.isEmpty()) {
      return partByPart(HURRIED_SHARE, deadline);
    }
    Set<IntSet> tried = new HashSet<>();
    MildestOptions mildest = new MildestOptions(store, costs);
    for (IntSet choice = mildest.meeting(clauses, latest);
        tried.add(choice);
        choice = mildest.meeting(clauses, choice)) {
      if (clauses.stream().allMatch(EditClause.metBy(choice))) {
        Optional<ValidChoice> valid = examine(choice, deadline);
        if (valid.isPresent()) {
          return valid;
        }
      }
    }
    return Optional.empty();
  }

  /** For each independent part, up to so many best choices; nothing if some part has none. */
  Optional<List<List<IntSet>>> optimaByPart(int limit, Deadline deadline) {
    Optional<EditClause> hopeless = clauses.stream().filter(EditClause::isHopeless).findFirst();
    if (hopeless.isPresent()) {
      conflict = hopeless.get().reason().stream().toList();
      return Optional.empty();
    }
    List<List<IntSet>> all = new ArrayList<>();
    for (ChoicePart part : split()) {
      deadline.check();
      List<IntSet> optima = parts.of(part, limit, deadline);
      if (optima.isEmpty()) {
        conflict = part.clauses().stream().flatMap(clause -> clause.reason().stream()).toList();
        return Optional.empty();
      }
      all.add(optima);
    }
    parts.endRound();
    return Optional.of(all);
  }

  /**
   * Some valid choice that is the best in each part that is solved in time, small parts first. Of
   * the other parts a repair leaves all violations, and a change takes any choice.
   */
  private Optional<ValidChoice> partByPart(double share, Deadline deadline) {
    updateClauses(deadline);
    while (clauses.stream().noneMatch(EditClause::isHopeless)) {
      Deadline round = deadline.share(share);
      List<ChoicePart> smallFirst = new ArrayList<>(split());
      smallFirst.sort(Comparator.comparingInt(part -> part.clauses().size()));
      IntSet choice = new IntOpenHashSet();
      for (ChoicePart part : smallFirst) {
        Optional<IntSet> found =
            parts
                .inTime(part, round.share(HURRIED_SHARE))
                .or(() -> repair ? part.leavingAll() : Optional.empty())
                .or(() -> parts.any(part, deadline));
        if (found.isEmpty()) {
          return Optional.empty();
        }
        choice.addAll(found.get());
      }
      Optional<ValidChoice> valid = examine(choice, deadline);
      if (valid.isPresent()) {
        return valid;
      }
    }
    return Optional.empty();
  }

  private List<ChoicePart> split() {
    costs.update(store.edits());
    return ChoicePart.split(clauses, costs);
  }

  private void updateClauses(Deadline deadline) {
    conditions.ground(deadline);
    List<EditClause> all = conditions.clauses();
    all.addAll(store.clauses());
    clauses = all;
  }

  /** Checks a choice that meets the clauses. If it is not valid, it no longer does afterwards. */
  Optional<ValidChoice> examine(IntSet choice, Deadline deadline) {
    if (accepted.containsKey(choice)) {
      return Optional.of(accepted.get(choice));
    }
    CheckerPanel.CheckedGraph checked = panel.check(catalog.apply(store.editsOf(choice)), deadline);
    Set<StatementViolation> intolerable = panel.intolerable(checked, deadline);
    intolerable.removeIf(tolerated);
    if (intolerable.isEmpty() && escapesUnpaid(checked, choice, deadline)) {
      return Optional.empty();
    }
    Set<StatementViolation> wanted = new LinkedHashSet<>(intolerable);
    ValidChoice valid = new ValidChoice(choice, checked);
    if (repair) {
      checked.violations().stream()
          .filter(it -> !tolerated.test(it) && !store.isLeft(it, choice))
          .forEach(wanted::add);
      if (intolerable.isEmpty() && improves(checked)) {
        bestPartial = valid;
      }
    }
    if (wanted.isEmpty()) {
      accepted.put(choice, valid);
      return Optional.of(valid);
    }
    learn(
        panel.justify(checked, wanted, this::isEditable, deadline), intolerable, choice, deadline);
    if (clauses.stream().allMatch(EditClause.metBy(choice))) {
      throw new IllegalStateException("No justification accounts for " + wanted.iterator().next());
    }
    return Optional.empty();
  }

  /** Makes clauses of the violations that a choice has. */
  private void learn(
      List<Justification> found,
      Set<StatementViolation> intolerable,
      IntSet choice,
      Deadline deadline) {
    Map<Justification, ConditionClauses.Duty> duties = new LinkedHashMap<>();
    for (Justification each : found) {
      boolean mayBeLeft = repair && !intolerable.contains(each.violation());
      if (each.finding().isEmpty()) {
        store.add(each, mayBeLeft, choice, assumed(each.violation(), choice));
      } else if (mayBeLeft) {
        duties.put(each, ConditionClauses.Duty.END_OR_LEAVE);
      } else {
        duties.put(each, dutyToShun(each));
      }
    }
    duties.forEach((each, duty) -> conditions.add(each, duty, choice));
    updateClauses(deadline);
    if (!duties.isEmpty() && clauses.stream().allMatch(EditClause.metBy(choice))) {
      duties.forEach((each, duty) -> conditions.ruleOut(each, duty, choice));
      updateClauses(deadline);
    }
  }

  private ConditionClauses.Duty dutyToShun(Justification found) {
    return CheckerPanel.has(panel.before(), found.violation())
        ? ConditionClauses.Duty.NOT_WORSEN
        : ConditionClauses.Duty.AVOID;
  }

  /** Whether a choice hides a target's new or worse violation, without an edit that may. */
  private boolean escapesUnpaid(
      CheckerPanel.CheckedGraph checked, IntSet choice, Deadline deadline) {
    boolean news = false;
    for (Justification hidden : panel.escaped(catalog.start(), checked, deadline)) {
      news |=
          !tolerated.test(hidden.violation()) && conditions.add(hidden, dutyToShun(hidden), choice);
    }
    if (news) {
      updateClauses(deadline);
    }
    return news && !clauses.stream().allMatch(EditClause.metBy(choice));
  }

  /**
   * An equivalence is the one violation that a deletion can bring about: by making satisfiable a
   * class that was not, or by taking away the written equivalence that excused it.
   */
  private IntList assumed(StatementViolation violation, IntSet choice) {
    if (!violation.constraint().equals(StatementViolation.EQUIVALENT)) {
      return IntList.of();
    }
    boolean revived = violation.terms().stream().allMatch(panel::mayBeUnsatisfiable);
    return IntArrayList.toList(
        choice
            .intStream()
            .filter(it -> !ClauseStore.isLeave(it))
            .filter(
                it ->
                    revived
                        || store.edits().get(it).statement().axiom()
                            instanceof OwlAxiom.EquivalentClasses)
            .sorted());
  }

  private boolean improves(CheckerPanel.CheckedGraph checked) {
    Set<StatementViolation> bar =
        (bestPartial == null ? panel.before() : bestPartial.checked()).violations();
    return bar.contains(CheckerPanel.INCONSISTENT) || checked.violations().size() < bar.size();
  }

  private boolean isEditable(Triple main) {
    return !catalog.start().contains(main) || catalog.deletion(main).isPresent();
  }
}
