package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.report.OutcomeReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The form of the report on standard output. */
final class ReportOptions {
  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(names = "--markdown", description = "Print the report as Markdown, for a pull request.")
  private boolean markdown;

  @Option(names = "--full", description = "Cut no list of the report short.")
  private boolean full;

  @Mixin private SettingsOption settings = new SettingsOption();

  boolean isJson() {
    return json;
  }

  boolean isChosen() {
    return json || markdown;
  }

  void check() {
    if (json && markdown) {
      throw new InputException("give --json or --markdown, not both");
    }
  }

  /** Prints the report's warnings about the input, and gives the report in the chosen form. */
  String render(OutcomeReport given, PrintWriter err) {
    OutcomeReport report = settings.namedIn(given);
    report.inputWarnings().forEach(warning -> err.println("warning: " + warning));
    if (json) {
      return report.json();
    }
    return markdown ? report.markdown(full) : report.text(full);
  }
}
