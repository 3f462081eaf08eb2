package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.dynamics.HistoryAnalysis;
import org.ontoevolve.internal.dynamics.HistoryDynamics;
import org.ontoevolve.internal.dynamics.ObservedConstraints;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.releases.Release;
import org.ontoevolve.internal.releases.ReleaseSeries;
import org.ontoevolve.internal.report.dynamics.DynamicsReport;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.stability.SchemaAnalysis;
import org.ontoevolve.internal.stability.SchemaDynamics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve dynamics}. */
@Command(
    name = "dynamics",
    description = "Learn from a series of versions which terms are stable, and how each changes.",
    customSynopsis = {
      "ontoevolve dynamics [DATE=]FILE... [OPTION]...",
      "       ontoevolve dynamics --git FILE [RANGE] [OPTION]..."
    },
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve dynamics ward-*.ttl --export observed.ded")
final class DynamicsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private ReleaseOptions files = new ReleaseOptions();

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description =
          "Write the observations as constraints. With - they are printed in place of the report.")
  private @Nullable Path export;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(names = "--markdown", description = "Print the report as Markdown.")
  private boolean markdown;

  @Option(names = "--full", description = "Do not cut long lists short.")
  private boolean full;

  private final HistoryAnalysis analysis = new HistoryAnalysis();
  private final SchemaAnalysis schema = new SchemaAnalysis();
  private @Nullable Document first;
  private long versions;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    if (json && markdown) {
      throw new InputException("give --json or --markdown, not both");
    }
    ReleaseSeries releases = files.releases(err);
    boolean printsExport = Path.of("-").equals(export);
    if (printsExport && (json || markdown)) {
      throw new InputException(
          "--export - takes the place of the report; name a file to have both");
    }
    if (export != null && !printsExport) {
      OptionTargets.of(spec, "--export", OutputKind.REPORT, export)
          .apartFrom(releases.list().stream().map(Release::file).toList(), "a version");
    }
    Document last = ProgressDisplay.during("Reading", err, () -> releases.read(this::take));
    HistoryDynamics dynamics = analysis.result();
    PrintWriter out = spec.commandLine().getOut();
    if (printsExport) {
      out.print(ObservedConstraints.of(dynamics, last.prefixes()));
      return ExitStatus.DONE;
    }
    if (export != null) {
      OutputTarget.of(OutputKind.REPORT, export)
          .with(ObservedConstraints.of(dynamics, last.prefixes()))
          .write();
    }
    Report report =
        DynamicsReport.of(dynamics, schema.result(), () -> Objects.requireNonNull(first), last);
    out.print(json ? report.json() : markdown ? report.markdown(full) : report.text(full));
    return ExitStatus.DONE;
  }

  private void take(Release release, Document document, Patch patch) {
    first = first == null ? document : first;
    analysis.next(++versions, release.date(), patch);
    schema.next(
        new SchemaDynamics.NamedVersion(versions, release.name(), release.date()), document);
  }
}
