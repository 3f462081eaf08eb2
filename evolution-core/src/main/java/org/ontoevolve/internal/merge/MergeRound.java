package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementKey;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;

/** One comparison of the three documents, with all the conflicts that it finds. */
final class MergeRound {
  private final BothSides sides;
  private final Disputes disputes;
  private final StatementCopies copies;
  private final List<MergedStatements.HeaderChoice> headerChoices;

  /** The wider conflicts are found first, since each takes in the narrower ones within it. */
  MergeRound(Document base, Document ours, Document theirs, List<Quad> imports) {
    sides = BothSides.of(base, ours, theirs, imports);
    disputes = new Disputes(sides);
    copies = new StatementCopies(sides);
    new IdentifierCollisions(sides, disputes).find();
    sides.both().forEach(side -> new ReusedIdentifiers(sides, side).find(disputes));
    new RetirementConflicts(sides, disputes).find();
    headerChoices = new HeaderStamps(sides, disputes).settle();
    new ValueConflicts(sides, disputes).find();
  }

  BothSides sides() {
    return sides;
  }

  List<Disputes.Dispute> disputes() {
    return disputes.all();
  }

  MergedStatements result(@Nullable MergeSide prefer) {
    MergePatch merged = new MergePatch(sides, copies);
    sides.theirs().all().stream().filter(edit -> !disputes.has(edit)).forEach(merged::merge);
    disputes.given().entrySet().stream()
        .filter(given -> given.getValue() == MergeSide.THEIRS)
        .forEach(given -> merged.takeTheirs(given.getKey()));
    for (Disputes.Dispute dispute : disputes.all()) {
      if (settlement(dispute, prefer) == MergeConflict.Settlement.TOOK_THEIRS) {
        dispute.decided().forEach(merged::takeTheirs);
      }
    }
    List<MergeConflict> conflicts = new ArrayList<>();
    for (Disputes.Dispute dispute : disputes.all()) {
      MergeConflict.Settlement settlement = settlement(dispute, prefer);
      MergePatch theirVersion = merged.next();
      if (settlement == MergeConflict.Settlement.OPEN) {
        dispute.decided().forEach(theirVersion::takeTheirs);
      }
      conflicts.add(conflict(dispute, settlement, theirVersion.patch()));
    }
    conflicts.sort(Comparator.comparing(MergeConflict::term, NodeOrder.INSTANCE));
    return new MergedStatements(
        merged.patch(),
        conflicts,
        List.of(),
        List.of(),
        headerChoices,
        sides.ours().changes(),
        sides.theirs().changes(),
        List.of());
  }

  /** To prefer one of two colliding terms would drop the other. */
  private static MergeConflict.Settlement settlement(
      Disputes.Dispute dispute, @Nullable MergeSide prefer) {
    if (prefer == null || dispute.kind().needsRenumbering()) {
      return MergeConflict.Settlement.OPEN;
    }
    return prefer == MergeSide.OURS
        ? MergeConflict.Settlement.TOOK_OURS
        : MergeConflict.Settlement.TOOK_THEIRS;
  }

  MergeConflict conflict(
      Disputes.Dispute dispute, MergeConflict.Settlement settlement, Patch theirVersion) {
    return new MergeConflict(
        dispute.term(),
        dispute.kind(),
        statements(dispute, copies::inBase),
        statements(dispute, key -> copies.in(MergeSide.OURS, key)),
        statements(dispute, key -> copies.in(MergeSide.THEIRS, key)),
        settlement,
        theirVersion);
  }

  private static List<KeyedStatement> statements(
      Disputes.Dispute dispute, Function<StatementKey, Optional<KeyedStatement>> copy) {
    return dispute.keys().stream().flatMap(key -> copy.apply(key).stream()).toList();
  }
}
