package org.ontoevolve.internal.paper;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.clingo.WorkerPool;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;

class LimitsTest {
  @AfterEach
  void restoreTheMemoryLimit() {
    System.clearProperty(WorkerPool.MEMORY_PROPERTY);
  }

  @Test
  void aRunawayGroundingEndsAtTheDeadlineAndLeavesNoProcess() {
    assertThat(DirectStrategy.solve(runaway(), Deadline.after(Duration.ofMillis(700))))
        .isEqualTo(new SearchResult.OutOfTime());
    assertThat(workers()).isEmpty();
    Problems.allAgreeOn(Problems.figureOne());
  }

  @Test
  void cancellingStopsAGrounding() {
    EvolutionProblem problem = runaway();
    Deadline deadline = Deadline.none();
    CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS).execute(deadline::cancel);
    assertThat(LevelsStrategy.solve(problem, deadline)).isEqualTo(new SearchResult.OutOfTime());
  }

  @Test
  @EnabledOnOs(LINUX)
  void runningOutOfMemoryIsAClearError() {
    System.setProperty(WorkerPool.MEMORY_PROPERTY, "120");
    assertThatThrownBy(() -> DirectStrategy.solve(runaway(), Deadline.none()))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("out of memory", "120 MB", "focused");
    assertThat(workers()).isEmpty();
  }

  @Test
  @EnabledOnOs(LINUX)
  void oneWorkerServesSolveAfterSolveAndReportsItsPeak() {
    WorkerPool.reset();
    WorkerPool.warmUp();
    List<ProcessHandle> before = workers();
    Problems.allAgreeOn(Problems.figureOne());
    assertThat(workers()).hasSize(1).isEqualTo(before);
    assertThat(WorkerPool.peakResidentBytes()).isPositive();
  }

  /** A change with 200 to the fourth power ways to choose witnesses. */
  private static EvolutionProblem runaway() {
    return Problems.evolve(
        "constraint wide: :A(X) -> exists S,T,U,V: :p(S,T), :p(U,V), S != U, T != V, :p(X,S).",
        IntStream.range(0, 200).mapToObj(i -> ":i" + i + " a :B .\n").collect(joining()),
        "+:i0 a :A");
  }

  private static List<ProcessHandle> workers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("WorkerMain"))
        .toList();
  }
}
