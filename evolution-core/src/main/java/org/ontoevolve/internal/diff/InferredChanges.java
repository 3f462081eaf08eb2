package org.ontoevolve.internal.diff;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.internal.el.ElChecker;
import org.ontoevolve.internal.el.InferenceChange;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * What ELK concludes differently of two versions, each with its imports.
 *
 * @param gained the inconsistency, unsatisfiable classes and unwritten equivalences of the later
 *     version alone
 * @param lost those of the earlier version alone
 * @param compared false if a version is inconsistent, which hides every other conclusion
 * @param uncheckedAxioms the axioms beyond ELK, in the version that has more
 */
public record InferredChanges(
    StatementGraph before,
    StatementGraph after,
    InferenceChange hierarchy,
    List<StatementViolation> gained,
    List<StatementViolation> lost,
    boolean compared,
    int uncheckedAxioms) {

  /** Classifies one version and then the other. */
  public static InferredChanges between(
      StatementGraph before, StatementGraph after, Deadline deadline) {
    ElChecker reasoner = new ElChecker();
    Set<StatementViolation> earlier = reasoner.violations(before, deadline);
    int unchecked = reasoner.uncheckedAxioms(before);
    Set<StatementViolation> later = reasoner.violations(after, deadline);
    unchecked = Math.max(unchecked, reasoner.uncheckedAxioms(after));
    boolean compared =
        Stream.concat(earlier.stream(), later.stream()).noneMatch(InferredChanges::isInconsistency);
    return new InferredChanges(
        before,
        after,
        compared ? reasoner.inferenceChange(before, after, deadline) : InferenceChange.NONE,
        onlyIn(later, earlier, compared),
        onlyIn(earlier, later, compared),
        compared,
        unchecked);
  }

  private static List<StatementViolation> onlyIn(
      Set<StatementViolation> one, Set<StatementViolation> other, boolean compared) {
    return one.stream()
        .filter(each -> !other.contains(each) && (compared || isInconsistency(each)))
        .toList();
  }

  private static boolean isInconsistency(StatementViolation violation) {
    return violation.constraint().equals(StatementViolation.INCONSISTENT);
  }
}
