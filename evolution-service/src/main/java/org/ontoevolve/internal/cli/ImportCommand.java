package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.ontoevolve.internal.releases.Import;
import org.ontoevolve.internal.releases.Releases;
import org.ontoevolve.internal.store.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve import}. */
@Command(
    name = "import",
    description = "Store release files as the versions of a new knowledge base, for serve to open.",
    customSynopsis = "ontoevolve import --name NAME [DATE=]FILE... [OPTION]...",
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
      paramLabel = "rdfs|owl|strict",
      description = "The built-in constraints for later changes (default: rdfs).")
  private String profile = "rdfs";

  @Option(names = "--author", paramLabel = "NAME", description = "The author of the versions.")
  private String author = "";

  @Mixin private ReleaseOptions files = new ReleaseOptions();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Releases releases = files.releases(err);
    List<Version> versions =
        Progress.during(
            "Importing", err, () -> Import.run(releases, store.folder(), name, profile, author));
    for (Version version : versions) {
      spec.commandLine().getOut().println(line(version));
    }
    if (versions.get(0).effective() == null) {
      err.println("warning: the files have no dates, so every version counts from now");
    }
    err.println("Imported " + name + " to " + store.folder() + ".");
    return Exit.DONE;
  }

  private static String line(Version version) {
    String date = Objects.toString(version.effective(), "undated").replace("T00:00:00Z", "");
    return "%s  %s  %s  +%s -%s"
        .formatted(version.number(), date, version.message(), version.added(), version.deleted());
  }
}
