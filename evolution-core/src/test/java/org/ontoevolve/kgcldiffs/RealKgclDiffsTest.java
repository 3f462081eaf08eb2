package org.ontoevolve.kgcldiffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.operation.ChangeOperation;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.testing.Shared;
import org.tukaani.xz.XZInputStream;

/** The edits of real projects as KGCL. One of PATO runs by default, and all with -DallCases. */
class RealKgclDiffsTest {
  private static final boolean ALL = Boolean.getBoolean("allCases");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"pato, obo", "psi-ms, obo", "cl, owl"})
  void eachSideOfAMergeComesOutOfItsChange(String project, String extension) throws IOException {
    assumeTrue(ALL || project.equals("pato"));
    List<String> pairs =
        ALL ? List.of("base ours", "base theirs", "ours result") : List.of("base ours");
    Map<String, Integer> runs = new TreeMap<>();
    for (Path merge : unpack(project)) {
      for (String pair : pairs) {
        List<Path> files =
            Stream.of(pair.split(" ")).map(side -> merge.resolve(side + "." + extension)).toList();
        KgclRoundTrip trip;
        try {
          trip = KgclRoundTrip.of(files.get(0), files.get(1));
        } catch (InputException committedBroken) {
          assertThat(committedBroken)
              .hasMessageMatching(".*(a second id|expected a tag|not valid OBO).*");
          continue;
        }
        assertThat(trip.diff().isComplete()).as(trip.text()).isTrue();
        assertThat(trip.misses(trip.evolve(), folder)).as(files.toString()).isEmpty();
        runs.merge(trip.diff().options(), 1, Integer::sum);
      }
    }
    assertThat(runs).containsKey("--profile rdfs");
    if (ALL) {
      System.out.println(project + " round trips by options: " + runs);
    }
  }

  @Test
  void oneReleaseOfCidocComesOutOfTheOther() throws IOException {
    KgclRoundTrip trip =
        KgclRoundTrip.of(
            Shared.file("data/cidoc/cidoc_crm_v6.2.rdfs.xml"),
            Shared.file("data/cidoc/CIDOC_CRM_v7.1.2.rdf"));

    assertThat(trip.diff().isComplete()).isTrue();
    assertThat(DocumentDiff.of(trip.evolve().document(), trip.diff().rest().after()).patch())
        .isEqualTo(Patch.EMPTY);
  }

  @Test
  void editsToPhyshComeBackAsAnEditorWouldWriteThem() throws IOException {
    Path before = folder.resolve("physh.ttl");
    try (var packed = Files.newInputStream(Shared.file("data/skos/physh.ttl.xz"))) {
      Files.copy(new XZInputStream(packed), before);
    }
    String edits =
        """
        create concept physh:new 'Cold sputtering'@en
        create edge physh:new is_a 'Sputtering'
        create edge physh:new related 'Surface states'
        move 'Surface states' to 'Lasers'
        rename 'Sputtering' to 'Sputter deposition'
        create synonym 'Sputtering'@en for 'Sputter deposition'
        obsolete 'Graphene' with replacement 'Graphite'
        """;
    LoadedKb kb = LoadedKb.read(List.of(before), KbConstraints.profile("skos"), Map.of());
    Path after = folder.resolve("edited.ttl");
    OutcomeFiles.write(
        ChangeOperation.evolve(
            kb, ChangeScript.empty().withKgcl(edits), OperationSettings.defaults()),
        after,
        null);
    KgclRoundTrip trip = KgclRoundTrip.of(before, after);

    assertThat(trip.diff().isComplete()).as(trip.text()).isTrue();
    assertThat(trip.text())
        .contains("--profile rdfs", "\ncreate concept physh:new 'Cold sputtering'@en\n")
        .contains("\nmove ", "\nrename ", "\ncreate synonym ", " with replacement ");
    for (ChangeOutcome outcome :
        List.of(trip.evolve(), trip.evolve("auto", OperationSettings.defaults()))) {
      assertThat(DocumentDiff.of(outcome.document(), trip.diff().rest().after()).patch())
          .isEqualTo(Patch.EMPTY);
    }
  }

  private List<Path> unpack(String project) throws IOException {
    Set<Path> merges = new LinkedHashSet<>();
    try (var packed = Files.newInputStream(Shared.file("data/merges/" + project + ".tar.xz"));
        var tar = new TarArchiveInputStream(new XZInputStream(packed))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && entry.getName().contains("/")) {
          Path file = entry.resolveIn(folder);
          Path merge = Objects.requireNonNull(file.getParent());
          if (!ALL && !merges.isEmpty() && !merges.contains(merge)) {
            break;
          }
          merges.add(Files.createDirectories(merge));
          Files.copy(tar, file);
        }
      }
    }
    return List.copyOf(merges);
  }
}
