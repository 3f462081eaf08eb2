package org.ontoevolve.internal.focused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.inference.HeadGrounder;

/** The clauses that leave a choice. Their facts are the potential side-effects. */
final class ChoiceClauses {
  private final Assignment assignment;
  private final Set<GroundClause> clauses = new LinkedHashSet<>();
  private boolean violated;

  ChoiceClauses(Assignment assignment) {
    this.assignment = assignment;
  }

  /** Adds a clause that the current result violates. */
  void add(GroundClause clause) {
    keep(clause);
    violated = true;
  }

  private void keep(GroundClause clause) {
    clause.forEachFact(assignment::open);
    clauses.add(clause.sorted());
  }

  Collection<GroundClause> clauses() {
    return clauses;
  }

  /** Whether a violated clause has come in since clingo last chose. */
  boolean isViolated() {
    return violated;
  }

  /** Notes whether the current choice meets all the clauses. */
  void markSolved(boolean solved) {
    violated = !solved;
  }

  /** Lets each {@code exists new} clause be met by the witnesses that side-effects have made. */
  void admitWitnesses() {
    for (GroundClause clause : List.copyOf(clauses)) {
      if (clause.awaitingWitness == null) {
        continue;
      }
      List<int[]> options = new ArrayList<>(Arrays.asList(clause.options));
      int[][] witnesses =
          HeadGrounder.witnesses(clause.awaitingWitness, assignment.world).toArray(new int[0][]);
      for (int[] witness :
          assignment.simplify(new GroundClause(new int[0], witnesses, null)).options) {
        if (options.stream().noneMatch(option -> Arrays.equals(option, witness))) {
          options.add(witness);
        }
      }
      if (options.size() > clause.options.length) {
        clauses.remove(clause);
        keep(new GroundClause(clause.body, options.toArray(new int[0][]), clause.awaitingWitness));
      }
    }
  }
}
