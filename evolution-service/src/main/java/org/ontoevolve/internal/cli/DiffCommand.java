package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.operation.KgclDiff;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.operation.TermDiffOutcome;
import org.ontoevolve.internal.report.OutcomeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve diff}. */
@Command(
    name = "diff",
    description = "Compare two files, whatever their syntax, order and blank-node labels.",
    customSynopsis = "ontoevolve diff OLD NEW [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve diff release.owl edit.obo --patch changes.rdfp")
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier file.")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The later file.")
  private Path after = Path.of("");

  @Option(
      names = "--patch",
      paramLabel = "FILE",
      description =
          "Write the differences as RDF Patch. With - it is printed in place of the report.")
  private @Nullable Path patch;

  @Option(names = "--exit-code", description = "Exit with 1 if the files differ.")
  private boolean exitCode;

  @Mixin private ByTermOptions byTerm = new ByTermOptions();
  @Mixin private KgclOptions kgcl = new KgclOptions();
  @Mixin private ContextOption contexts = new ContextOption();
  @Mixin private ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    report.check();
    boolean printsPatch = Path.of("-").equals(patch);
    if (printsPatch && report.isChosen()) {
      throw new InputException("--patch - takes the place of the report; name a file to have both");
    }
    if (patch != null && !printsPatch) {
      OptionTargets.of(spec, "--patch", OutputKind.PATCH, patch);
    }
    kgcl.check(spec, printsPatch || report.isChosen() || byTerm.isChosen());
    PrintWriter err = spec.commandLine().getErr();
    DiffOutcome diff =
        ProgressDisplay.during(
            "Comparing", err, () -> DiffOutcome.between(before, after, contexts.files()));
    KgclDiff change =
        kgcl.isChosen()
            ? ProgressDisplay.during(
                "Writing KGCL", err, () -> KgclDiff.of(diff.diff().before(), diff.diff().after()))
            : null;
    UnaryOperator<OutcomeReport> whole = it -> change == null ? it : it.withKgcl(change);
    String text;
    boolean same = diff.diff().isEmpty();
    if (printsPatch || kgcl.prints()) {
      diff.warnings().forEach(warning -> err.println("warning: " + warning));
      text =
          change != null && kgcl.prints()
              ? kgcl.text(change, before, after)
              : RdfWriter.patchText(diff.diff().patch());
    } else if (byTerm.isChosen()) {
      TermDiffOutcome terms =
          ProgressDisplay.during(
              "Comparing terms", err, () -> byTerm.compare(diff, before, after, contexts.files()));
      OptionTargets.keepApart(spec, terms.imports().files(), "an import, which is read-only");
      same = terms.changes().isEmpty();
      text = report.render(whole.apply(OutcomeReport.of(terms)), err);
    } else {
      text = report.render(whole.apply(OutcomeReport.of(diff)), err);
    }
    if (change != null) {
      OutputTarget.writeAll(
          kgcl.pending(spec, () -> kgcl.text(change, before, after), change::restAsPatch));
    }
    if (patch != null && !printsPatch) {
      OutcomeFiles.write(diff, patch);
    }
    spec.commandLine().getOut().print(text);
    return exitCode && !same ? ExitStatus.REFUSED : ExitStatus.DONE;
  }
}
