package org.ontoevolve.internal.benchmark.harness;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** What a benchmark says: Markdown as it goes, then its targets and any wrong results. */
public final class BenchmarkReport {
  private static final long TICK_NANOS = 2_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;
  private final MarkdownTable targets = new MarkdownTable("target", "measured", "verdict");
  private final List<String> wrong = new ArrayList<>();
  private long lastProgress = System.nanoTime();

  public BenchmarkReport(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  public void heading(String text) {
    paragraph("### " + text);
  }

  public void paragraph(String text) {
    out.println(text);
    out.println();
  }

  public void table(MarkdownTable table) {
    paragraph(table.markdown());
  }

  /** Names what the figures were measured on. */
  public void machine() {
    Runtime runtime = Runtime.getRuntime();
    paragraph(
        "Measured on %s %s with %d processors, Java %s and a heap of at most %s."
            .formatted(
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                runtime.availableProcessors(),
                System.getProperty("java.version"),
                FigureFormat.bytes(runtime.maxMemory())));
  }

  public void progress(String text) {
    lastProgress = System.nanoTime();
    err.println(text);
  }

  /** Progress that is dropped if there was some a moment ago. */
  public void tick(String text) {
    if (System.nanoTime() - lastProgress >= TICK_NANOS) {
      progress(text);
    }
  }

  public void target(String claim, String measured, boolean met) {
    targets.row(claim, measured, met ? "met" : "**missed**");
  }

  /** A result is wrong. That is said at once and again at the end, and fails the command. */
  public void wrong(String what) {
    wrong.add(what);
    progress("WRONG: " + what);
  }

  /** Prints the targets and wrong results, and tells whether every result was right. */
  boolean finish() {
    if (!targets.isEmpty()) {
      heading("Targets");
      table(targets);
    }
    if (!wrong.isEmpty()) {
      heading("Wrong results");
      wrong.forEach(what -> out.println("- " + what));
    }
    return wrong.isEmpty();
  }
}
