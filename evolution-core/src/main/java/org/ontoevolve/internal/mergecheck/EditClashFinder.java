package org.ontoevolve.internal.mergecheck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * Traces violations to the edits of each side.
 *
 * <p>To take back all edits of one side gives the other side, which lacks the violation. So there
 * is always a set that ends it, and each set is grown until the checkers confirm that: by the edits
 * that a justification names, or else, as for a deletion, by trying ever more of the others.
 */
final class EditClashFinder {
  private final MergeViolations check;
  private final Map<MergeSide, List<MergedEdit>> edits = new EnumMap<>(MergeSide.class);

  EditClashFinder(MergeViolations check) {
    this.check = check;
    for (MergeSide side : MergeSide.values()) {
      edits.put(side, check.sideEdits(side).edits());
    }
  }

  List<EditClash> clashes() {
    List<EditClash> clashes = new ArrayList<>();
    Set<StatementViolation> pending = new LinkedHashSet<>(check.fresh());
    while (!pending.isEmpty()) {
      List<Justification> reasons = new ArrayList<>(check.justify(check.merged(), pending));
      reasons.sort(Comparator.comparingInt(reason -> reason.premises().size()));
      if (reasons.isEmpty()) {
        throw new IllegalStateException("No justification accounts for " + pending);
      }
      for (Justification reason : reasons) {
        if (pending.contains(reason.violation())) {
          EditClash clash = trace(reason, pending);
          pending.removeAll(clash.violations());
          join(clashes, clash);
        }
      }
    }
    if (clashes.size() > 1) {
      completeTogether(clashes);
    }
    return clashes;
  }

  private EditClash trace(Justification reason, Set<StatementViolation> pending) {
    List<MergedEdit> found = new ArrayList<>();
    Set<StatementViolation> ended = new LinkedHashSet<>(pending);
    for (MergeSide side : MergeSide.values()) {
      Set<MergedEdit> undone = new LinkedHashSet<>(named(side, reason, Set.of()));
      ended.removeAll(
          grow(side, undone, it -> it.equals(reason.violation()) || !check.fresh().contains(it)));
      found.addAll(undone);
    }
    ended.add(reason.violation());
    return new EditClash(ended, List.of(reason), found);
  }

  /** Markers cannot overlap, so clashes that share a statement are one. */
  private static void join(List<EditClash> clashes, EditClash clash) {
    List<EditClash> sharing = clashes.stream().filter(clash::overlaps).toList();
    clashes.removeAll(sharing);
    clashes.add(
        Stream.concat(sharing.stream(), Stream.of(clash)).reduce(EditClash::plus).orElseThrow());
  }

  /** What ends each clash alone may bring a violation together with what ends another. */
  private void completeTogether(List<EditClash> clashes) {
    for (MergeSide side : MergeSide.values()) {
      List<MergedEdit> known = clashes.stream().flatMap(it -> it.editsOf(side).stream()).toList();
      Set<MergedEdit> undone = new LinkedHashSet<>(known);
      grow(side, undone, violation -> true);
      known.forEach(undone::remove);
      if (!undone.isEmpty()) {
        EditClash whole = clashes.stream().reduce(EditClash::plus).orElseThrow();
        clashes.clear();
        clashes.add(whole.plus(new EditClash(Set.of(), List.of(), List.copyOf(undone))));
      }
    }
  }

  /** Takes back more of a side's edits until no unwanted violation is left, and gives the rest. */
  private Set<StatementViolation> grow(
      MergeSide side, Set<MergedEdit> undone, Predicate<StatementViolation> unwanted) {
    while (true) {
      StatementGraph graph = MergedEdit.undone(check.merged(), undone);
      Set<StatementViolation> left = check.of(graph, Deadline.none());
      Set<StatementViolation> bad = new LinkedHashSet<>(left);
      bad.removeIf(unwanted.negate().or(check::isOld));
      List<MergedEdit> more =
          check.justify(graph, bad).stream()
              .findFirst()
              .map(reason -> next(side, reason, undone))
              .orElse(List.of());
      if (more.isEmpty()) {
        return left;
      }
      undone.addAll(more);
    }
  }

  private List<MergedEdit> next(MergeSide side, Justification reason, Set<MergedEdit> undone) {
    List<MergedEdit> named = named(side, reason, undone);
    return named.isEmpty() ? byTrial(side, reason, undone).stream().toList() : named;
  }

  /** The edits that add a premise. A whole term is one of them only if there is no other. */
  private List<MergedEdit> named(MergeSide side, Justification reason, Set<MergedEdit> undone) {
    Map<Boolean, List<MergedEdit>> byKind =
        others(side, undone)
            .filter(edit -> edit.addsAny(reason.premises()))
            .collect(Collectors.groupingBy(MergedEdit::addsTerm));
    return byKind.getOrDefault(false, byKind.getOrDefault(true, List.of()));
  }

  /** The last of the fewest edits that end a violation, when those at its terms come first. */
  private Optional<MergedEdit> byTrial(
      MergeSide side, Justification reason, Set<MergedEdit> undone) {
    Set<Node> near = new HashSet<>(reason.violation().terms());
    reason.premises().forEach(it -> near.addAll(List.of(it.getSubject(), it.getObject())));
    List<MergedEdit> candidates =
        others(side, undone)
            .sorted(
                Comparator.comparing((MergedEdit edit) -> edit.terms().noneMatch(near::contains))
                    .thenComparing(MergedEdit::addsTerm))
            .toList();
    IntPredicate ends =
        count -> {
          List<MergedEdit> tried = new ArrayList<>(undone);
          tried.addAll(candidates.subList(0, count));
          StatementGraph graph = MergedEdit.undone(check.merged(), tried);
          return !check.of(graph, Deadline.none()).contains(reason.violation());
        };
    int tooFew = 0;
    int enough = Math.min(1, candidates.size());
    while (!ends.test(enough)) {
      if (enough == candidates.size()) {
        return Optional.empty();
      }
      tooFew = enough;
      enough = Math.min(2 * enough, candidates.size());
    }
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (ends.test(middle)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return Optional.of(candidates.get(enough - 1));
  }

  private Stream<MergedEdit> others(MergeSide side, Set<MergedEdit> undone) {
    return edits.getOrDefault(side, List.of()).stream().filter(edit -> !undone.contains(edit));
  }
}
