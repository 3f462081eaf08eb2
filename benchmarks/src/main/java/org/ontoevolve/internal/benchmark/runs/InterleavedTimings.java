package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.HeapMeter;
import org.ontoevolve.internal.benchmark.harness.ProcessExit;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.validation.KbValidator;

/** Runs jobs in turns, so that a slow spell of the machine hits them all alike. */
final class InterleavedTimings {
  private final ScratchFolder scratch;
  private final double limit;
  private final BenchmarkReport report;
  private final Map<TimedCommand, List<ProcessExit>> exits = new HashMap<>();
  private final Map<TimedCommand, String> failures = new HashMap<>();

  InterleavedTimings(ScratchFolder scratch, double limit, BenchmarkReport report) {
    this.scratch = scratch;
    this.limit = limit;
    this.report = report;
  }

  /**
   * Checks each job's result in an untimed run, which also sets the launchers up; then times it.
   */
  void measure(List<TimedCommand> jobs, int repeats) throws IOException, InterruptedException {
    for (TimedCommand job : jobs) {
      report.progress("Checking: " + job.name());
      check(job);
    }
    HeapMeter.live();
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (TimedCommand job : jobs) {
        if (failure(job).isEmpty()) {
          ProcessExit exit = run(job, job.timesWriting());
          exits.computeIfAbsent(job, unused -> new ArrayList<>()).add(exit);
          report.progress(
              "Round %d of %d: %s: %s"
                  .formatted(repeat, repeats, job.name(), FigureFormat.time(exit.seconds())));
        }
      }
    }
  }

  Optional<String> failure(TimedCommand job) {
    return Optional.ofNullable(failures.get(job));
  }

  /** The median time of a job that has not failed. */
  double seconds(TimedCommand job) {
    return TimeStatistics.of(exits.getOrDefault(job, List.of()), ProcessExit::seconds).median();
  }

  long peakBytes(TimedCommand job) {
    return exits.getOrDefault(job, List.of()).stream()
        .mapToLong(ProcessExit::peakBytes)
        .max()
        .orElse(0);
  }

  private void check(TimedCommand job) throws IOException, InterruptedException {
    TimedCommand.Check check = job.check();
    if (run(job, check != null).succeeded() && check != null) {
      Document result = GraphComparison.read(output());
      Optional<String> fault =
          KbValidator.findings(new Kb(result, DedSet.profile("strict"))).isEmpty()
              ? check.fault(result)
              : Optional.of("the result is invalid");
      if (fault.isPresent()) {
        failures.put(job, "wrong result");
        report.wrong(job.name() + ": " + fault.get());
      }
    }
  }

  private ProcessExit run(TimedCommand job, boolean writes)
      throws IOException, InterruptedException {
    Files.deleteIfExists(output());
    List<String> command = new ArrayList<>(job.command());
    if (writes) {
      command.addAll(List.of("--out", output().toString()));
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    if (!job.javaOptions().isEmpty()) {
      builder.environment().merge("JAVA_OPTS", job.javaOptions(), (own, more) -> own + " " + more);
    }
    ProcessExit exit = ProcessExit.of(builder, limit, scratch);
    // To time validate, it does not matter whether the file is valid.
    boolean judgedInvalid = command.contains("validate") && exit.status() == 1;
    if (exit.stopped()) {
      failures.put(job, exit.failure());
    } else if (!exit.succeeded() && !judgedInvalid) {
      failures.put(job, "exit status " + exit.status());
      report.wrong(job.name() + ": " + exit.failure());
    }
    return exit;
  }

  private Path output() {
    return scratch.file("result.nt");
  }
}
