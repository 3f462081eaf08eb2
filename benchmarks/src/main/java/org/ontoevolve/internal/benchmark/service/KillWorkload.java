package org.ontoevolve.internal.benchmark.service;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.testbed.PostgresServer;
import org.ontoevolve.internal.time.Deadline;

/** Kills a server under writes again and again, and checks what each restart finds. */
final class KillWorkload {
  private static final int EDITORS = 4;
  private static final int LONGEST_MILLIS = 1500;
  private static final String FIRST = PatchLines.declaration(WritingClient.ROOT);

  private final List<String> launcher;
  private final ScratchFolder scratch;
  private final @Nullable PostgresServer postgres;
  private final BenchmarkReport report;
  private final Map<Long, PatchLines> acknowledged = new ConcurrentHashMap<>();
  private final List<WritingClient> editors =
      IntStream.range(0, EDITORS)
          .mapToObj(number -> new WritingClient(number, acknowledged))
          .toList();
  private final Set<String> replayed = new HashSet<>(Set.of(FIRST));
  private final Set<Long> lost = new HashSet<>();
  private final Set<Long> torn = new HashSet<>();
  private final AtomicInteger reused = new AtomicInteger();
  private long checked = 1;
  private int unanswered;
  private int mismatches;
  private int restarts;

  /** Without a PostgreSQL, the store is in the scratch folder. */
  KillWorkload(
      List<String> launcher,
      ScratchFolder scratch,
      @Nullable PostgresServer postgres,
      BenchmarkReport report) {
    this.postgres = postgres;
    this.launcher = launcher;
    this.scratch = scratch;
    this.report = report;
  }

  void run(int kills, Random random) throws IOException, InterruptedException {
    PostgresServer.Database database = postgres == null ? null : postgres.newDatabase();
    for (int done = 0; done <= kills; done++) {
      List<CompletableFuture<Void>> writing = new ArrayList<>();
      try (ServerProcess server = ServerProcess.start(launcher, scratch, database)) {
        BenchmarkClient client = server.client();
        if (done == 0) {
          client.upload(WritingClient.KB, FIRST);
        }
        unanswered += check(client);
        // These repeat the requests that the kill cut off, and get the server past its slow start.
        for (WritingClient editor : editors) {
          send(editor, client);
        }
        if (done == kills) {
          checkFromTheStart(client);
        } else {
          editors.forEach(
              editor ->
                  writing.add(
                      CompletableFuture.runAsync(
                          () -> write(editor, client), work -> new Thread(work).start())));
          Thread.sleep(random.nextInt(LONGEST_MILLIS));
          if (postgres != null) {
            crash(postgres, random);
          }
          report.progress(
              "Kill %d of %d, after %s versions"
                  .formatted(done + 1, kills, FigureFormat.count(acknowledged.size())));
        }
      }
      writing.forEach(CompletableFuture::join);
    }
    conclude(kills);
  }

  /** The server has to find its database again, and commit once more before it is killed. */
  private void crash(PostgresServer database, Random random) throws InterruptedException {
    database.restart();
    restarts++;
    int before = acknowledged.size();
    Deadline recovery = Deadline.after(Duration.ofMinutes(1));
    while (acknowledged.size() < before + EDITORS) {
      if (recovery.expired()) {
        throw new IllegalStateException("The server did not recover from its database's restart");
      }
      Thread.sleep(20);
    }
    Thread.sleep(random.nextInt(LONGEST_MILLIS / 3));
  }

  private void write(WritingClient editor, BenchmarkClient client) {
    try {
      while (true) {
        send(editor, client);
      }
    } catch (IOException killed) {
      // The change stays pending, and is sent again after the restart.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void send(WritingClient editor, BenchmarkClient client)
      throws IOException, InterruptedException {
    if (!editor.send(client)) {
      reused.incrementAndGet();
    }
  }

  /** Replays the versions since the last check, and counts those that nobody was told of. */
  private int check(BenchmarkClient client) throws IOException, InterruptedException {
    long head = client.json(WritingClient.KB).get("version").getAsLong();
    acknowledged.keySet().stream().filter(version -> version > head).forEach(lost::add);
    int silent = 0;
    while (checked < head) {
      PatchLines patch =
          PatchLines.patchOf(client.json(WritingClient.KB + "/versions/" + ++checked));
      PatchLines promised = acknowledged.get(checked);
      if (promised == null) {
        silent++;
        if (editors.stream().noneMatch(editor -> editor.pending().equals(patch))) {
          torn.add(checked);
        }
      } else if (!promised.equals(patch)) {
        lost.add(checked);
      }
      patch.applyTo(replayed);
    }
    if (!client
        .text(WritingClient.KB + "/graph", "application/n-triples")
        .lines()
        .collect(Collectors.toSet())
        .equals(replayed)) {
      mismatches++;
    }
    return silent;
  }

  /** Now that every request has its answer, each version must be exactly one of them. */
  private void checkFromTheStart(BenchmarkClient client) throws IOException, InterruptedException {
    checked = 1;
    replayed.clear();
    replayed.add(FIRST);
    reused.addAndGet(check(client));
  }

  private void conclude(int kills) {
    MarkdownTable table =
        new MarkdownTable(
            "kills",
            "database restarts",
            "versions acknowledged",
            "committed, with the answer cut off");
    table.row(kills, restarts, FigureFormat.count(acknowledged.size()), unanswered);
    report.table(table);
    FaultCounts.none(report, "Each acknowledged version is there", lost.size(), "lost or altered");
    FaultCounts.none(report, "No version is half there", torn.size(), "torn");
    FaultCounts.none(
        report,
        "Replaying the patches gives the current graph",
        mismatches,
        "restarts with another graph");
    FaultCounts.none(
        report,
        "Each request, repeated or not, has one version of its own",
        reused.get(),
        "shared or doubled");
  }
}
