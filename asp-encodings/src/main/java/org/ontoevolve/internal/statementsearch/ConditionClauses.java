package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.formula.FormulaRewriter;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statement.TripleState;
import org.ontoevolve.internal.statement.ViolationConditions;
import org.ontoevolve.internal.time.Deadline;

/**
 * The violations whose checker gives conditions, as clauses over edits.
 *
 * <p>A condition is exact over the open edits, and has opened each edit that could help it. So
 * every valid result meets it, as it does a plain clause. Where a condition is only a guess, or the
 * checker disagrees with it, the choice is ruled out all the same and nothing is proven any more.
 */
final class ConditionClauses {
  /** What a result must do about a violation. */
  enum Duty {
    AVOID,
    END_OR_LEAVE,
    NOT_WORSEN
  }

  /** After so many choices were ruled out for one violation, no further edit is tried for it. */
  private static final int MAX_DISAGREEMENTS = 3;

  /** Nearby terms tie parts together, so a search with more violations does not try them. */
  private static final int MAX_WIDENED = 60;

  private record DutyKey(StatementViolation violation, Duty duty) {}

  private static final class KnownCondition {
    final Justification found;
    final Duty duty;
    final ViolationConditions source;
    final IntSet choice;
    Formula<TripleState> formula = Formula.constant(true);
    int disagreements;

    KnownCondition(Justification found, Duty duty, IntSet choice) {
      this.found = found;
      this.duty = duty;
      this.source = found.finding().orElseThrow().conditions();
      this.choice = choice;
    }
  }

  private final ClauseStore store;
  private final OfferedEdits offers;
  private final Map<DutyKey, KnownCondition> known = new HashMap<>();
  private final List<KnownCondition> inOrder = new ArrayList<>();
  private final List<EditClause> ruledOut = new ArrayList<>();
  private final Map<ViolationConditions, ViolationConditions.Grounders> searches = new HashMap<>();
  private final IdentityHashMap<IntSet, Map<Node, IntList>> editsByNode = new IdentityHashMap<>();
  private final Map<Integer, Justification> openers = new HashMap<>();
  private int grounded;

  ConditionClauses(StatementRequest request, EditCatalog catalog, ClauseStore store) {
    this.store = store;
    this.offers = new OfferedEdits(request, catalog, store);
  }

  boolean isEmpty() {
    return inOrder.isEmpty();
  }

  /** Whether every edit that might help is open, but for some invented values. */
  boolean isExact() {
    return !offers.isGuessed();
  }

  boolean isShortlisted() {
    return offers.isShortlisted();
  }

  /** Asks once for more values to invent, and tells whether the clauses may change by that. */
  boolean widen() {
    return inOrder.size() <= MAX_WIDENED && offers.widen();
  }

  /** The violation that first offered an edit. */
  Optional<Justification> opener(int edit) {
    return Optional.ofNullable(openers.get(edit));
  }

  /** Whether an edit is a deletion that only a count or a clash can call for. */
  boolean mustBeForced(int edit) {
    return offers.forcing().containsKey(edit) && !store.isCalledFor(edit);
  }

  /** Notes a violation that was found under a choice, and tells whether that is news. */
  boolean add(Justification found, Duty duty, IntSet choice) {
    KnownCondition condition = new KnownCondition(found, duty, choice);
    if (known.putIfAbsent(new DutyKey(found.violation(), duty), condition) != null) {
      return false;
    }
    if (duty == Duty.AVOID && choice.isEmpty()) {
      offers.holdToItsShape(found.violation().terms().get(0));
    }
    if (inOrder.isEmpty()) {
      store.openUndos();
    }
    return inOrder.add(condition);
  }

