package org.ontoevolve.internal.splice.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.testing.Shared;
import org.ontoevolve.testing.SpliceKit;

class FunctionalRealFilesTest {
  private static final String RO = "ro/src/ontology/ro-edit.owl";
  private static final String CL = "cl/src/ontology/cl-edit.owl";

  private final SpliceKit kit = new SpliceKit(Syntax.FUNCTIONAL, new FunctionalSplicer());

  @ParameterizedTest
  @ValueSource(
      strings = {
        CL,
        RO,
        "ro/src/ontology/components/rolification-axioms.owl",
        "cl/src/ontology/components/kidney_upper_slim.owl",
        "cl/src/ontology/components/PNS_neurons.owl"
      })
  void randomChangesReadBackAsTheirNormalForm(String name, @TempDir Path folder) throws Exception {
    kit.assertRandomChanges(
        unpack(name, folder), Long.getLong("seed", 1), SpliceKit.changeCount(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {RO, CL})
  void sectionsThatAreCutOutComeBackAsProtegeSavedThem(String name, @TempDir Path folder)
      throws Exception {
    String text = Files.readString(unpack(name, folder));
    FunctionalFile file = new FunctionalFile(text);
    List<TermSection> sections =
        new ArrayList<>(
            file.sections.stream().filter(section -> isAsSaved(section, file)).toList());
    assertTrue(
        sections.size() > 0.9 * file.sections.size(),
        sections.size() + " of " + file.sections.size());
    Collections.shuffle(sections, new Random(1));
    List<TermSection> cut = new ArrayList<>(sections.subList(0, 100));
    cut.sort(Comparator.comparing(section -> -section.end()));
    StringBuilder without = new StringBuilder(text);
    cut.forEach(section -> without.delete(section.banner().start(), section.end() + 2));

    kit.assertEditsBothWays(text, without.toString());
  }

  /** Other tools append axioms out of order, and Protégé takes some labels from imports. */
  private static boolean isAsSaved(TermSection section, FunctionalFile file) {
    List<FunctionalNode> axioms = section.axioms().stream().map(file::node).toList();
    String banner = section.banner().in(file.text);
    return axioms.equals(axioms.stream().sorted(OwlApiOrder::compareInSection).toList())
        && file.about(section.term()).stream()
            .filter(axiom -> !axiom.isDeclaration())
            .toList()
            .equals(section.axioms())
        && axioms.stream()
            .anyMatch(
                axiom ->
                    axiom.is("AnnotationAssertion")
                        && banner.endsWith(" (" + axiom.operand(2).value() + ")\n"));
  }

  private static Path unpack(String name, Path folder) throws Exception {
    assumeTrue(!name.equals(CL) || Boolean.getBoolean("allCases"), "CL is large");
    String archive = Shared.file("data/edit/" + name.substring(0, 2) + ".tar.xz").toString();
    assertEquals(
        0, new ProcessBuilder("tar", "xf", archive, "-C", folder.toString()).start().waitFor());
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.endsWith(name.substring(3))).findFirst().orElseThrow();
    }
  }
}
