package org.ontoevolve.internal.cli;

import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.report.OutcomeReport;
import picocli.CommandLine.Option;

/** The choice of a project's settings. A command that has this option reads them. */
final class SettingsOption {
  static final String NAME = "--settings";
  static final String NONE = "none";

  @Option(
      names = NAME,
      paramLabel = "FILE|none",
      description =
          "The project's options, which flags override (default: ontoevolve.yaml beside the file,"
              + " or above it in its git repository).")
  private @Nullable String file;

  /** The report, naming the settings if there are any. */
  OutcomeReport namedIn(OutcomeReport report) {
    return file == null || file.equalsIgnoreCase(NONE) ? report : report.withSettings(file);
  }
}
