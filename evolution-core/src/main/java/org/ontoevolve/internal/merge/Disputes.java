package org.ontoevolve.internal.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.StatementKey;

/**
 * The statements that do not simply merge, in groups that go as one side or the other has them. A
 * statement may be listed in several groups, and the first of them decides it.
 */
final class Disputes {

  /**
   * One conflict.
   *
   * @param keys the statements that it names
   * @param decided those of them that no earlier group has
   */
  record Dispute(Node term, ConflictKind kind, Set<StatementKey> keys, Set<StatementKey> decided) {}

  private final BothSides sides;
  private final List<Dispute> all = new ArrayList<>();
  private final Map<StatementKey, Dispute> deciders = new HashMap<>();
  private final Map<StatementKey, MergeSide> given = new TreeMap<>();

  Disputes(BothSides sides) {
    this.sides = sides;
  }

  Dispute open(Node term, ConflictKind kind, Collection<StatementEdit> edits) {
    Dispute dispute = new Dispute(term, kind, new TreeSet<>(), new TreeSet<>());
    all.add(dispute);
    extend(dispute, edits);
    return dispute;
  }

  /** Like {@link #open}, but edits that overlap an earlier conflict become part of that one. */
  void openOrJoin(ConflictKind kind, List<StatementEdit> edits) {
    edits.stream()
        .map(edit -> deciders.get(edit.key()))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresentOrElse(
            earlier -> extend(earlier, edits), () -> open(edits.get(0).term(), kind, edits));
  }

  /** A link to a node without a name takes along what is said of that node. */
  void extend(Dispute dispute, Collection<StatementEdit> edits) {
    for (Deque<StatementEdit> pending = new ArrayDeque<>(edits); !pending.isEmpty(); ) {
      StatementEdit edit = pending.remove();
      if (dispute.keys().add(edit.key())) {
        if (!has(edit)) {
          deciders.put(edit.key(), dispute);
          dispute.decided().add(edit.key());
        }
        edit.held().forEach(node -> pending.addAll(sides.about(node)));
      }
    }
  }

  /** Has some statements go as one side has them, without a conflict. */
  void give(MergeSide side, Collection<StatementEdit> edits) {
    edits.stream().filter(edit -> !has(edit)).forEach(edit -> given.put(edit.key(), side));
  }

  boolean has(StatementEdit edit) {
    return deciders.containsKey(edit.key()) || given.containsKey(edit.key());
  }

  List<Dispute> all() {
    return all;
  }

  Map<StatementKey, MergeSide> given() {
    return given;
  }
}
