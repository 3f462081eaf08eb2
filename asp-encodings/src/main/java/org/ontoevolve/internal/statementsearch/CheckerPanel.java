package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.RememberingChecker;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statement.ViolationConditions;
import org.ontoevolve.internal.time.Deadline;

/** A problem's checkers, which tell a new violation from one that the graph had before. */
final class CheckerPanel {
  static final StatementViolation INCONSISTENT =
      new StatementViolation(StatementViolation.INCONSISTENT, List.of());

  /** The violations that each checker finds in a graph. */
  record CheckedGraph(StatementGraph graph, List<Set<StatementViolation>> byChecker) {
    Set<StatementViolation> violations() {
      if (byChecker.size() == 1) {
        return byChecker.get(0);
      }
      Set<StatementViolation> all = new LinkedHashSet<>();
      byChecker.forEach(all::addAll);
      return all;
    }
  }

  private final List<StatementChecker> checkers;
  private final CheckedGraph before;

  CheckerPanel(List<StatementChecker> checkers, StatementGraph before, Deadline deadline) {
    this.checkers = checkers;
    this.before = check(checkers, before, deadline);
  }

  CheckedGraph before() {
    return before;
  }

  CheckedGraph check(StatementGraph graph, Deadline deadline) {
    return graph.equals(before.graph()) ? before : check(checkers, graph, deadline);
  }

  /**
   * The violations that no result may have. An inconsistency is always one, and what its checker
   * could not see behind an old one counts as old.
   */
  Set<StatementViolation> intolerable(CheckedGraph checked, Deadline deadline) {
    Set<StatementViolation> found = new LinkedHashSet<>();
    for (int i = 0; i < checkers.size(); i++) {
      Set<StatementViolation> old = before.byChecker().get(i);
      Optional<ViolationConditions> conditions = checkers.get(i).conditions();
      if (conditions.isPresent()) {
        found.addAll(conditions.get().brought(before.graph(), old, checked.graph(), deadline));
        continue;
      }
      for (StatementViolation violation : checked.byChecker().get(i)) {
        if (violation.equals(INCONSISTENT)
            || !(old.contains(violation) || old.contains(INCONSISTENT))) {
          found.add(violation);
        }
      }
    }
    return found;
  }

  /** Whether a graph has a violation. */
  static boolean has(CheckedGraph checked, StatementViolation violation) {
    return checked.byChecker().stream().anyMatch(found -> found.contains(violation));
  }

  /** What a graph's checkers do not report only because its edits took away a target. */
  List<Justification> escaped(StatementGraph start, CheckedGraph checked, Deadline deadline) {
    return checkers.stream()
        .flatMap(checker -> checker.conditions().stream())
        .flatMap(conditions -> conditions.escaped(start, checked.graph(), deadline).stream())
        .filter(found -> !has(checked, found.violation()))
        .toList();
  }

  /** Whether a class was unsatisfiable before, so that a result may leave it so. */
  boolean mayBeUnsatisfiable(Node term) {
    var violation = new StatementViolation(StatementViolation.UNSATISFIABLE, List.of(term));
    return before.byChecker().stream()
        .anyMatch(old -> old.contains(violation) || old.contains(INCONSISTENT));
  }

  List<Justification> justify(
      CheckedGraph checked,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    List<Justification> found = new ArrayList<>();
    for (int i = 0; i < checkers.size(); i++) {
      Set<StatementViolation> reported = checked.byChecker().get(i);
      Set<StatementViolation> own = new LinkedHashSet<>();
      wanted.stream().filter(reported::contains).forEach(own::add);
      if (!own.isEmpty()) {
        found.addAll(checkers.get(i).justify(checked.graph(), own, editable, deadline));
      }
    }
    return found;
  }

  private static CheckedGraph check(
      List<StatementChecker> checkers, StatementGraph graph, Deadline deadline) {
    deadline.check();
    List<Set<StatementViolation>> found = new ArrayList<>();
    checkers.forEach(checker -> found.add(RememberingChecker.snapshot(checker, graph, deadline)));
    return new CheckedGraph(graph, found);
  }
}
