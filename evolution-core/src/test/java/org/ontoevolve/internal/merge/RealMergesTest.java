package org.ontoevolve.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.testing.Shared;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;

/** Replays merges from the histories of PATO, PSI-MS and CL: two, or all with -DallCases=true. */
class RealMergesTest {
  private static final boolean ALL = Boolean.getBoolean("allCases");
  private static final Set<String> SAMPLE = Set.of("c10e3de8", "c36f95c3");

  @ParameterizedTest
  @ValueSource(strings = {"pato", "psi-ms", "cl"})
  void conflictsAreFoundOnlyWhereTheIndexHasThem(String project) throws IOException {
    assumeTrue(ALL || project.equals("pato"));
    Map<String, byte[]> files = unpack(project);
    List<String[]> rows =
        new String(files.get("index.tsv"), StandardCharsets.UTF_8)
            .lines()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .filter(row -> ALL || SAMPLE.contains(row[0]))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      Function<String, Document> read =
          side -> {
            String name = row[0] + "/" + side + (project.equals("cl") ? ".owl" : ".obo");
            return RdfReader.parse(mended(files.get(name)), name, warning -> {});
          };
      MergeCase merge =
          new MergeCase(read, read.apply("base"), read.apply("ours"), read.apply("theirs"));
      MergedStatements result = merge.merge(MergeChoices.NONE);
      assertThat(result.conflicts())
          .as(row[0])
          .filteredOn(it -> it.kind() instanceof ConflictKind.IdentifierCollision)
          .map(it -> it.term().getURI().replace(MergeVocabulary.OBO, "").replace('_', ':'))
          .containsExactlyInAnyOrderElementsOf(
              Pattern.compile("(\\w+:\\d+) \\(")
                  .matcher(row[3])
                  .results()
                  .map(it -> it.group(1))
                  .toList());
      if (row[4].equals("0")) {
        assertThat(result.conflicts()).as(row[0]).isEmpty();
      }
      if (result.conflicts().isEmpty()) {
        assertIsTheMergeOfTheAxioms(merge, merge.ours().apply(result.patch()), row[4].equals("0"));
      } else if (!row[3].equals("-")) {
        assertResolvingKeepsBothTerms(merge);
      }
    }
  }

  /** A few versions were committed with a heading, a colon or a quote missing. */
  private static String mended(byte[] file) {
    return new String(file, StandardCharsets.UTF_8)
        .replace("\n\nid: ", "\n\n[Term]\nid: ")
        .replace("\nis_a PATO", "\nis_a: PATO")
        .replace("or cellular component.\n", "or cellular component.\" []\n")
        .replace("\ndef: A QC", "\ndef: \"A QC");
  }

  /** Where both changed one axiom's annotations, these count one by one. */
  private static void assertIsTheMergeOfTheAxioms(MergeCase merge, Document merged, boolean whole) {
    Function<Document, Set<Object>> content =
        document ->
            axioms(document)
                .<Object>mapMulti(
                    (axiom, sink) -> {
                      OWLAxiom bare = axiom.getAxiomWithoutAnnotations();
                      sink.accept(whole ? axiom : bare);
                      axiom.annotations().forEach(note -> sink.accept(List.of(bare, note)));
                    })
                .collect(Collectors.toCollection(HashSet::new));
    Set<Object> base = content.apply(merge.base());
    Set<Object> ours = content.apply(merge.ours());
    Set<Object> theirs = content.apply(merge.theirs());
    Set<Object> expected = new HashSet<>(ours);
    expected.addAll(theirs);
    expected.removeIf(it -> base.contains(it) && !(ours.contains(it) && theirs.contains(it)));
    Set<Object> actual = content.apply(merged);
    assertThat(expected.stream().filter(it -> !actual.contains(it))).as("missing").isEmpty();
    assertThat(actual.stream().filter(it -> !expected.contains(it))).as("surplus").isEmpty();
  }

  private static Stream<OWLAxiom> axioms(Document document) {
    String text =
        IntStream.range(0, document.size())
            .mapToObj(row -> document.quad(row).asTriple())
            .filter(triple -> !triple.getPredicate().equals(OwlTerms.owl("imports")))
            .map(NTriples::line)
            .collect(Collectors.joining("\n"));
    try {
      return OWLManager.createOWLOntologyManager()
          .loadOntologyFromOntologyDocument(
              new StringDocumentSource(text, "urn:merge", new TurtleDocumentFormat(), null))
          .axioms();
    } catch (OWLOntologyCreationException unreadable) {
      throw new AssertionError(unreadable);
    }
  }

  private static void assertResolvingKeepsBothTerms(MergeCase merge) {
    MergedStatements result =
        merge.merge(MergeChoices.NONE.resolving().preferring(MergeSide.THEIRS));
    assertThat(result.openConflicts()).isEmpty();
    TripleLookup merged = TripleLookup.of(merge.ours().apply(result.patch()));
    Map<String, String> renamed = new HashMap<>();
    for (MergedStatements.Renumbering it : result.renumberings()) {
      assertThat(List.of(merge.base(), merge.ours(), merge.theirs()))
          .noneMatch(side -> side.mentions(it.to()));
      renamed.put(it.from().getURI().replaceAll(".*_", ""), it.to().getURI().replaceAll(".*_", ""));
    }
    assertThat(renamed).isNotEmpty();
    for (MergedStatements.Renumbering it : result.renumberings()) {
      assertThat(around(it.from(), merged, Map.of()))
          .isEqualTo(around(it.from(), TripleLookup.of(merge.ours()), Map.of()));
      assertThat(around(it.to(), merged, Map.of()))
          .isEqualTo(around(it.from(), TripleLookup.of(merge.theirs()), renamed));
    }
  }

  /**
   * The triples from and to a term as texts, without blank labels and with some numbers changed.
   */
  private static List<String> around(Node term, TripleLookup triples, Map<String, String> numbers) {
    return Stream.concat(triples.about(term).stream(), triples.pointingAt(term).stream())
        .map(triple -> NTriples.line(triple).replaceAll("_:\\w+", "_"))
        .map(
            line ->
                Pattern.compile("\\d{7}")
                    .matcher(line)
                    .replaceAll(it -> numbers.getOrDefault(it.group(), it.group())))
        .sorted()
        .toList();
  }

  private static Map<String, byte[]> unpack(String project) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (var packed = Files.newInputStream(Shared.file("data/merges/" + project + ".tar.xz"));
        var tar = new TarArchiveInputStream(new XZCompressorInputStream(packed))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        files.put(entry.getName(), tar.readAllBytes());
      }
    }
    return files;
  }
}
