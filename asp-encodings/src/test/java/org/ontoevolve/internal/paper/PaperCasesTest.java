package org.ontoevolve.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ontoevolve.internal.clingo.WorkerPool;
import org.ontoevolve.internal.evolution.Checks;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.ordering.DeltaCost;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.strategy.SearchStrategy;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Case;

/**
 * A sample of the reference cases. {@code -DallCases=true} runs them all, and skips a CIDOC case
 * that is not done within {@code -DcaseSeconds=N}.
 */
class PaperCasesTest {
  private static final boolean ALL = Boolean.getBoolean("allCases");
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("caseSeconds", 5));

  @TestFactory
  Stream<DynamicTest> smallChangesCostWhatTheReferenceSays() throws IOException {
    return claims(sample(Case.bundled("small")), Checks::meetsExpectation);
  }

  @TestFactory
  Stream<DynamicTest> repairsCostWhatTheReferenceSays() throws IOException {
    return claims(sample(Case.bundled("repair")), Checks::meetsExpectation);
  }

  @TestFactory
  Stream<DynamicTest> quickChangesToCidocCostWhatTheReferenceSays() throws IOException {
    List<Case> cases = Case.shared("cidoc");
    return Stream.concat(
        claims(cases.subList(0, 2), Checks::meetsExpectation),
        IntStream.of(2, 25, 45, 65, 95)
            .mapToObj(cases::get)
            .map(
                example ->
                    dynamicTest(
                        example.id() + " by levels",
                        () -> Checks.meetsExpectation(example, LevelsStrategy::solve))));
  }

  @TestFactory
  Stream<DynamicTest> whatIsFoundForCidocInTimeIsValidAndBestIfProven() throws IOException {
    List<Case> cases = Case.shared("cidoc");
    return claims(ALL ? cases : cases.subList(0, 1), PaperCasesTest::agreesInTime);
  }

  private static void agreesInTime(Case example, SearchStrategy strategy) {
    EvolutionProblem problem = Checks.problem(example);
    WorkerPool.warmUp();
    SearchResult solution = strategy.solve(problem, Deadline.after(LIMIT));
    assumeFalse(solution instanceof SearchResult.OutOfTime, "out of time");
    assertThat(solution instanceof SearchResult.Infeasible).isEqualTo(example.isInfeasible());
    if (solution instanceof SearchResult.Found found) {
      Problems.isValid(problem, found);
      assumeTrue(found.proven(), "valid, but not proven in time");
      SearchResult.Found best =
          (SearchResult.Found) FocusedStrategy.solve(problem, Deadline.none());
      DeltaCost cost = problem.costModel().cost(found.flips());
      assertThat(cost).isEqualTo(problem.costModel().cost(best.flips()));
      assertThat(cost.depths()).isEqualTo(example.byLevel("depths"));
    }
  }

  private static List<Case> sample(List<Case> cases) {
    return IntStream.range(0, cases.size())
        .filter(index -> ALL || index % 10 == 0)
        .mapToObj(cases::get)
        .toList();
  }

  private static Stream<DynamicTest> claims(
      List<Case> cases, BiConsumer<Case, SearchStrategy> claim) {
    return cases.stream()
        .flatMap(
            example ->
                Problems.STRATEGIES.entrySet().stream()
                    .map(
                        strategy ->
                            dynamicTest(
                                example.id() + " by " + strategy.getKey(),
                                () -> claim.accept(example, strategy.getValue()))));
  }
}
