package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.testing.Fixtures;

class StatementProfileApiTest {
  private static KnowledgeBase kb(String profile, String shorthand) {
    return KnowledgeBase.parse(
        Fixtures.PREFIXES + Fixtures.expand(shorthand), Constraints.profile(profile));
  }

  private static Change adding(String shorthand) {
    return Change.empty().add(Fixtures.expand(shorthand));
  }

  @Test
  void aResultGivesItsSideEffectsAlternativesAndNextVersion() {
    KnowledgeBase kb =
        kb("auto", ":Cell owl:disjointWith :Organ . :Neuron < :Cell . :Heart < :Organ .");
    Result result = kb.evolve(adding(":Neuron < :Heart"), Options.defaults().withAlternatives(1));
    assertThat(kb.profile()).isEqualTo("el");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.counts()).isEqualTo(Map.of(15, 1));
    assertThat(result.delta()).isEqualTo(result.patch());
    assertThat(result.knowledgeBase().validate().isValid()).isTrue();
    Result second = result.alternatives().get(1);
    assertThat(second.patch().deleted()).singleElement().asString().contains("Heart", "Organ");
    assertThat(second.warnings()).anyMatch(warning -> warning.contains("Heart"));
  }

  @Test
  void aPartialRepairIsASuccessAndAnOpenLockCompletesIt() {
    KnowledgeBase kb = kb("el", ":Void owl:equivalentClass owl:Nothing .");
    Result partial = kb.repair();
    assertThat(partial.status()).isEqualTo(Status.PARTIAL);
    assertThat(partial.knowledgeBase().validate().isValid()).isFalse();
    assertThat(kb.repair(Options.defaults().withAllowed(Options.Lock.AXIOMS)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void noTimeGivesATimeout() {
    Options none = Options.defaults().withTimeLimit(Duration.ZERO);
    Result result = kb("el", ":A < :B .").evolve(adding(":B < :A"), none);
    assertThat(result.status()).isEqualTo(Status.TIMEOUT);
    assertThat(result.json()).contains("timeout");
  }

  @Test
  void threadsAndVersionsShareOneReasonerWithoutMixingUpTheirEdits() {
    KnowledgeBase first = kb("el", ":A owl:disjointWith :B . :X < :A .");
    KnowledgeBase next = first.evolve(adding(":X < :B")).knowledgeBase();
    List<Integer> levels =
        IntStream.range(0, 12)
            .parallel()
            .mapToObj(
                i ->
                    (i % 2 == 0 ? first : next)
                        .evolve(adding(":X < :B . :N" + i + " < :X"))
                        .level())
            .toList();
    assertThat(levels)
        .isEqualTo(IntStream.range(0, 12).mapToObj(i -> i % 2 == 0 ? 15 : 0).toList());
  }
}
