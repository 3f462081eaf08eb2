package org.ontoevolve.internal.benchmark.harness;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.ontoevolve.error.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand. To add one, extend this and list it in {@code Main}. */
public abstract class BenchmarkCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  /** Does the work, and tells the report of tables, targets and wrong results. */
  protected abstract void run(BenchmarkReport report) throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    BenchmarkReport report =
        new BenchmarkReport(spec.commandLine().getOut(), spec.commandLine().getErr());
    run(report);
    return report.finish() ? 0 : 1;
  }

  /** Refuses an option's value unless it is in a range. */
  protected static void requireBetween(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "%s must be from %s to %s, but is %s."
              .formatted(
                  option,
                  FigureFormat.plain(least),
                  FigureFormat.plain(most),
                  FigureFormat.plain(value)));
    }
  }
}