  /** Rules out a choice that has a violation although it meets that violation's condition. */
  void ruleOut(Justification found, Duty duty, IntSet choice) {
    KnownCondition condition =
        Objects.requireNonNull(known.get(new DutyKey(found.violation(), duty)));
    offers.guessed();
    boolean hopeful = ++condition.disagreements <= MAX_DISAGREEMENTS;
    List<EditCondition> options = new ArrayList<>(leaving(condition));
    if (hopeful || options.isEmpty()) {
      options.addAll(undoingSuspects(found, choice));
    }
    if (hopeful) {
      Formula.atomsOf(List.of(new FormulaRewriter<>(offers::meaning).rewrite(condition.formula)))
          .stream()
          .filter(edit -> !choice.contains(edit.intValue()))
          .forEach(edit -> options.add(EditCondition.making(edit)));
    }
    ruledOut.add(new EditClause(options, Optional.of(found)));
  }

  /** Brings the conditions up to date, which opens their edits. It goes on after an expiry. */
  void ground(Deadline deadline) {
    do {
      if (offers.restartIfOutdated()) {
        grounded = 0;
      } else if (grounded == inOrder.size()) {
        return;
      }
      Map<ViolationConditions, ViolationConditions.Grounder> grounders = new HashMap<>();
      for (; grounded < inOrder.size(); grounded++) {
        deadline.check();
        KnownCondition condition = inOrder.get(grounded);
        ViolationConditions.Grounder grounder =
            grounders.computeIfAbsent(
                condition.source,
                source -> searches.computeIfAbsent(source, it -> it.search(offers)).next(deadline));
        int first = store.edits().size();
        condition.formula =
            condition.duty == Duty.NOT_WORSEN
                ? grounder.noWorse(condition.found)
                : grounder.absent(condition.found);
        IntStream.range(first, store.edits().size())
            .forEach(it -> openers.put(it, condition.found));
      }
    } while (!inOrder.isEmpty());
  }

  List<EditClause> clauses() {
    FormulaRewriter<TripleState, Integer> rewriter = new FormulaRewriter<>(offers::meaning);
    List<EditClause> clauses = new ArrayList<>(ruledOut);
    for (KnownCondition condition : inOrder) {
      List<EditCondition> options = new ArrayList<>(leaving(condition));
      if (offers.isGuessed() && options.isEmpty()) {
        options.addAll(undoingSuspects(condition.found, condition.choice));
      }
      EditClause.of(options, rewriter.rewrite(condition.formula), Optional.of(condition.found))
          .ifPresent(clauses::add);
    }
    offers
        .forcing()
        .forEach(
            (edit, reasons) -> {
              if (!store.isCalledFor(edit)) {
                EditClause.of(
                        List.of(EditCondition.undoing(IntList.of(edit))),
                        rewriter.rewrite(Formula.any(reasons)),
                        Optional.empty())
                    .ifPresent(clauses::add);
              }
            });
    return clauses;
  }

  private List<EditCondition> leaving(KnownCondition condition) {
    return condition.duty == Duty.END_OR_LEAVE
        ? List.of(EditCondition.making(store.leave(condition.found.violation())))
        : List.of();
  }

  /** To undo an edit of a choice at a violation's terms, or any edit if none is at them. */
  private List<EditCondition> undoingSuspects(Justification found, IntSet choice) {
    Map<Node, IntList> index = editsByNode.computeIfAbsent(choice, this::byNode);
    IntSet suspects = new IntAVLTreeSet();
    found.violation().terms().forEach(it -> suspects.addAll(index.getOrDefault(it, IntList.of())));
    return (suspects.isEmpty() ? choice : suspects)
        .intStream()
        .filter(edit -> !ClauseStore.isLeave(edit))
        .sorted()
        .mapToObj(edit -> EditCondition.undoing(IntList.of(edit)))
        .toList();
  }

  private Map<Node, IntList> byNode(IntSet choice) {
    Map<Node, IntList> index = new HashMap<>();
    for (int edit : choice.intStream().filter(it -> !ClauseStore.isLeave(it)).toArray()) {
      store
          .edits()
          .get(edit)
          .statements()
          .flatMap(it -> Stream.of(it.main().getSubject(), it.main().getObject()))
          .forEach(node -> index.computeIfAbsent(node, it -> new IntArrayList()).add(edit));
    }
    return index;
  }
}
