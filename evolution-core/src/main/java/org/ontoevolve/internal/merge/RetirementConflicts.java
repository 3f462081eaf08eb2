package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.NodeOrder;

/**
 * Finds the terms that one side retires while the other edits them or newly refers to them. Such a
 * conflict holds the retirement too, so that either side's version of it makes sense.
 */
final class RetirementConflicts {
  private final BothSides sides;
  private final Disputes disputes;
  private final RetiredTerms ours;
  private final RetiredTerms theirs;

  RetirementConflicts(BothSides sides, Disputes disputes) {
    this.sides = sides;
    this.disputes = disputes;
    this.ours = new RetiredTerms(sides, sides.ours());
    this.theirs = new RetiredTerms(sides, sides.theirs());
  }

  void find() {
    Set<Node> terms = new TreeSet<>(NodeOrder.INSTANCE);
    sides.both().forEach(side -> side.owners().stream().filter(Node::isURI).forEach(terms::add));
    disputes.all().forEach(collision -> terms.remove(collision.term()));
    for (Node term : terms) {
      Optional<ConflictKind.Retirement> our = ours.retirement(term);
      Optional<ConflictKind.Retirement> their = theirs.retirement(term);
      if (our.isEmpty() && their.isEmpty()) {
        sides.both().forEach(side -> keepDeclarationInUse(term, side));
      } else if (weight(our) > weight(their)) {
        findUses(term, sides.ours(), our.orElseThrow(), their.isPresent());
      } else if (weight(their) > weight(our)) {
        findUses(term, sides.theirs(), their.orElseThrow(), our.isPresent());
      } else if (our.orElseThrow() == ConflictKind.Retirement.RENAMED
          && !ours.successors(term).equals(theirs.successors(term))) {
        findUses(term, sides.ours(), ConflictKind.Retirement.RENAMED, true);
      }
    }
  }

  /** Of two retirements the weightier counts, and the other is an edit of the term. */
  private static int weight(Optional<ConflictKind.Retirement> retirement) {
    return retirement
        .map(
            how ->
                switch (how) {
                  case OBSOLETED, MERGED -> 1;
                  case DELETED -> 2;
                  case RENAMED -> 3;
                })
        .orElse(0);
  }

  private RetiredTerms retiredBy(SideEdits side) {
    return side.side() == MergeSide.OURS ? ours : theirs;
  }

  private void findUses(Node term, SideEdits side, ConflictKind.Retirement how, boolean byBoth) {
    SideEdits other = sides.otherThan(side);
    List<StatementEdit> references = sides.unshared(other.referringTo(term));
    boolean renamed = how == ConflictKind.Retirement.RENAMED;
    boolean edited = !sides.unshared(other.about(term)).isEmpty() || (renamed && byBoth);
    if (references.isEmpty() && !edited) {
      return;
    }
    List<StatementEdit> edits = new ArrayList<>(sides.unshared(sides.about(term)));
    edits.addAll(new Rewordings(sides).withPredecessors(references));
    for (SideEdits renamer : sides.both()) {
      RetiredTerms retired = retiredBy(renamer);
      if (retired.retirement(term).equals(Optional.of(ConflictKind.Retirement.RENAMED))) {
        Node next = retired.successors(term).iterator().next();
        edits.addAll(renamer.about(next));
        edits.addAll(renamer.referringTo(next));
        renamer.all().stream()
            .filter(edit -> StatementEdit.mentionsOf(edit.before()).contains(term))
            .forEach(edits::add);
      }
    }
    Node replacement = byBoth ? null : replacement(term);
    boolean resolvable =
        replacement != null
            && ((renamed && !other.input().mentions(replacement))
                || (!edited
                    && new ReferenceRedirection(sides, other, Map.of(term, replacement))
                        .references(term)
                        .equals(references)));
    disputes.open(
        term,
        new ConflictKind.RetiredTermUsed(side.side(), how, replacement, edited, resolvable),
        edits);
  }

  /** Follows single replacements, whichever side made them, to a term that both leave in use. */
  private @Nullable Node replacement(Node term) {
    Set<Node> seen = new HashSet<>();
    for (Node at = term; seen.add(at); ) {
      Set<Node> next = new HashSet<>();
      boolean retired = false;
      for (SideEdits side : sides.both()) {
        if (side.input().isObsolete(at) || retiredBy(side).retirement(at).isPresent()) {
          retired = true;
          next.addAll(retiredBy(side).successors(at));
        }
      }
      if (next.size() != 1) {
        return retired ? null : at;
      }
      at = next.iterator().next();
    }
    return null;
  }

  /** One side dropped a borrowed term with its last use, and the other has found a new one. */
  private void keepDeclarationInUse(Node term, SideEdits side) {
    SideEdits other = sides.otherThan(side);
    boolean used =
        !other.referringTo(term).isEmpty()
            || other.about(term).stream().anyMatch(StatementEdit::adds);
    if (used && !side.input().mentions(term) && retiredBy(side).isBorrowed(term)) {
      disputes.give(
          other.side(),
          sides.unshared(side.about(term)).stream().filter(StatementEdit::deletes).toList());
    }
  }
}
