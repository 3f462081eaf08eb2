package org.ontoevolve.internal.statementsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.statementsearch.SmallProblems.adding;
import static org.ontoevolve.internal.statementsearch.SmallProblems.brief;
import static org.ontoevolve.internal.statementsearch.SmallProblems.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.el.ElChecker;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;
import org.ontoevolve.internal.time.Deadline;

class StatementTimeLimitTest {
  private static final String CHAINS =
      ":K < :A1 , :A2 , :B1 , :B2 . :A1 < :A . :A2 < :A . :B1 < :B . :B2 < :B . :A3 < :A . :K < :A3 ."
          + " :L < :A , :B .";
  private static final String DISJOINT = ":A owl:disjointWith :B .";

  /**
   * Runs out of time at one look, as the first attempt does, and at every look from a later one.
   */
  private static final class ExpiringChecker implements StatementChecker {
    private final ElChecker checker;
    private final int once;
    private final int forGood;
    private int looks;

    ExpiringChecker(ElChecker checker, int once, int forGood) {
      this.checker = checker;
      this.once = once;
      this.forGood = forGood;
    }

    @Override
    public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
      if (++looks == once || looks >= forGood) {
        throw new Deadline.Expired();
      }
      return checker.violations(graph, deadline);
    }

    @Override
    public List<Justification> justify(
        StatementGraph graph,
        Set<StatementViolation> wanted,
        Predicate<Triple> editable,
        Deadline deadline) {
      return checker.justify(graph, wanted, editable, deadline);
    }
  }

  @Test
  void aChangeThatRunsOutOfTimeIsValidAndProvenOnlyIfItIsTheBest() {
    List<Solved> results = interrupted(adding(CHAINS, DISJOINT));
    assertThat(results).allMatch(it -> it.leftViolations().isEmpty()).anyMatch(it -> !it.proven());
    assertThat(results)
        .filteredOn(Solved::proven)
        .isNotEmpty()
        .allMatch(it -> it.sideEffects().size() == 3);
  }

  @Test
  void aRepairThatRunsOutOfTimeKeepsWhatItHasMended() {
    List<Solved> results = interrupted(StatementRequest.repairOf(graph(CHAINS + DISJOINT)));
    assertThat(results).allMatch(it -> it.leftViolations().size() < it.oldViolations().size());
    assertThat(results).anyMatch(it -> !it.proven());
    assertThat(results)
        .filteredOn(Solved::proven)
        .allMatch(it -> brief(it.sideEffects()).size() == 3);
  }

  @Test
  void aRefusalSaysIfTheTimeRanOutBeforeItsLockWasFound() {
    String definition = " owl:equivalentClass [ owl:intersectionOf ( :G some(:p :C) ) ] .";
    StatementRequest request = adding(":A" + definition + " :B a owl:Class .", ":B" + definition);
    ElChecker checker = new ElChecker();
    List<StatementResult.Infeasible> refusals = new ArrayList<>();
    for (int end = 3; end < 10; end++) {
      var problem =
          new StatementProblem(
              request, List.of(new ExpiringChecker(checker, 0, end)), EditPolicy.DEFAULT);
      refusals.add((StatementResult.Infeasible) StatementSearch.solve(problem, Deadline.none()));
    }
    assertThat(refusals)
        .allMatch(it -> it.cutShort() == it.locks().isEmpty())
        .anyMatch(it -> it.cutShort())
        .anyMatch(it -> !it.cutShort());
  }

  @Test
  void aCancelledSearchHasNoResult() {
    Deadline deadline = Deadline.none();
    deadline.cancel();
    assertThat(
            StatementSearch.solve(
                SmallProblems.problem(adding(CHAINS, DISJOINT), EditPolicy.DEFAULT), deadline))
        .isInstanceOf(StatementResult.OutOfTime.class);
  }

  /** The results of ever later ends, each with the violations that it truly has. */
  private static List<Solved> interrupted(StatementRequest request) {
    ElChecker checker = new ElChecker();
    List<Solved> results = new ArrayList<>();
    for (int end = 3; end < 16; end++) {
      var problem =
          new StatementProblem(
              request, List.of(new ExpiringChecker(checker, 3, end)), EditPolicy.DEFAULT);
      if (StatementSearch.solve(problem, Deadline.none()) instanceof Solved solved) {
        assertThat(checker.violations(solved.graph(), Deadline.none()))
            .isEqualTo(solved.leftViolations());
        results.add(solved);
      }
    }
    return results;
  }
}
