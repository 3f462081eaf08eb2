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
          assertThat(committedBroken).hasMessageMatching(".*(a second id|expected a tag).*");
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
