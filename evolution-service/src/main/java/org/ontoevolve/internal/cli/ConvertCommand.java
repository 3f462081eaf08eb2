package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.operation.ConversionOutcome;
import org.ontoevolve.internal.operation.ConvertOperation;
import org.ontoevolve.internal.report.OutcomeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve convert}. */
@Command(
    name = "convert",
    description = "Write a file in another syntax, with no statement changed.",
    customSynopsis = "ontoevolve convert IN --out OUT [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve convert edit.obo --out edit.owl --syntax functional")
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "IN", description = "The file to convert.")
  private Path source = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "The file to write. Its extension names the syntax.")
  private Path target = Path.of("");

  @Option(
      names = "--syntax",
      paramLabel = "NAME",
      description =
          "The syntax, whatever the extension: turtle, ntriples, nquads, trig, rdfxml, jsonld, obo, functional, manchester or owlxml.")
  private @Nullable String syntax;

  @Option(
      names = "--lossy",
      description = "Write the file even if the syntax cannot hold all statements.")
  private boolean lossy;

  @Mixin private ContextOption contexts = new ContextOption();
  @Mixin private ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    report.check();
    OptionTargets.of(spec, "--out", OutputTarget.OutputKind.ONTOLOGY, target);
    PrintWriter err = spec.commandLine().getErr();
    ConversionOutcome outcome =
        ProgressDisplay.during(
            "Converting",
            err,
            () -> ConvertOperation.convert(source, target, syntax, lossy, contexts.files()));
    spec.commandLine().getOut().print(report.render(OutcomeReport.of(outcome), err));
    return outcome.written() ? ExitStatus.DONE : ExitStatus.REFUSED;
  }
}
