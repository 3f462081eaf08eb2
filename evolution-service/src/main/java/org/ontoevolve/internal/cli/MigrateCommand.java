package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.migrate.MigrateOperation;
import org.ontoevolve.internal.migrate.MigrationReport;
import org.ontoevolve.internal.report.model.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve migrate}. */
@Command(
    name = "migrate",
    description = "Carry tables and RDF across the replacements and merges of an ontology.",
    customSynopsis = "ontoevolve migrate DATA... --to ONTOLOGY [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve migrate genes.gaf --to go.obo --in-place")
final class MigrateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "DATA",
      description = "The files that use the ontology's terms: TSV, CSV, GAF or RDF.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "ONTOLOGY",
      description = "The ontology's new version. Repeat it for several files.")
  private List<Path> ontology = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "NAME|NUMBER",
      description =
          "Change only this column of a table, counted from 1. Repeat it for several (default: each"
              + " cell that holds nothing but identifiers).")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "CHARACTER|tab",
      description = "What separates the cells of a table (default: what its first lines show).")
  private @Nullable String delimiter;

  @Option(names = "--in-place", description = "Edit the files where they are.")
  private boolean inPlace;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the migrated file here.")
  private @Nullable Path out;

  @Option(
      names = "--diff",
      description =
          "Print the edit as a diff for git apply, and write nothing. The report goes to standard error.")
  private boolean diff;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(names = "--markdown", description = "Print the report as Markdown, for a pull request.")
  private boolean markdown;

  @Option(names = "--full", description = "Cut no list of the report short.")
  private boolean full;

  @Mixin private ContextOption contexts = new ContextOption();

  @Override
  public Integer call() {
    checkOptions();
    Character separator = separator();
    PrintWriter err = spec.commandLine().getErr();
    MigrateOperation migration =
        ProgressDisplay.during(
            "Migrating",
            err,
            () -> new MigrateOperation(data, ontology, columns, separator, contexts.files()));
    String patch = diff ? migration.diff() : "";
    if (out != null) {
      migration.write(out);
    } else if (inPlace && !diff) {
      migration.writeInPlace();
    }
    boolean edits = diff || inPlace || out != null;
    if (edits) {
      migration.notes().forEach(note -> err.println("note: " + note));
    }
    Report report = MigrationReport.of(migration, edits);
    report.inputWarnings().forEach(warning -> err.println("warning: " + warning));
    String text = json ? report.json() : markdown ? report.markdown(full) : report.text(full);
    (diff ? err : spec.commandLine().getOut()).print(text);
    spec.commandLine().getOut().print(patch);
    return migration.isComplete() ? ExitStatus.DONE : ExitStatus.REFUSED;
  }

  private void checkOptions() {
    if (json && markdown) {
      throw new InputException("give --json or --markdown, not both");
    }
    if (out != null && inPlace) {
      throw new InputException("give --in-place or --out, not both");
    }
    if (out != null && diff) {
      throw new InputException("--diff writes nothing, so it does not go with --out");
    }
    if (out != null) {
      OptionTargets.of(spec, "--out", OutputTarget.OutputKind.ONTOLOGY, out);
    }
  }

  private @Nullable Character separator() {
    if (delimiter == null) {
      return null;
    }
    if (delimiter.equalsIgnoreCase("tab") || delimiter.equals("\\t")) {
      return '\t';
    }
    if (!delimiter.matches("[\\t \\p{Punct}&&[^\":_]]")) {
      throw new InputException(
          "--delimiter takes tab, a space or one punctuation mark such as ; but not '%s'"
              .formatted(delimiter));
    }
    return delimiter.charAt(0);
  }
}
