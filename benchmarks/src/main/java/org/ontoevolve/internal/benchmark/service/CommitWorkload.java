package org.ontoevolve.internal.benchmark.service;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.store.KbStore;

/** Commits a long history in ten stretches, to see that a server stays as fast and as small. */
final class CommitWorkload {
  private static final int STRETCHES = 10;
  private static final int ROUND = 4;
  private static final double FLAT = 1.25;
  private static final long DISK_SLACK = 32L << 20;

  private record Stretch(List<Double> all, long heap, long resident, long disk) {}

  private final ServerProcess server;
  private final ScratchFolder scratch;
  private final BenchmarkReport report;
  private final String triples;
  private final List<String> classes;
  private final Random random = new Random(1);
  private long version = 1;

  CommitWorkload(
      ServerProcess server, ScratchFolder scratch, BenchmarkReport report, String triples) {
    this.server = server;
    this.scratch = scratch;
    this.report = report;
    this.triples = triples;
    classes =
        triples
            .lines()
            .filter(line -> line.startsWith("<") && line.endsWith(PatchLines.CLASS))
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
    if (classes.size() < 2) {
      throw new InputException("The ontology must declare two or more terms as rdfs:Class.");
    }
  }

  void run(int versions) throws IOException, InterruptedException {
    report.progress("Loading the ontology into the server.");
    server.client().upload("/kbs/go?profile=strict", triples);
    int rounds = (versions - 1) / (STRETCHES * ROUND) + 1;
    List<Stretch> stretches = new ArrayList<>();
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      stretches.add(stretch(rounds));
    }
    String last = server.client().text("/kbs/go/graph", "application/n-triples");
    if (!last.lines()
        .collect(Collectors.toSet())
        .equals(triples.lines().collect(Collectors.toSet()))) {
      report.wrong("The changes undo each other, but the graph is not what it was.");
    }
    tabulate(stretches);
    judge(stretches);
  }

  private Stretch stretch(int rounds) throws IOException, InterruptedException {
    List<Double> all = new ArrayList<>();
    long disk = 0;
    for (int round = 0; round < rounds; round++) {
      for (PatchLines edit : round()) {
        String change = edit.json();
        long start = System.nanoTime();
        String answer = server.client().post("/kbs/go/changes?implied=drop", change, null);
        double seconds = TimeStatistics.since(start);
        all.add(seconds);
        JsonObject result = JsonParser.parseString(answer).getAsJsonObject();
        if (result.get("version").getAsLong() != ++version) {
          throw new IllegalStateException(change + " made no version " + version + ": " + answer);
        }
      }
      disk = Math.max(disk, size(ServerProcess.data(scratch).toFile()));
      report.tick("Version " + FigureFormat.count(version));
    }
    long resident = server.resident();
    return new Stretch(all, server.liveHeap(scratch), resident, disk);
  }

  /** The life of a new class: it is added, moved, renamed and deleted. */
  private List<PatchLines> round() {
    String term = "<urn:benchmark:" + version + ">";
    int parent = random.nextInt(classes.size());
    String first = PatchLines.link(term, classes.get(parent));
    String second =
        PatchLines.link(
            term, classes.get((parent + 1 + random.nextInt(classes.size() - 1)) % classes.size()));
    String draft = PatchLines.label(term, "draft " + version);
    return List.of(
        new PatchLines(Set.of(PatchLines.declaration(term), first, draft), Set.of()),
        new PatchLines(Set.of(second), Set.of(first)),
        new PatchLines(Set.of(PatchLines.label(term, "name " + version)), Set.of(draft)),
        new PatchLines(Set.of(), Set.of(PatchLines.declaration(term))));
  }

  private void tabulate(List<Stretch> stretches) {
    MarkdownTable table =
        new MarkdownTable(
            "changes", "median", "mean", "p99", "worst", "live heap", "resident", "disk, peak");
    long changes = 0;
    for (Stretch stretch : stretches) {
      changes += stretch.all().size();
      TimeStatistics times = TimeStatistics.of(stretch.all(), seconds -> seconds);
      table.row(
          FigureFormat.count(changes),
          FigureFormat.time(times.median()),
          FigureFormat.time(times.mean()),
          FigureFormat.time(times.p99()),
          FigureFormat.time(times.worst()),
          FigureFormat.bytes(stretch.heap()),
          FigureFormat.bytes(stretch.resident()),
          FigureFormat.bytes(stretch.disk()));
    }
    report.table(table);
  }

  private void judge(List<Stretch> stretches) throws IOException, InterruptedException {
    Stretch early = stretches.get(1);
    Stretch last = stretches.get(STRETCHES - 1);
    flat("The median time", median(last.all()) / median(early.all()));
    flat("The live heap", last.heap() / (double) early.heap());
    if (early.resident() > 0) {
      flat("Resident memory", last.resident() / (double) early.resident());
    }
    server.client().download("/backup", scratch.file("backup"));
    KbStore.restore(scratch.file("backup"), scratch.file("restored"));
    long content = size(scratch.file("restored").toFile());
    long peak = stretches.stream().mapToLong(Stretch::disk).max().orElseThrow();
    report.target(
        "The disk stays within 3× the graph and its history, plus "
            + FigureFormat.bytes(DISK_SLACK),
        FigureFormat.bytes(peak) + " for " + FigureFormat.bytes(content),
        peak <= 3 * content + DISK_SLACK);
  }

  private void flat(String what, double ratio) {
    report.target(
        what + " in the last tenth is at most " + FigureFormat.ratio(FLAT) + " that in the second",
        FigureFormat.ratio(ratio),
        ratio <= FLAT);
  }

  private static double median(List<Double> times) {
    return TimeStatistics.of(times, seconds -> seconds).median();
  }

  /** By {@link File}, for which a file that has just been removed is merely empty. */
  private static long size(File file) {
    File[] children = file.listFiles();
    return children == null
        ? file.length()
        : Arrays.stream(children).mapToLong(CommitWorkload::size).sum();
  }
}
