package org.ontoevolve.internal.benchmark.service;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.apache.jena.riot.out.NodeFmtLib;
import org.ontoevolve.internal.benchmark.generate.GeneratedKbKind;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.rdf.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmark memory}. */
@Command(
    name = "memory",
    description = "Runs a server whose heap is smaller than the sum of its knowledge bases.")
public final class MemoryBenchmark extends BenchmarkCommand {
  @Option(names = "--kbs", paramLabel = "N", description = "How many (default: 20).")
  private int kbs = 20;

  @Option(
      names = "--scale",
      paramLabel = "X",
      description = "Each one's share of GO's size (default: 0.25).")
  private double scale = 0.25;

  @Option(names = "--heap", paramLabel = "MB", description = "The server's heap (default: 128).")
  private int heap = 128;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--kbs", kbs, 2, 10_000);
    requireBetween("--scale", scale, GeneratedKbKind.MIN_SCALE, GeneratedKbKind.MAX_SCALE);
    requireBetween("--heap", heap, 64, 1_000_000);
    report.heading("Memory");
    List<String> launcher = new ArrayList<>(List.of("env", "JAVA_OPTS=-Xmx" + heap + "m"));
    launcher.addAll(ServerProcess.launcher());
    Document document = GeneratedKbKind.GO.generate(scale, 1);
    try (ScratchFolder scratch = ScratchFolder.create()) {
      try (ServerProcess server = ServerProcess.start(launcher, scratch)) {
        work(server.client(), document, report);
      }
      if (Files.readString(scratch.file("server.log")).contains("OutOfMemoryError")) {
        report.wrong("the server ran out of memory");
      }
      try (ServerProcess server = ServerProcess.start(launcher, scratch)) {
        server.client().text("/kbs", "application/json");
        long listed = server.liveHeap(scratch);
        server.client().json(path(0));
        long first = server.liveHeap(scratch);
        server.client().json(path(1));
        long each = server.liveHeap(scratch) - first;
        MarkdownTable table = new MarkdownTable("what", "heap");
        table.row("The limit", FigureFormat.bytes((long) heap << 20));
        table.row("After the start and `GET /kbs`", FigureFormat.bytes(listed));
        table.row("A knowledge base of " + document.size() + " triples", FigureFormat.bytes(each));
        table.row("All " + kbs + ", without their branches", FigureFormat.bytes(each * kbs));
        report.table(table);
        double ratio = (double) each * kbs / ((long) heap << 20);
        report.target("They need more than the heap", "%.1f×".formatted(ratio), ratio > 1);
      }
    }
  }

  /** One listener follows the first while the others push it out of memory between its changes. */
  private void work(BenchmarkClient client, Document document, BenchmarkReport report)
      throws IOException, InterruptedException {
    StringWriter triples = new StringWriter();
    IntStream.range(0, document.size())
        .forEach(at -> triples.write(NodeFmtLib.strNT(document.quad(at).asTriple()) + "\n"));
    client.upload(path(0), triples.toString());
    FutureTask<String> listener =
        new FutureTask<>(() -> client.text(path(0) + "/events?after=1&to=3", "text/event-stream"));
    Thread listening = new Thread(listener);
    listening.setDaemon(true);
    listening.start();
    for (int kb = 1; kb < kbs; kb++) {
      client.upload(path(kb), triples.toString());
      report.tick("uploaded " + kb);
    }
    for (int kb = 0; kb < kbs; kb++) {
      client.post(path(kb) + "/changes", change("first"), null);
      client.upload(path(kb) + "/branches/side", "");
      client.post(path(kb) + "/changes?branch=side", change("aside"), null);
      report.tick("changed " + kb);
    }
    for (int kb = 0; kb < kbs; kb++) {
      String answer = client.post(path(kb) + "/changes", change("second"), null);
      JsonObject side = client.json(path(kb) + "?branch=side");
      if (JsonParser.parseString(answer).getAsJsonObject().get("version").getAsLong() != 3
          || side.get("triples").getAsLong() != document.size() + 2
          || client.json(path(kb)).get("triples").getAsLong() != document.size() + 2) {
        report.wrong(path(kb) + " lacks a change");
      }
      report.tick("checked " + kb);
    }
    try {
      if (listener.get().lines().filter("event: change"::equals).count() != 2) {
        report.wrong("the listener got " + listener.get());
      }
    } catch (ExecutionException e) {
      report.wrong("the listener failed: " + e.getCause());
    }
  }

  private static String path(int kb) {
    return "/kbs/kb" + kb;
  }

  private static String change(String name) {
    return new PatchLines(Set.of(PatchLines.declaration("<urn:example:" + name + ">")), Set.of())
        .json();
  }
}
