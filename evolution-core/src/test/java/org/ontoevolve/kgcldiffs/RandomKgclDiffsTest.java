package org.ontoevolve.kgcldiffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.ProfileChoice;

class RandomKgclDiffsTest {
  @TempDir private Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theChangeGivesTheLaterVersion(int seed) throws IOException {
    RandomOntologyPair pair = new RandomOntologyPair(seed);
    KgclRoundTrip trip =
        KgclRoundTrip.of(
            Files.writeString(folder.resolve("old.ttl"), pair.before()),
            Files.writeString(folder.resolve("new.ttl"), pair.after()));

    assertThat(trip.diff().isComplete()).as(trip.text()).isTrue();
    assertThat(trip.misses(trip.evolve(), folder)).as(trip.text()).isEmpty();
    String profile = ProfileChoice.of(trip.diff().rest().after()).profile().replace("obo", "el");
    if (!pair.hasOneWayLinks
        && LoadedKb.of(trip.diff().rest().after(), KbConstraints.profile(profile)).isValid()) {
      ChangeOutcome outcome = trip.evolve(profile, OperationSettings.defaults());
      assertThat(outcome.status().isSuccess()).as(trip.text()).isTrue();
      // No wording keeps a statement profile from attaching the orphans of a deleted class.
      boolean deletesClass = trip.text().contains(" rdf:type owl:Class\n");
      assertThat(trip.misses(outcome, folder))
          .as(profile + trip.text())
          .allMatch(miss -> deletesClass && miss.startsWith("surplus SubClassOf("));
    }
  }
}
