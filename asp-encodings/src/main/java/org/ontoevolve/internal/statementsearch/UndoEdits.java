package org.ontoevolve.internal.statementsearch;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.StatementViolation;

/** The edits that a request's {@link UndoOffers} stand for. */
final class UndoEdits {
  /** The deletion of an older statement lies this far above its usual level. */
  private static final int OLDER = 500;

  private final IdentityHashMap<CandidateEdit, UndoOffers.Undo> offers = new IdentityHashMap<>();
  private final Map<Triple, CandidateEdit> byDeleted = new HashMap<>();
  private final List<CandidateEdit> all;

  UndoEdits(UndoOffers given, EditRules rules) {
    all = given.undos().stream().map(undo -> edit(undo, rules)).toList();
  }

  private CandidateEdit edit(UndoOffers.Undo undo, EditRules rules) {
    StatementEditKind kind =
        undo.deleted().isEmpty()
            ? rules.additionKind(undo.added().get(0))
            : rules.deletionKind(undo.deleted().get(0));
    CandidateEdit edit = rules.edit(kind, undo.deleted(), undo.added());
    offers.put(edit, undo);
    for (OwlStatement statement : undo.deleted()) {
      byDeleted.merge(
          statement.main(),
          edit,
          (one, other) -> one.deleted().size() <= other.deleted().size() ? one : other);
    }
    return edit;
  }

  List<CandidateEdit> all() {
    return all;
  }

  boolean contains(CandidateEdit edit) {
    return offers.containsKey(edit);
  }

  boolean isReluctant(CandidateEdit edit) {
    UndoOffers.Undo undo = offers.get(edit);
    return undo != null && undo.reluctant();
  }

  /** The smallest one that deletes a statement. */
  Optional<CandidateEdit> deleting(Triple main) {
    return Optional.ofNullable(byDeleted.get(main));
  }

  Stream<CandidateEdit> helping(StatementViolation violation) {
    return all.stream()
        .filter(
            edit ->
                Optional.ofNullable(offers.get(edit)).orElseThrow().helps().contains(violation));
  }

  /** Any other edit, at a level above all of these if it deletes an older statement. */
  CandidateEdit ranked(CandidateEdit edit) {
    return all.isEmpty() || edit.deleted().stream().allMatch(it -> byDeleted.containsKey(it.main()))
        ? edit
        : new CandidateEdit(
            edit.kind(),
            Math.min(edit.level() + OLDER, Ordering.MAX_LEVEL),
            edit.deleted(),
            edit.added());
  }
}
