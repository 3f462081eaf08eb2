package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * What the open edits would cost in affected terms and in orphans.
 *
 * <p>Terms that lie below the same open edges of a level are affected together, so they reach
 * clingo as one weighted effect, be they ten or ten thousand. Each new edge splits the groups that
 * it reaches. The terms that a forced deletion affects are paid for already, and are in no group.
 */
final class HierarchyCosts {
  /** So many terms, which are affected if any of some edits of a level is made. */
  record AffectedGroup(int level, IntList edits, int terms) {}

  private static final class TermGroup {
    final int level;
    final IntList edits;
    int terms;

    TermGroup(int level, IntList edits) {
      this.level = level;
      this.edits = edits;
    }
  }

  private final WrittenHierarchy applied;
  private final WrittenHierarchy start;
  private final Map<Integer, Set<Node>> paid = new HashMap<>();
  private final Map<Integer, Map<Node, TermGroup>> groupsByLevel = new HashMap<>();
  private final List<TermGroup> groups = new ArrayList<>();
  private final Map<WrittenEdge, IntList> deleters = new LinkedHashMap<>();
  private final Map<Node, IntList> adopters = new HashMap<>();
  private int known;

  HierarchyCosts(StatementGraph applied, EditCatalog catalog) {
    this.applied = new WrittenHierarchy(applied);
    this.start = catalog.forced().isEmpty() ? this.applied : new WrittenHierarchy(catalog.start());
    for (CandidateEdit edit : catalog.forced().keySet()) {
      paid.computeIfAbsent(edit.level(), it -> new HashSet<>()).addAll(affectedBy(edit));
    }
  }

  Set<Node> affectedBy(CandidateEdit edit) {
    return edit.affectedRoot().map(applied::atOrBelow).orElse(Set.of());
  }

  /** By how many pairs some edits make the closure of the written hierarchy smaller. */
  long closureLoss(List<CandidateEdit> edits) {
    return start.closureLoss(
        edits.stream().flatMap(CandidateEdit::lostParents).collect(Collectors.toSet()),
        edits.stream().flatMap(CandidateEdit::gainedParents).collect(Collectors.toSet()));
  }

  /** Takes in the edits that were opened since the last call. */
  void update(List<CandidateEdit> open) {
    for (; known < open.size(); known++) {
      int number = known;
      CandidateEdit edit = open.get(number);
      split(number, edit);
      edit.lostParents()
          .forEach(edge -> deleters.computeIfAbsent(edge, it -> new IntArrayList()).add(number));
      edit.gainedParents()
          .forEach(
              edge ->
                  adopters.computeIfAbsent(edge.subject(), it -> new IntArrayList()).add(number));
    }
    groups.removeIf(group -> group.terms == 0);
  }

  List<AffectedGroup> affectedGroups() {
    return groups.stream().map(it -> new AffectedGroup(it.level, it.edits, it.terms)).toList();
  }

  /** For each term whose parents could all go, the conditions under which it is an orphan. */
  List<List<EditCondition>> orphanRisks() {
    return deleters.keySet().stream()
        .map(WrittenEdge::subject)
        .distinct()
        .map(this::orphaning)
        .filter(conditions -> !conditions.isEmpty())
        .toList();
  }

  private List<EditCondition> orphaning(Node term) {
    List<WrittenEdge> edges = start.parentEdges(term);
    List<IntSet> ways =
        edges.isEmpty() || start.isTopConcept(term) ? List.of() : List.of(IntSet.of());
    for (WrittenEdge edge : edges) {
      Set<IntSet> longer = new LinkedHashSet<>();
      for (IntSet way : ways) {
        for (int edit : deleters.getOrDefault(edge, IntList.of())) {
          IntSet next = new IntAVLTreeSet(way);
          next.add(edit);
          longer.add(next);
        }
      }
      ways = List.copyOf(longer);
    }
    IntList undone = new IntArrayList(adopters.getOrDefault(term, IntList.of()));
    return ways.stream().map(way -> new EditCondition(new IntArrayList(way), undone)).toList();
  }

  private void split(int number, CandidateEdit edit) {
    Set<Node> free = paid.getOrDefault(edit.level(), Set.of());
    Map<Node, TermGroup> groupOf =
        groupsByLevel.computeIfAbsent(edit.level(), it -> new HashMap<>());
    TermGroup unaffected = new TermGroup(edit.level(), IntList.of());
    Map<TermGroup, TermGroup> successors = new LinkedHashMap<>();
    for (Node term : affectedBy(edit)) {
      if (!free.contains(term)) {
        TermGroup former = groupOf.getOrDefault(term, unaffected);
        TermGroup next =
            successors.computeIfAbsent(
                former, it -> new TermGroup(it.level, new IntArrayList(it.edits)));
        former.terms--;
        next.terms++;
        groupOf.put(term, next);
      }
    }
    successors.values().forEach(group -> group.edits.add(number));
    groups.addAll(successors.values());
  }
}
