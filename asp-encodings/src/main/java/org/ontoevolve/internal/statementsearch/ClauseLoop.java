package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.focused.ChoiceSolver;
import org.ontoevolve.internal.ordering.Ordering;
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

  private record PartOptima(List<IntSet> choices, int limit) {}

  private final boolean repair;
  private final CheckerPanel panel;
  private final EditCatalog catalog;
  private final ClauseStore store;
  private final HierarchyCosts costs;
  private final Ordering ordering;
  private final Map<IntSet, ValidChoice> accepted = new HashMap<>();
  private Map<ChoicePart, PartOptima> solved = new HashMap<>();
  private List<EditClause> clauses = List.of();
  private List<Justification> conflict = List.of();
  private IntSet latest = IntSet.of();
  private @Nullable ValidChoice bestPartial;

  ClauseLoop(StatementRequest request, EditPolicy policy, CheckerPanel panel) {
    this.repair = request.repair();
    this.panel = panel;
    this.catalog = new EditCatalog(request, policy);
    this.store = new ClauseStore(catalog);
    this.costs = new HierarchyCosts(request.applied(), catalog);
    this.ordering = policy.ordering();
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

  List<EditClause> clauses() {
    return clauses;
  }

  /** Once {@link #optimum} has found none: the justifications that cannot all be met. */
  List<Justification> conflict() {
    return conflict;
  }

  /** In a repair, the choice seen so far that brings no violation and ends the most, if any. */
  Optional<ValidChoice> bestPartial() {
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
    clauses = store.clauses();
    while (true) {
      Optional<List<List<IntSet>>> parts = optimaByPart(1, deadline);
      if (parts.isEmpty()) {
        return Optional.empty();
      }
      latest = new IntOpenHashSet();
      parts.get().forEach(optima -> latest.addAll(optima.get(0)));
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
    Set<IntSet> tried = new HashSet<>();
    for (IntSet choice = mended(latest); tried.add(choice); choice = mended(choice)) {
      IntSet current = choice;
      if (clauses.stream().allMatch(clause -> clause.isMetBy(current))) {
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
    Optional<EditClause> hopeless =
        clauses.stream().filter(it -> it.options().isEmpty()).findFirst();
    if (hopeless.isPresent()) {
      conflict = hopeless.get().reason().stream().toList();
      return Optional.empty();
    }
    costs.update(store.edits());
    Map<ChoicePart, PartOptima> current = new HashMap<>();
    List<List<IntSet>> all = new ArrayList<>();
    for (ChoicePart part : ChoicePart.split(clauses, costs)) {
      PartOptima optima = solved.get(part);
      if (optima == null || optima.limit() < limit) {
        optima = new PartOptima(optima(part, limit, deadline), limit);
        solved.put(part, optima);
      }
      if (optima.choices().isEmpty()) {
        conflict = part.clauses().stream().flatMap(clause -> clause.reason().stream()).toList();
        return Optional.empty();
      }
      current.put(part, optima);
      all.add(optima.choices());
    }
    solved = current;
    return Optional.of(all);
  }

  /** A list of ties that may be cut short has the default among them all the same. */
  private List<IntSet> optima(ChoicePart part, int limit, Deadline deadline) {
    ChoiceSolver solver = new ChoiceSolver(ordering);
    List<IntSet> optima = new ArrayList<>(part.optima(store.edits(), solver, limit, deadline));
    if (limit > 1 && optima.size() == limit) {
      WrittenHierarchy start = new WrittenHierarchy(catalog.start());
      IntSet preferred = DefaultChoice.of(part, store.edits(), start, solver, deadline);
      if (!optima.contains(preferred)) {
        optima.set(limit - 1, preferred);
      }
    }
    return optima;
  }

  /** Checks a choice that meets the clauses. If it is not valid, it no longer does afterwards. */
  Optional<ValidChoice> examine(IntSet choice, Deadline deadline) {
    if (accepted.containsKey(choice)) {
      return Optional.of(accepted.get(choice));
    }
    CheckerPanel.CheckedGraph checked = panel.check(catalog.apply(store.editsOf(choice)), deadline);
    Set<StatementViolation> intolerable = panel.intolerable(checked);
    Set<StatementViolation> wanted = new LinkedHashSet<>(intolerable);
    ValidChoice valid = new ValidChoice(choice, checked);
    if (repair) {
      checked.violations().stream().filter(it -> !store.isLeft(it, choice)).forEach(wanted::add);
      if (intolerable.isEmpty() && improves(checked)) {
        bestPartial = valid;
      }
    }
    if (wanted.isEmpty()) {
      accepted.put(choice, valid);
      return Optional.of(valid);
    }
    for (Justification found : panel.justify(checked, wanted, this::isEditable, deadline)) {
      store.add(
          found,
          repair && !intolerable.contains(found.violation()),
          choice,
          assumed(found.violation(), choice));
    }
    clauses = store.clauses();
    if (clauses.stream().allMatch(clause -> clause.isMetBy(choice))) {
      throw new IllegalStateException("No justification accounts for " + wanted.iterator().next());
    }
    return Optional.empty();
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

  private IntSet mended(IntSet choice) {
    IntSet mended = new IntOpenHashSet(choice);
    Comparator<EditCondition> mildest =
        Comparator.<EditCondition>comparingInt(
                it -> it.undone().intStream().anyMatch(mended::contains) ? 1 : 0)
            .thenComparingLong(it -> it.made().intStream().mapToLong(this::severity).sum());
    for (EditClause clause : clauses) {
      if (!clause.isMetBy(mended)) {
        clause.options().stream()
            .min(mildest)
            .ifPresent(
                option -> {
                  mended.addAll(option.made());
                  mended.removeAll(option.undone());
                });
      }
    }
    return mended;
  }

  private long severity(int number) {
    if (ClauseStore.isLeave(number)) {
      return (Ordering.MAX_LEVEL + 1L) << Integer.SIZE;
    }
    CandidateEdit edit = store.edits().get(number);
    return ((long) edit.level() << Integer.SIZE) + costs.affectedBy(edit).size();
  }
}
