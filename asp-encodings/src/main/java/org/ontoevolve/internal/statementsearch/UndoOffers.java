package org.ontoevolve.internal.statementsearch;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * The recent edits that a repair may take back, as after a merge. No lock guards them, and to take
 * back any number of them is milder than to delete one older statement.
 *
 * @param tolerated tells the violations that may stay or arise at no cost
 */
public record UndoOffers(List<Undo> undos, Predicate<StatementViolation> tolerated) {
  /** A search in which no statement is more recent than another. */
  public static final UndoOffers NONE = new UndoOffers(List.of(), violation -> false);

  /**
   * The taking back of one edit.
   *
   * @param deleted the statements that the edit added
   * @param added those that it deleted
   * @param helps violations that it helps to end although it deletes none of their premises
   * @param reluctant whether it loses a tie
   */
  public record Undo(
      List<OwlStatement> deleted,
      List<OwlStatement> added,
      Set<StatementViolation> helps,
      boolean reluctant) {}

  public UndoOffers {
    undos = List.copyOf(undos);
  }
}
