package org.ontoevolve.internal.benchmark.dynamics;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.dynamics.HistoryDynamics;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.VersionReports;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.KbStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code dynamics}. */
@Command(name = "dynamics", description = "Times the analysis of ever longer stored histories.")
public final class DynamicsBenchmark extends BenchmarkCommand {
  private static final double TARGET = 1.5;
  private static final int ROUNDS = 3;
  private static final int TERMS = 7;

  @Option(names = "--versions", description = "The longest history (default: ${DEFAULT-VALUE}).")
  private int versions = 10_000;

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    requireBetween("--versions", versions, 2000, 1_000_000);
    List<Patch> patches = GeneratedHistory.patches(versions);
    int[] lengths = {versions / 8, versions / 4, versions / 2, versions};
    double[] best = new double[lengths.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    try (ScratchFolder scratch = ScratchFolder.create()) {
      report.progress("Storing the histories");
      writeBackup(scratch.file("backup"), patches, lengths);
      KbStore.restore(scratch.file("backup"), scratch.file("data"));
      try (KnowledgeBases stored =
          new KnowledgeBases(KbStore.open(scratch.file("data")), 1, line -> {})) {
        for (int round = 1; round <= ROUNDS; round++) {
          report.tick("Round " + round + " of " + ROUNDS);
          for (int at = lengths.length - 1; at >= 0; at--) {
            best[at] = Math.min(best[at], time(stored.get("v" + lengths[at]).timeline(), report));
          }
        }
      }
    }
    MarkdownTable table =
        new MarkdownTable("versions", "triples in the patches", "time", "for 1,000 triples");
    double[] each = new double[lengths.length];
    for (int at = 0; at < lengths.length; at++) {
      long size =
          patches.stream()
              .limit(lengths[at])
              .mapToLong(p -> p.added().size() + p.deleted().size())
              .sum();
      each[at] = 1000 * best[at] / size;
      table.row(
          FigureFormat.count(lengths[at]),
          FigureFormat.count(size),
          FigureFormat.time(best[at]),
          FigureFormat.time(each[at]));
    }
    report.heading("Analysing a history");
    report.machine();
    report.table(table);
    double growth = each[lengths.length - 1] / each[0];
    report.target(
        "A triple costs at most 1.5 times as much in the longest history as in the shortest",
        FigureFormat.ratio(growth),
        growth <= TARGET);
  }

  private static double time(VersionTimeline timeline, BenchmarkReport report) {
    long start = System.nanoTime();
    HistoryDynamics dynamics = timeline.dynamics(timeline.version());
    double seconds = TimeStatistics.since(start);
    if (dynamics.terms().stream().filter(GeneratedHistory::isRight).count() != TERMS) {
      report.wrong("a term has the wrong category after " + dynamics.versions() + " versions");
    }
    return seconds;
  }

  /** A backup is restored in one go, where each commit would wait for the disk. */
  private static void writeBackup(Path file, List<Patch> patches, int[] lengths)
      throws IOException {
    Gson gson = new GsonBuilder().disableHtmlEscaping().create();
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8))) {
      List<Map<String, ?>> lines = new ArrayList<>();
      lines.add(Map.of("ontoevolve-backup", 1));
      for (int length : lengths) {
        Set<Quad> graph = new LinkedHashSet<>();
        for (Patch patch : patches.subList(0, length)) {
          patch.deleted().forEach(graph::remove);
          graph.addAll(patch.added());
        }
        lines.add(Map.of("kb", "v" + length));
        graph.forEach(quad -> lines.add(Map.of("quad", NTriples.line(quad))));
        IntStream.range(0, length)
            .forEach(at -> lines.add(Map.of("step", step(at + 1, patches.get(at)))));
      }
      lines.add(Map.of("end", lengths.length));
      for (Map<String, ?> line : lines) {
        out.write(gson.toJson(line) + "\n");
      }
    }
  }

  private static Map<String, ?> step(int number, Patch patch) {
    Map<String, ?> version =
        Map.of(
            "number",
            number,
            "time",
            Instant.EPOCH.toString(),
            "kind",
            number == 1 ? "create" : "change",
            "author",
            "",
            "message",
            "",
            "added",
            patch.added().size(),
            "deleted",
            patch.deleted().size());
    return number == 1
        ? Map.of("version", version, "setup", KbSetup.DEFAULT)
        : Map.of("version", version, "patch", VersionReports.patch(patch));
  }
}
