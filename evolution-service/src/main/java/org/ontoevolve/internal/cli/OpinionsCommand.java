package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OpinionsOperation;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.opinion.AnswerThresholds;
import org.ontoevolve.internal.opinion.OpinionWriter;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.time.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve opinions}. */
@Command(
    name = "opinions",
    description =
        "Check and query assertions that have degrees of belief, disbelief and uncertainty"
            + " (Subjective DL-Lite). Open-world.",
    customSynopsis = "ontoevolve opinions KB... [--query QUERY] [--new FILE] [OPTION]...",
    footerHeading = "%nExample:%n",
    footer =
        "  ontoevolve opinions birds.ttl sightings.csv --query 'ex:Raptor(?x)' --min-belief 0.5")
final class OpinionsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "KB",
      arity = "1..*",
      description =
          "RDF files with the axioms and any annotated assertions, and CSV files with the columns"
              + " subject,predicate,object,belief,disbelief,uncertainty.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--query",
      paramLabel = "QUERY",
      description =
          "An instance check, 'ex:A(ex:a)'; a retrieval, 'ex:A(?x)'; or a conjunctive query,"
              + " 'q(?x) :- ex:p(?x, ?y), ex:A(?y)'.")
  private @Nullable String query;

  @Option(
      names = "--min-belief",
      paramLabel = "DEGREE",
      description = "List nothing with less belief.")
  private @Nullable String minBelief;

  @Option(
      names = "--max-disbelief",
      paramLabel = "DEGREE",
      description = "List nothing with more disbelief.")
  private @Nullable String maxDisbelief;

  @Option(
      names = "--max-uncertainty",
      paramLabel = "DEGREE",
      description = "List nothing with more uncertainty.")
  private @Nullable String maxUncertainty;

  @Option(
      names = "--new",
      paramLabel = "FILE",
      description = "Accept these opinions, and weaken the old ones as little as possible.")
  private List<Path> fresh = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the opinions as CSV, or with the axioms as RDF, by the extension.")
  private @Nullable Path out;

  @Mixin private TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin private ContextOption contexts = new ContextOption();
  @Mixin private ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    report.check();
    timeLimit.check();
    AnswerThresholds thresholds = AnswerThresholds.of(minBelief, maxDisbelief, maxUncertainty);
    if (out != null) {
      OpinionWriter.target(out);
    }
    PrintWriter err = spec.commandLine().getErr();
    try {
      return ProgressDisplay.during("Reasoning", err, () -> run(thresholds, err));
    } catch (Deadline.Expired e) {
      spec.commandLine().getOut().print(report.render(OutcomeReport.outOfTime(), err));
      return ExitStatus.OUT_OF_TIME;
    }
  }

  private int run(AnswerThresholds thresholds, PrintWriter err) {
    OpinionsOutcome outcome =
        OpinionsOperation.assess(files, fresh, contexts.files(), timeLimit::start)
            .asking(query, thresholds);
    String text = report.render(OutcomeReport.of(outcome), err);
    if (out != null && outcome.status().isSuccess()) {
      OutcomeFiles.write(outcome, out);
    }
    spec.commandLine().getOut().print(text);
    return ExitStatus.of(outcome.status());
  }
}
