package org.ontoevolve.internal.benchmark.service;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.testbed.PostgresServer;

/**
 * Writers link and delete the same few classes at once. A patch that was worked out on one version
 * and committed on another would soon leave a cycle, or a link to a class that is gone.
 */
final class RaceWorkload {
  private static final int WRITERS = 16;
  private static final int CLASSES = 8;
  private static final String KB = WritingClient.KB;
  private static final String FIRST = PatchLines.declaration(WritingClient.ROOT);

  private final List<String> launcher;
  private final ScratchFolder scratch;
  private final @Nullable PostgresServer postgres;
  private final BenchmarkReport report;
  private final Map<Long, PatchLines> acknowledged = new ConcurrentHashMap<>();
  private final AtomicInteger doubled = new AtomicInteger();
  private final AtomicInteger stale = new AtomicInteger();

  /** With a PostgreSQL there are two servers, and else one. */
  RaceWorkload(
      List<String> launcher,
      ScratchFolder scratch,
      @Nullable PostgresServer postgres,
      BenchmarkReport report) {
    this.launcher = launcher;
    this.scratch = scratch;
    this.postgres = postgres;
    this.report = report;
  }

  void run(int changes, long seed) throws IOException, InterruptedException {
    PostgresServer.Database database = postgres == null ? null : postgres.newDatabase();
    try (ServerProcess first = ServerProcess.start(launcher, scratch, database);
        ServerProcess second =
            database == null ? null : ServerProcess.start(launcher, scratch, database)) {
      List<BenchmarkClient> servers =
          second == null ? List.of(first.client()) : List.of(first.client(), second.client());
      first.client().upload(KB, FIRST);
      race(servers, changes, new Random(seed));
      check(servers, changes);
    }
  }

  private void race(List<BenchmarkClient> servers, int changes, Random seeds)
      throws InterruptedException {
    List<Callable<Integer>> writers = new ArrayList<>();
    for (int number = 0; number < WRITERS; number++) {
      BenchmarkClient own = servers.get(number % servers.size());
      BenchmarkClient other = servers.get((number + 1) % servers.size());
      Random random = new Random(seeds.nextLong());
      writers.add(
          () -> {
            for (int sent = 0; sent < changes; sent++) {
              send(change(random), own, other);
            }
            return changes;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
    try {
      for (Future<Integer> writer : threads.invokeAll(writers)) {
        writer.get();
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException("A writer failed: " + e.getCause(), e);
    } finally {
      threads.shutdownNow();
    }
  }

  private static PatchLines change(Random random) {
    int child = random.nextInt(CLASSES);
    int parent = (child + 1 + random.nextInt(CLASSES - 1)) % CLASSES;
    return random.nextInt(4) == 0
        ? new PatchLines(Set.of(), Set.of(PatchLines.declaration(term(child))))
        : new PatchLines(Set.of(PatchLines.link(term(child), term(parent))), Set.of());
  }

  private static String term(int number) {
    return "<urn:benchmark:" + number + ">";
  }

  private void send(PatchLines change, BenchmarkClient own, BenchmarkClient other)
      throws IOException, InterruptedException {
    JsonObject answer =
        JsonParser.parseString(own.post(KB + "/changes", change.json(), null)).getAsJsonObject();
    long version = answer.get("version").getAsLong();
    if (answer.get("committed").getAsBoolean()
        && acknowledged.put(version, PatchLines.patchOf(answer)) != null) {
      doubled.incrementAndGet();
    }
    if (other.json(KB).get("version").getAsLong() < version) {
      stale.incrementAndGet();
    }
  }

  private void check(List<BenchmarkClient> servers, int changes)
      throws IOException, InterruptedException {
    long head = servers.get(0).json(KB).get("version").getAsLong();
    Set<String> replayed = new HashSet<>(Set.of(FIRST));
    int astray = doubled.get() + (int) acknowledged.keySet().stream().filter(v -> v > head).count();
    int invalid = 0;
    for (long version = 2; version <= head; version++) {
      BenchmarkClient server = servers.get((int) version % servers.size());
      PatchLines patch = PatchLines.patchOf(server.json(KB + "/versions/" + version));
      if (!patch.equals(acknowledged.get(version))
          || !replayed.containsAll(patch.delete())
          || !Collections.disjoint(replayed, patch.add())) {
        astray++;
      }
      patch.applyTo(replayed);
      if (!server.json(KB + "/violations?version=" + version).get("valid").getAsBoolean()) {
        invalid++;
      }
    }
    int differing = 0;
    for (BenchmarkClient server : servers) {
      String graph = server.text(KB + "/graph", "application/n-triples");
      differing += graph.lines().collect(Collectors.toSet()).equals(replayed) ? 0 : 1;
    }
    MarkdownTable table = new MarkdownTable("servers", "writers", "changes", "versions made");
    table.row(servers.size(), WRITERS, WRITERS * changes, head - 1);
    report.table(table);
    FaultCounts.none(
        report, "The history is one line of the acknowledged patches", astray, "astray");
    FaultCounts.none(report, "Every version is valid", invalid, "invalid");
    FaultCounts.none(report, "A read sees what was acknowledged before it", stale.get(), "stale");
    FaultCounts.none(report, "Each server has the replayed graph", differing, "with another");
  }
}
