package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ontoevolve.internal.operation.ReviseOperation;
import org.ontoevolve.internal.operation.RevisionOutcome;
import org.ontoevolve.internal.report.OutcomeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve revise}. */
@Command(
    name = "revise",
    description =
        "Add assertions to an OWL (DL-Lite) knowledge base. The old ones that clash with them go,"
            + " and their harmless consequences stay. Open-world.",
    customSynopsis = "ontoevolve revise KB... --new FILE [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve revise club.ttl --new news.ttl --in-place")
final class ReviseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "KB",
      arity = "1..*",
      description = "Files with the axioms and the old assertions, in any syntax of RDF.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--new",
      paramLabel = "FILE",
      required = true,
      description = "The new assertions, in any syntax of RDF. It may be repeated.")
  private List<Path> fresh = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ContextOption contexts = new ContextOption();
  @Mixin private ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    report.check();
    output.checkTargets(spec, files);
    PrintWriter err = spec.commandLine().getErr();
    RevisionOutcome outcome =
        ProgressDisplay.during(
            "Revising", err, () -> ReviseOperation.revise(files, fresh, contexts.files()));
    spec.commandLine()
        .getOut()
        .print(ProgressDisplay.during("Writing", err, () -> finish(outcome, err)));
    return ExitStatus.of(outcome.status());
  }

  /** The report comes first, so that a failure in it leaves the files alone. */
  private String finish(RevisionOutcome outcome, PrintWriter err) {
    String text = report.render(OutcomeReport.of(outcome), err);
    return output.deliver(outcome, text, List.of(), err);
  }
}
