package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationOutcome;
import org.ontoevolve.internal.operation.ValidateOperation;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.validation.ShaclReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve validate}. */
@Command(
    name = "validate",
    description = "Check every constraint, and list the violations by their cause.",
    customSynopsis = "ontoevolve validate KB... [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve validate schema.ttl data.ttl --shapes shapes.ttl")
final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ReportOptions report = new ReportOptions();

  @Option(
      names = "--shacl-report",
      paramLabel = "FILE",
      description =
          "Write the violations as a SHACL validation report, in the syntax of the extension.")
  private @Nullable Path shaclReport;

  @Override
  public Integer call() {
    report.check();
    PrintWriter err = spec.commandLine().getErr();
    if (shaclReport != null) {
      OptionTargets.of(spec, "--shacl-report", OutputKind.REPORT, shaclReport).forRdf();
    }
    LoadedKb kb = report.isJson() ? input.read(err) : input.readForValidation(err);
    OperationOutcome validation =
        ProgressDisplay.during("Validating", err, () -> ValidateOperation.validate(kb));
    if (shaclReport != null) {

      OutputTarget.of(OutputKind.REPORT, shaclReport).with(ShaclReport.of(validation)).write();
    }
    spec.commandLine().getOut().print(report.render(OutcomeReport.of(validation), err));
    return ExitStatus.of(validation.status());
  }
}
