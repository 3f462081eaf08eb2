package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.ontoevolve.internal.releases.ReleaseImport;
import org.ontoevolve.internal.releases.ReleaseSeries;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.store.VersionSummary;
import org.ontoevolve.internal.store.format1.StoreUpgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve import}. */
@Command(
    name = "import",
    description = "Store release files as the versions of a new knowledge base, for serve to open.",
    customSynopsis = {
      "ontoevolve import --name NAME [DATE=]FILE... [OPTION]...",
      "       ontoevolve import --name NAME --git FILE [RANGE] [OPTION]..."
    },
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve import --name go go-2013-07-13.obo 2022-07-01=go.obo")
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      required = true,
      description = "The name of the knowledge base. It must be free.")
  private String name = "";

  @Mixin private StoreOption store = new StoreOption();

  @Option(
      names = "--profile",
      paramLabel = "rdfs|owl|strict|el|obo|auto",
      description = "The built-in constraints for later changes (default: rdfs).")
  private String profile = "rdfs";

  @Option(
      names = "--author",
      paramLabel = "NAME",
      description = "The author of the versions (default with --git: each commit's).")
  private String author = "";

  @Mixin private ReleaseOptions files = new ReleaseOptions();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    StoreLocation location = store.location(err);
    ReleaseSeries releases = files.releases(err);
    List<VersionSummary> versions =
        ProgressDisplay.during(
            "Importing",
            err,
            () ->
                ReleaseImport.run(
                    releases,
                    () -> StoreUpgrade.open(location, err::println),
                    name,
                    profile,
                    author));
    for (VersionSummary version : versions) {
      spec.commandLine().getOut().println(ReportProse.printable(line(version)));
    }
    if (versions.get(0).effective() == null) {
      err.println("warning: the files have no dates, so every version counts from now");
    }
    err.println("Imported " + name + " to " + location + ".");
    return ExitStatus.DONE;
  }

  private static String line(VersionSummary version) {
    String date = Objects.toString(version.effective(), "undated").replace("T00:00:00Z", "");
    return "%s  %s  %s  +%s -%s"
        .formatted(version.number(), date, version.message(), version.added(), version.deleted());
  }
}
