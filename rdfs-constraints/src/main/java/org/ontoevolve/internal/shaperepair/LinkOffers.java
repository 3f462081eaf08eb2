package org.ontoevolve.internal.shaperepair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.formula.FormulaRewriter;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.TripleState;

/**
 * Offers to delete the links on the ways to a value. Ways that share links are walked once.
 *
 * <p>On a longer path, or in a shape that need not hold, a full count or a clash does not show that
 * a deletion is forced. Such an offer waits for the whole condition, which must fail without it.
 */
final class LinkOffers {
  /** Each waiting link takes a copy of the condition. Past these limits, none waits any longer. */
  private static final int MAX_WAITING = 16;

  private static final int MAX_COPIED = 200_000;

  private record WaitingDeletion(Triple link, Formula<TripleState> forced) {}

  private final EditOffers offers;
  private final Set<Formula<TripleState>> unlinked = new HashSet<>();
  private final Set<Formula<TripleState>> deleted = new HashSet<>();
  private final List<WaitingDeletion> waiting = new ArrayList<>();
  private final Map<Formula<TripleState>, Set<WaitingDeletion>> byCondition = new HashMap<>();
  private int optional;
  private long copied;

  LinkOffers(EditOffers offers) {
    this.offers = offers;
  }

  void unlink(Formula<TripleState> reached) {
    forEachLink(reached, unlinked, offers::unlink);
  }

  void delete(Formula<TripleState> reached, Formula<TripleState> forced) {
    if (optional > 0 && copied <= MAX_COPIED) {
      forEachLink(
          reached,
          new HashSet<>(),
          link -> {
            copied++;
            waiting.add(new WaitingDeletion(link, forced));
          });
    } else {
      forEachLink(
          reached,
          forced.isTrue() ? deleted : new HashSet<>(),
          link -> offers.delete(link, forced));
    }
  }

  /**
   * Like {@link #delete}. On a longer path one deletion may take several values, so that the result
   * does not show whether it was forced.
   */
  void delete(ShapePath path, Formula<TripleState> reached, Formula<TripleState> forced) {
    if (forced.isFalse()) {
      return;
    }
    if (path.isShort()) {
      delete(reached, forced);
    } else {
      optional++;
      delete(reached, Formula.constant(true));
      optional--;
    }
  }

  /** Makes the condition of something that a node may do without. */
  <T> T optionally(Supplier<T> condition) {
    optional++;
    T made = condition.get();
    optional--;
    return made;
  }

  /** Makes a condition that others may share, and with it the deletions that wait for them. */
  Formula<TripleState> shared(Supplier<Formula<TripleState>> condition) {
    int first = waiting.size();
    Formula<TripleState> made = condition.get();
    if (waiting.size() > first) {
      byCondition
          .computeIfAbsent(made, it -> new LinkedHashSet<>())
          .addAll(waiting.subList(first, waiting.size()));
    }
    return made;
  }

  void reuse(Formula<TripleState> shared) {
    waiting.addAll(byCondition.getOrDefault(shared, Set.of()));
  }

  /** Does work on conditions whose users are not known, so that no deletion can wait for them. */
  void withoutWaiting(Runnable work) {
    int first = waiting.size();
    work.run();
    List<WaitingDeletion> fresh = waiting.subList(first, waiting.size());
    fresh.forEach(it -> offers.delete(it.link(), it.forced()));
    fresh.clear();
  }

  /** Offers the deletions that wait for a violation's whole condition. */
  void settle(Formula<TripleState> whole) {
    Map<Triple, Set<Formula<TripleState>>> reasons = new LinkedHashMap<>();
    waiting.forEach(
        it -> reasons.computeIfAbsent(it.link(), link -> new LinkedHashSet<>()).add(it.forced()));
    waiting.clear();
    reasons.keySet().removeIf(link -> !offers.start().contains(link));
    boolean copies = reasons.size() <= MAX_WAITING && copied <= MAX_COPIED;
    reasons.forEach(
        (link, any) -> {
          Formula<TripleState> forced = Formula.any(any);
          if (copies) {
            whole.visit(new HashSet<>(), part -> copied++);
            forced = forced.and(whole).and(with(link, whole).not());
          }
          offers.delete(link, forced);
        });
  }

  private static Formula<TripleState> with(Triple link, Formula<TripleState> formula) {
    TripleState back = new TripleState(link, null);
    return new FormulaRewriter<TripleState, TripleState>(
            it -> it.equals(back) ? Formula.constant(true) : Formula.of(it))
        .rewrite(formula);
  }

  private static void forEachLink(
      Formula<TripleState> reached, Set<Formula<TripleState>> seen, Consumer<Triple> action) {
    reached.visit(
        seen,
        part -> {
          if (part.connective() == Formula.Connective.ATOM) {
            action.accept(part.atom().triple());
          }
        });
  }
}
