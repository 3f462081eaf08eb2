package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.testing.Fixtures;

class KnowledgeBaseTest {
  private static KnowledgeBase kb(String shorthand) {
    return KnowledgeBase.parse(
        Fixtures.PREFIXES + Fixtures.expand(shorthand), Constraints.profile("rdfs"));
  }

  private static Change adding(String shorthand) {
    return Change.empty().add(Fixtures.expand(shorthand));
  }

  @Test
  void aChangeGivesANewKnowledgeBaseAndLeavesTheOldOne() {
    KnowledgeBase before = kb(":A < :B .");
    Change change = adding(":B < :A");
    Result first = before.evolve(change);

    assertThat(first.status()).isEqualTo(Status.OPTIMAL);
    assertThat(first.counts()).isEqualTo(Map.of(7, 1, 15, 1));
    assertThat(before.evolve(change).patch()).isEqualTo(first.patch());
    assertThat(first.knowledgeBase().evolve(change).patch())
        .isEqualTo(new Difference(List.of(), List.of()));
  }

  @Test
  void anInfeasibleChangeIsAResultWithNothingToWrite(@TempDir Path folder) {
    Result result = kb(":A < :B .").evolve(adding(":X < :Y . :Y < :X"));

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.patch()).isEqualTo(new Difference(List.of(), List.of()));
    assertThatThrownBy(result::knowledgeBase).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> result.write(folder.resolve("out.ttl"), null))
        .isInstanceOf(IllegalStateException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMalformedPatchIsAnInputException() {
    assertThatThrownBy(() -> kb(":A < :B .").evolve(Change.empty().withPatch("\nA :x :p .")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2");
  }

  @Test
  void threadsThatTryChangesAtOnceGetWhatEachWouldGetAlone() throws Exception {
    String tree =
        IntStream.range(1, 64)
            .mapToObj(
                i -> ":C%1$d < :C%2$d . :x%1$d a :C%1$d ; rdfs:label 'x' .".formatted(i, i / 2))
            .collect(Collectors.joining("\n"));
    KnowledgeBase shared = kb(tree);
    KnowledgeBase alone = kb(tree);
    List<Callable<String>> tries = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 4; i < 36; i++) {
      Change change =
          i % 2 == 0
              ? adding(":C%d < :C%d, :New%d".formatted(i / 4, i, i))
              : Change.empty().delete(":C" + i);
      Options options =
          Options.defaults().withImplied(i % 3 == 0 ? Options.Implied.DROP : Options.Implied.KEEP);
      expected.add(alone.evolve(change, options).json());
      tries.add(() -> shared.evolve(change, options).json());
    }

    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<String> actual = new ArrayList<>();
      for (Future<String> result : threads.invokeAll(tries)) {
        actual.add(result.get());
      }
      assertThat(actual).isEqualTo(expected);
    } finally {
      threads.shutdownNow();
    }
  }
}
