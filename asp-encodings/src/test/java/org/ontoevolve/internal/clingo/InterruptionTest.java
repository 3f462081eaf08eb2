package org.ontoevolve.internal.clingo;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;
import static org.ontoevolve.internal.clingo.Programs.FEWEST_PIGEONS_LEFT_OUT;
import static org.ontoevolve.internal.clingo.Programs.PIGEONS;
import static org.ontoevolve.internal.clingo.Programs.grounded;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ontoevolve.internal.time.Deadline;

/** The time-out only turns a search that never stops into a failure. */
@Timeout(value = 300, threadMode = SEPARATE_THREAD)
class InterruptionTest {
  private static final String SMALL_OPTIMUM = "{ a(1..8) } >= 3. #minimize { X : a(X) }.";

  @Test
  void aTimeLimitStopsAHopelessSearchAndLeavesTheControlUsable() {
    try (ClingoControl control = hopeless()) {
      assertThat(control.solve(Deadline.after(Duration.ofMillis(50))))
          .isEqualTo(SolveResult.withoutModel(SolveStatus.UNKNOWN));
      control.assignExternal("hard", 1, false);
      assertThat(control.solve(Deadline.none()).outcome()).isEqualTo(SolveStatus.OPTIMAL);
    }
  }

  @Test
  void cancellingFromAnotherThreadStopsASearchUnderAShare() {
    Deadline whole = Deadline.none();
    try (ClingoControl control = hopeless()) {
      CompletableFuture.delayedExecutor(50, MILLISECONDS).execute(whole::cancel);
      assertThat(control.solve(whole.share(0.5)).outcome()).isEqualTo(SolveStatus.UNKNOWN);
    }
  }

  @Test
  void aDeadlineThatHasExpiredStartsNoSearch() {
    try (ClingoControl control = grounded("a.")) {
      assertThat(control.solve(Deadline.after(Duration.ZERO)).outcome())
          .isEqualTo(SolveStatus.UNKNOWN);
    }
  }

  @Test
  void aStoppedOptimizationGivesItsBestModelUnproven() {
    try (ClingoControl control = grounded(FEWEST_PIGEONS_LEFT_OUT)) {
      SolveResult answer = SolveResult.withoutModel(SolveStatus.UNKNOWN);
      for (long millis = 50; !answer.hasModel(); millis *= 2) {
        answer = control.solve(Deadline.after(Duration.ofMillis(millis)));
      }
      assertThat(answer.outcome()).isEqualTo(SolveStatus.SATISFIABLE);
      assertThat(answer.cost()).containsExactly((long) answer.atoms().size());
    }
  }

  @Test
  void anInterruptAroundTheStartOfASearchIsNeverLost() {
    try (ClingoControl control = hopeless()) {
      for (int micros = 0; micros < 2000; micros += 10) {
        assertThat(control.solve(afterMicros(micros)).outcome()).isEqualTo(SolveStatus.UNKNOWN);
      }
    }
  }

  @Test
  void anInterruptAroundTheEndOfASearchSpoilsNeitherItsAnswerNorTheNext() {
    for (int round = 0; round < 2000; round++) {
      String strategy = round % 2 == 0 ? "--opt-strategy=usc" : "--opt-strategy=bb";
      try (ClingoControl control = grounded(SMALL_OPTIMUM, strategy)) {
        SolveResult hurried = control.solve(afterMicros(round / 4));
        assertThat(hurried.outcome()).isNotEqualTo(SolveStatus.UNSATISFIABLE);
        if (hurried.outcome() == SolveStatus.OPTIMAL) {
          assertThat(hurried.cost()).containsExactly(6L);
        }
        SolveResult calm = control.solve(Deadline.none());
        assertThat(calm.outcome()).isEqualTo(SolveStatus.OPTIMAL);
        assertThat(calm.cost()).containsExactly(6L);
      }
    }
  }

  @Test
  void cancellingMayRaceWithClosing() {
    for (int round = 0; round < 500; round++) {
      Deadline deadline = Deadline.none();
      CompletableFuture<Void> cancelling;
      try (ClingoControl control = grounded(SMALL_OPTIMUM)) {
        cancelling = CompletableFuture.runAsync(deadline::cancel);
        assertThat(control.solve(deadline).outcome()).isNotEqualTo(SolveStatus.UNSATISFIABLE);
      }
      cancelling.join();
    }
  }

  private static ClingoControl hopeless() {
    ClingoControl control = grounded(PIGEONS);
    control.assignExternal("hard", 1, true);
    return control;
  }

  private static Deadline afterMicros(long micros) {
    return Deadline.after(Duration.ofNanos(micros * 1000));
  }
}
