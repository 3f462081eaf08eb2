package org.ontoevolve.internal.clingo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.clingo.Programs.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class ConcurrencyTest {
  @Test
  void controlsOnManyThreadsGetTheirOwnAnswers() throws Exception {
    inParallel(
        job -> {
          String program =
              "{ p%1$d(%1$d,1..30) } = 1. #maximize { X : p%1$d(_,X) }.".formatted(job);
          assertThat(solve(program).atoms()).containsExactly(new ClingoAtom("p" + job, job, 30));
        });
  }

  @Test
  void controlsOnManyThreadsGetTheirOwnErrors() throws Exception {
    inParallel(
        job ->
            assertThatThrownBy(() -> solve("p(V" + job + ") :- not q."))
                .message()
                .containsOnlyOnce("is unsafe")
                .contains("'V" + job + "'"));
  }

  private static void inParallel(IntConsumer work) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<?>> jobs = new ArrayList<>();
      for (int i = 0; i < 800; i++) {
        int job = i;
        jobs.add(threads.submit(() -> work.accept(job)));
      }
      for (Future<?> job : jobs) {
        job.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
