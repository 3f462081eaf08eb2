package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Finds the conflicts within the slots that both sides edited. */
record ValueConflicts(BothSides sides, Disputes disputes) {

  void find() {
    for (StatementPlace.Slot slot : sides.ours().slots()) {
      if (!sides.theirs().in(slot).isEmpty()) {
        findRivalValues(slot);
        for (StatementEdit our : sides.ours().in(slot)) {
          StatementEdit their = sides.counterpart(our);
          if (their != null && !disputes.given().containsKey(our.key())) {
            compare(our, their);
          }
        }
      }
    }
    sides.both().forEach(this::findEditsOfDeletedNodes);
  }

  /**
   * Both give a new value where there may be one. Where there were two, each may change its own.
   */
  private void findRivalValues(StatementPlace.Slot slot) {
    Map<String, List<StatementEdit>> byQualifier =
        sides.in(slot).stream()
            .filter(edit -> edit.adds() || edit.deletes())
            .filter(edit -> !disputes.given().containsKey(edit.key()))
            .collect(
                Collectors.groupingBy(
                    edit -> edit.place().qualifier(), TreeMap::new, Collectors.toList()));
    for (List<StatementEdit> edits : byQualifier.values()) {
      StatementPlace place = edits.get(0).place();
      Set<String> ourOld = values(edits, MergeSide.OURS, StatementEdit::deletes);
      Set<String> theirOld = values(edits, MergeSide.THEIRS, StatementEdit::deletes);
      boolean apart =
          !ourOld.isEmpty() && !theirOld.isEmpty() && Collections.disjoint(ourOld, theirOld);
      if (!apart && addDifferently(edits) && isSingle(place)) {
        report(new ConflictKind.DifferentValues(place.property()), edits);
      }
    }
  }

  private boolean isSingle(StatementPlace place) {
    Node term = place.slot().subject();
    if (place.kind() == StatementPlace.ValueKind.SINGLE) {
      return true;
    }
    if (!MergeVocabulary.ONCE_IN_OBO.contains(place.property()) || !term.isURI()) {
      return false;
    }
    MergeInput ours = sides.ours().input();
    MergeInput theirs = sides.theirs().input();
    boolean isRemark =
        place.property().equals(MergeVocabulary.COMMENT)
            && ours.triples()
                .contains(Triple.create(term, OwlTerms.TYPE, MergeVocabulary.ONTOLOGY));
    boolean isObo =
        place.property().getURI().startsWith(MergeVocabulary.IN_OWL)
            || term.getURI().startsWith(MergeVocabulary.OBO)
            || ours.has(term, MergeVocabulary.ID)
            || theirs.has(term, MergeVocabulary.ID);
    return isObo
        && !isRemark
        && Rewordings.valueCount(ours, term, place) == 1
        && Rewordings.valueCount(theirs, term, place) == 1;
  }

  /** Compares what the two sides did to one statement. */
  private void compare(StatementEdit our, StatementEdit their) {
    if (our.deletes() && their.deletes()) {
      compareSuccessors(our, their);
    } else if (our.deletes() || their.deletes()) {
      StatementEdit deletion = our.deletes() ? our : their;
      StatementEdit change = our.deletes() ? their : our;
      if (!change
          .statement()
          .annotations()
          .keySet()
          .equals(deletion.statement().annotations().keySet())) {
        List<StatementEdit> edits = new ArrayList<>(List.of(deletion));
        edits.addAll(new Rewordings(sides).successors(deletion));
        report(new ConflictKind.ChangedAndDeleted(deletion.side()), edits);
      }
    } else if (AnnotationMerge.haveRivalTypes(our, their)) {
      disputes.openOrJoin(
          new ConflictKind.DifferentValues(MergeVocabulary.SYNONYM_TYPE), List.of(our));
    }
  }

  private void compareSuccessors(StatementEdit our, StatementEdit their) {
    Rewordings rewordings = new Rewordings(sides);
    StatementPlace place = our.place();
    List<StatementEdit> edits = new ArrayList<>(List.of(our));
    edits.addAll(rewordings.likelySuccessors(our));
    edits.addAll(rewordings.likelySuccessors(their));
    if (place.kind() == StatementPlace.ValueKind.PARENT) {
      List<StatementEdit> lost =
          sides.ours().in(place.slot()).stream()
              .filter(edit -> edit.deletes() && sides.isShared(edit))
              .filter(edit -> edit.place().qualifier().equals(place.qualifier()))
              .toList();
      Set<String> agreed = values(edits, MergeSide.OURS, StatementEdit::adds);
      agreed.retainAll(values(edits, MergeSide.THEIRS, StatementEdit::adds));
      // Where both made the same move, their other new parents are plain additions.
      if (addDifferently(edits)
          && agreed.size() < values(lost, MergeSide.OURS, StatementEdit::deletes).size()) {
        edits.addAll(lost);
        report(new ConflictKind.DifferentParents(place.property()), edits);
      }
    } else if (addDifferently(edits)) {
      report(new ConflictKind.DifferentValues(place.property()), edits);
    } else {
      findChangeOfDeleted(our, their, rewordings);
      findChangeOfDeleted(their, our, rewordings);
    }
  }

  private void findChangeOfDeleted(
      StatementEdit change, StatementEdit deletion, Rewordings rewordings) {
    List<StatementEdit> successors = rewordings.successors(change);
    if (!successors.isEmpty()
        && successors.stream().allMatch(edit -> sides.counterpart(edit) == null)
        && rewordings.successors(deletion).isEmpty()) {
      List<StatementEdit> edits = new ArrayList<>(List.of(change));
      edits.addAll(successors);
      report(new ConflictKind.ChangedAndDeleted(deletion.side()), edits);
    }
  }

  /** One side drops a node without a name, and the other says something new of it or within it. */
  private void findEditsOfDeletedNodes(SideEdits side) {
    SideEdits other = sides.otherThan(side);
    for (StatementEdit edit : other.all()) {
      Optional<Node> top =
          Stream.concat(edit.held().stream().sorted(NodeOrder.INSTANCE), edit.owners().stream())
              .filter(node -> !side.about(node).isEmpty() && side.fromBase(node).isEmpty())
              .filter(node -> sides.base().mentions(node) && sides.base().isBlankIndividual(node))
              .reduce((lower, higher) -> higher);
      if (top.isPresent() && !edit.deletes() && !disputes.has(edit)) {
        List<StatementEdit> edits = new ArrayList<>(List.of(edit));
        edits.addAll(sides.about(top.get()));
        side.all().stream().filter(link -> link.held().contains(top.get())).forEach(edits::add);
        disputes.openOrJoin(new ConflictKind.ChangedAndDeleted(side.side()), edits);
      }
    }
  }

  /** What both sides added is not in dispute. */
  private void report(ConflictKind kind, List<StatementEdit> edits) {
    disputes.openOrJoin(
        kind,
        edits.stream().filter(edit -> !edit.adds() || sides.counterpart(edit) == null).toList());
  }

  /** Whether each side adds a value that the other does not. */
  private static boolean addDifferently(List<StatementEdit> edits) {
    Set<String> ours = values(edits, MergeSide.OURS, StatementEdit::adds);
    Set<String> theirs = values(edits, MergeSide.THEIRS, StatementEdit::adds);
    return !ours.containsAll(theirs) && !theirs.containsAll(ours);
  }

  private static Set<String> values(
      List<StatementEdit> edits, MergeSide side, Predicate<StatementEdit> test) {
    return edits.stream()
        .filter(edit -> edit.side() == side && test.test(edit))
        .map(StatementEdit::value)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
