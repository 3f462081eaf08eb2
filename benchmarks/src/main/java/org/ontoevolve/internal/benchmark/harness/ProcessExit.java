package org.ontoevolve.internal.benchmark.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * How a timed process ended.
 *
 * @param peakBytes its peak resident memory when last looked at; 0 except on Linux
 * @param complaint its last lines on standard error
 */
public record ProcessExit(
    int status, boolean stopped, double seconds, long peakBytes, String complaint) {
  private static final long POLL_MILLIS = 20;
  private static final int LAST_LINES = 3;

  /** Runs a process, and stops it after the limit in seconds. Its standard output is dropped. */
  public static ProcessExit of(ProcessBuilder builder, double limit, ScratchFolder scratch)
      throws IOException, InterruptedException {
    Path errors = scratch.file("stderr.txt");
    builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(errors.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    boolean stopped = false;
    try {
      process.getOutputStream().close();
      while (!stopped && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, residentPeak(process));
        stopped = TimeStatistics.since(start) >= limit;
      }
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
    double seconds = TimeStatistics.since(start);
    int status = process.waitFor();
    List<String> lines = new String(Files.readAllBytes(errors), UTF_8).lines().toList();
    String complaint =
        String.join(" ", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
    return new ProcessExit(status, stopped, seconds, peak, complaint);
  }

  public boolean succeeded() {
    return status == 0 && !stopped;
  }

  /** Why it did not succeed. */
  public String failure() {
    return stopped
        ? "stopped after " + FigureFormat.time(seconds)
        : ("exit status " + status + ". " + complaint).strip();
  }

  private static long residentPeak(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"), ISO_8859_1).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException unavailable) {
      return 0;
    }
  }
}
