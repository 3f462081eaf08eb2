package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.List;
import org.ontoevolve.internal.ordering.Ordering;

/** Meets clauses one by one without the solver, for when any valid result will do. */
record MildestOptions(ClauseStore store, HierarchyCosts costs) {
  /** The choice with the mildest option of each clause that it fails. That may break another. */
  IntSet meeting(List<EditClause> clauses, IntSet choice) {
    IntSet mended = new IntOpenHashSet(choice);
    Comparator<EditCondition> mildest =
        Comparator.<EditCondition>comparingInt(
                it -> it.undone().intStream().anyMatch(mended::contains) ? 1 : 0)
            .thenComparingLong(it -> it.made().intStream().mapToLong(this::severity).sum());
    for (EditClause clause : clauses) {
      if (!EditClause.metBy(mended).test(clause)) {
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
