package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.SideEffectsOperation;
import org.ontoevolve.internal.operation.SideEffectsOutcome;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.report.OutcomeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve side-effects}. */
@Command(
    name = "side-effects",
    description =
        "List the potential side-effects of a change: all that a best result may draw on.",
    customSynopsis = "ontoevolve side-effects KB... --change FILE [--level K] [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve side-effects zoo.ttl --add 'ex:Fish rdfs:subClassOf ex:Orca' --level 7")
final class SideEffectsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ChangeOptions change = new ChangeOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--level",
      paramLabel = "K",
      description = "Follow only the side-effects up to this level. By default all are open.")
  private @Nullable Integer level;

  @Mixin private EmitOption emit = new EmitOption();
  @Mixin private TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin private ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    report.check();
    PrintWriter err = spec.commandLine().getErr();
    if (level != null && (level < 0 || level > Ordering.MAX_LEVEL)) {
      throw new InputException(
          "--level takes a number from 0 to " + Ordering.MAX_LEVEL + ", not " + level);
    }
    timeLimit.check();
    emit.checkTarget(spec);
    ChangeScript asked = change.read(spec.commandLine());
    LoadedKb kb = input.read(err);
    OperationSettings settings =
        timeLimit.applyTo(
            change.applyTo(OperationSettings.defaults().withIdRangesBeside(input.files().get(0))));
    OptionalInt bound = level == null ? OptionalInt.empty() : OptionalInt.of(level);
    SideEffectsOutcome outcome =
        ProgressDisplay.during(
            "Grounding",
            err,
            () ->
                SideEffectsOperation.list(
                    kb,
                    asked,
                    settings,
                    bound,
                    problem ->
                        emit.pending(problem, timeLimit, err).ifPresent(PendingFile::write)));
    String text = report.render(OutcomeReport.of(outcome), err);
    if (outcome instanceof SideEffectsOutcome.Invalid) {
      emit.pending(null, timeLimit, err).ifPresent(PendingFile::write);
    }
    spec.commandLine().getOut().print(text);
    return ExitStatus.of(outcome.status());
  }
}
