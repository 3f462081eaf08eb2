package org.ontoevolve.internal.mergecheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * The violations of a merged graph that neither side has. A side is checked only while the merged
 * graph has some that are not accounted for, and as an edit of that graph. It serves one thread.
 */
public final class MergeViolations {
  private static final StatementViolation INCONSISTENT =
      new StatementViolation(StatementViolation.INCONSISTENT, List.of());

  private final StatementGraph merged;
  private final List<StatementChecker> checkers;
  private final Map<MergeSide, Lazy<SideContribution>> sides = new EnumMap<>(MergeSide.class);
  private final Map<MergeSide, Set<StatementViolation>> old = new EnumMap<>(MergeSide.class);
  private final Set<StatementViolation> all;
  private final Set<StatementViolation> fresh;

  /**
   * Checks the graph of a merged document.
   *
   * @param documents gives each side's document, with the identifiers that it has in the merge
   * @throws Deadline.Expired if the time runs out
   */
  public MergeViolations(
      Document document,
      StatementGraph merged,
      List<StatementChecker> checkers,
      Function<MergeSide, Document> documents,
      Deadline deadline) {
    this.merged = merged;
    this.checkers = checkers;
    all = of(merged, deadline);
    fresh = new LinkedHashSet<>(all);
    for (MergeSide side : MergeSide.values()) {
      sides.put(
          side,
          new Lazy<>(
              () -> new SideContribution(side, documents.apply(side.other()), document, merged)));
    }
    for (MergeSide side : MergeSide.values()) {
      if (!fresh.isEmpty()) {
        old.put(side, of(sideEdits(side.other()).otherSide(), deadline));
        fresh.removeIf(this::isOld);
      }
    }
  }

  /** Those that neither side has. */
  public Set<StatementViolation> fresh() {
    return Collections.unmodifiableSet(fresh);
  }

  /** How many of the merged graph's violations a side has too. */
  public int inherited() {
    return all.size() - fresh.size();
  }

  /** The fresh violations, each with the edits that bring it. */
  public List<EditClash> clashes() {
    return fresh.isEmpty() ? List.of() : new EditClashFinder(this).clashes();
  }

  /** In an inconsistent ontology, every class is unsatisfiable and equivalent to every other. */
  boolean isOld(StatementViolation violation) {
    boolean hidden =
        violation.constraint().equals(StatementViolation.UNSATISFIABLE)
            || violation.constraint().equals(StatementViolation.EQUIVALENT);
    return old.values().stream()
        .anyMatch(side -> side.contains(violation) || (hidden && side.contains(INCONSISTENT)));
  }

  StatementGraph merged() {
    return merged;
  }

  List<StatementChecker> checkers() {
    return checkers;
  }

  SideContribution sideEdits(MergeSide side) {
    return Objects.requireNonNull(sides.get(side)).get();
  }

  Set<StatementViolation> of(StatementGraph graph, Deadline deadline) {
    Set<StatementViolation> found = new LinkedHashSet<>();
    checkers.forEach(checker -> found.addAll(checker.violations(graph, deadline)));
    return found;
  }

  /** Justifications of the root causes among some of a graph's violations. */
  List<Justification> justify(StatementGraph graph, Set<StatementViolation> wanted) {
    List<Justification> reasons = new ArrayList<>();
    for (StatementChecker checker : checkers) {
      Set<StatementViolation> own = new LinkedHashSet<>(wanted);
      own.retainAll(checker.violations(graph, Deadline.none()));
      if (!own.isEmpty()) {
        reasons.addAll(checker.justify(graph, own, it -> !graph.isImported(it), Deadline.none()));
      }
    }
    return reasons;
  }
}
