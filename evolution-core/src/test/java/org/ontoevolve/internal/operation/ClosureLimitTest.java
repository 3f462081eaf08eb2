package org.ontoevolve.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.time.AmbientDeadline;
import org.ontoevolve.internal.time.Deadline;

class ClosureLimitTest {
  private static Document chain(int classes) {
    return RdfReader.parse(
        IntStream.range(1, classes)
            .mapToObj(
                at ->
                    "<urn:c%d> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <urn:c%d> .\n"
                        .formatted(at, at - 1))
            .collect(Collectors.joining()),
        "chain.nt",
        warning -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"rdfs", "el"})
  void aChainOfTwelveThousandClassesIsRefusedWithTheLimit(String profile) {
    assertThatThrownBy(() -> LoadedKb.of(chain(12_000), KbConstraints.profile(profile)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("20,000,000 facts", "limit on its closure");
  }

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void aDeepHierarchyWithinTheLimitIsClosed() {
    assertThat(LoadedKb.of(chain(1_500), KbConstraints.profile("rdfs")).kb().table().size())
        .isEqualTo(1_500 * 1_501 / 2);
  }

  @Test
  void theClosureStopsAtTheAmbientDeadline() {
    Document chain = chain(300);
    boolean[] finished = {false};
    assertThatThrownBy(
            () ->
                AmbientDeadline.within(
                    Deadline.after(Duration.ZERO),
                    () ->
                        finished[0] = LoadedKb.of(chain, KbConstraints.profile("rdfs")).isValid()))
        .isInstanceOf(Deadline.Expired.class);
    assertThat(finished[0]).isFalse();
  }
}
