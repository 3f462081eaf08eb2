package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.dynamics.Analysis;
import org.ontoevolve.internal.dynamics.Dynamics;
import org.ontoevolve.internal.dynamics.Observations;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.releases.Release;
import org.ontoevolve.internal.releases.Releases;
import org.ontoevolve.internal.report.dynamics.DynamicsReport;
import org.ontoevolve.internal.report.model.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve dynamics}. */
@Command(
    name = "dynamics",
    description = "Learn from a series of files how each class and property changes.",
    customSynopsis = "ontoevolve dynamics [DATE=]FILE... [OPTION]...",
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

  @Option(names = "--full", description = "Do not cut long lists short.")
  private boolean full;

  private final Analysis analysis = new Analysis();
  private @Nullable Document first;
  private long versions;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Releases releases = files.releases(err);
    boolean printsExport = Path.of("-").equals(export);
    if (printsExport && json) {
      throw new InputException(
          "--export - takes the place of the report; name a file to have both");
    }
    if (export != null && !printsExport) {
      OptionTargets.of(spec, "--export", OutputKind.REPORT, export)
          .apartFrom(releases.list().stream().map(Release::file).toList(), "a version");
    }
    Document last = Progress.during("Reading", err, () -> releases.read(this::take));
    Dynamics dynamics = analysis.result();
    PrintWriter out = spec.commandLine().getOut();
    if (printsExport) {
      out.print(Observations.of(dynamics, last.prefixes()));
      return Exit.DONE;
    }
    if (export != null) {
      OutputTarget.of(OutputKind.REPORT, export)
          .with(Observations.of(dynamics, last.prefixes()))
          .write();
    }
    Report report = DynamicsReport.of(dynamics, Objects.requireNonNull(first), last);
    out.print(json ? report.json() : report.text(full));
    return Exit.DONE;
  }

  private void take(Release release, Document document, Patch patch) {
    first = first == null ? document : first;
    analysis.next(++versions, release.date(), patch);
  }
}
