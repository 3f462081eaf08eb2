package org.ontoevolve.internal.benchmark.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.cli.Main;

class InterleavedTimingsTest {
  private static final String PREFIXES =
      "@prefix : <urn:x:> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n";

  @TempDir Path folder;

  @Test
  void theReleaseStepEndsAtTheNewerGraph() throws IOException {
    Path older =
        file(
            "older.ttl",
            ":A a rdfs:Class; rdfs:subClassOf :B . :B a rdfs:Class; rdfs:subClassOf :C . :C a rdfs:Class .");
    Path newer =
        file(
            "newer.ttl",
            ":A a rdfs:Class; rdfs:subClassOf :D . :D a rdfs:Class . :C a rdfs:Class .");
    TimedCommand job = new GoCommands(newer, new ScratchFolder(folder)).release(older);
    Path result = folder.resolve("result.nt");
    List<String> words = new ArrayList<>(job.command().subList(1, job.command().size()));
    words.addAll(List.of("--out", result.toString()));
    PrintWriter sink = new PrintWriter(new StringWriter());

    assertThat(Main.run(words.toArray(String[]::new), sink, sink)).isZero();
    assertThat(job.check().fault(GraphComparison.read(result))).isEmpty();
    assertThat(job.check().fault(GraphComparison.read(older)))
        .get()
        .asString()
        .contains("missing: 2, extra: 3");
  }

  @Test
  void onlyAJobWithTheRightResultIsTimed() throws Exception {
    Path expected = file("expected.ttl", ":A rdfs:subClassOf :B .");
    TimedCommand right = copying("right", expected, expected);
    TimedCommand other = copying("other", file("other.ttl", ":A rdfs:subClassOf :C ."), expected);
    TimedCommand cyclic =
        copying(
            "cyclic",
            file("cyclic.ttl", ":A rdfs:subClassOf :B . :B rdfs:subClassOf :A ."),
            expected);
    TimedCommand failing = TimedCommand.yardstick("failing", List.of("false"));
    StringWriter err = new StringWriter();
    InterleavedTimings timings =
        new InterleavedTimings(
            new ScratchFolder(folder),
            60,
            new BenchmarkReport(new PrintWriter(new StringWriter()), new PrintWriter(err)));

    timings.measure(List.of(right, other, cyclic, failing), 1);

    assertThat(timings.failure(right)).isEmpty();
    assertThat(err.toString())
        .contains(
            "Round 1 of 1: right",
            "WRONG: other: triples missing",
            "WRONG: cyclic: the result is invalid",
            "WRONG: failing: exit status 1")
        .containsOnlyOnce("Round");
  }

  /** A job whose result is a copy of a file. */
  private static TimedCommand copying(String name, Path file, Path expected) {
    return new TimedCommand(
        name,
        List.of("sh", "-c", "cp \"$0\" \"$2\"", file.toString()),
        "",
        result -> GraphComparison.mismatch(GraphComparison.read(expected), result),
        true);
  }

  private Path file(String name, String turtle) throws IOException {
    return Files.writeString(folder.resolve(name), PREFIXES + turtle);
  }
}
