package org.ontoevolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.ConversionOutcome;
import org.ontoevolve.internal.operation.ConvertOperation;
import org.ontoevolve.internal.report.convert.ConversionReport;

/** What came of writing a file in another syntax. No statement is changed or checked on the way. */
public final class Conversion {
  private final ConversionOutcome outcome;
  private final ConversionReport report;

  private Conversion(ConversionOutcome outcome) {
    this.outcome = outcome;
    this.report = new ConversionReport(outcome);
  }

  /** Converts to the syntax of the target's extension. Writes nothing if anything would be lost. */
  public static Conversion convert(Path source, Path target) {
    return convert(source, target, null, false);
  }

  /**
   * Converts a file.
   *
   * @param syntax a name such as {@code functional}, or null for the syntax of the extension
   * @param lossy whether to write the rest if the syntax cannot hold everything
   */
  public static Conversion convert(
      Path source, Path target, @Nullable String syntax, boolean lossy) {
    return new Conversion(ConvertOperation.convert(source, target, syntax, lossy, Map.of()));
  }

  /** Whether the target has been written. */
  public boolean isWritten() {
    return outcome.written();
  }

  /** The statements that the syntax cannot hold, each on one line. */
  public List<String> lost() {
    return report.lost();
  }

  /** The statements that the syntax itself adds, such as OBO's declarations. */
  public List<String> added() {
    return report.added();
  }

  /** The report as the command line prints it with {@code --json}. */
  public String json() {
    return report.report().json();
  }
}
