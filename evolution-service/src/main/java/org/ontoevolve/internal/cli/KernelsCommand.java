package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.clingo.ClingoLibrary;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.TrustWeight;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.kernel.KernelTask;
import org.ontoevolve.internal.operation.KernelOperation;
import org.ontoevolve.internal.operation.KernelOutcome;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.report.OutcomeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve kernels}. */
@Command(
    name = "kernels",
    description =
        "Revise a Datalog+/- knowledge base (open-world): add facts, find each minimal set from"
            + " which something unwanted follows, and remove the fewest facts that cut them all.",
    customSynopsis = "ontoevolve kernels KB.dlgp [--new ATOM]... [--unwanted ATOM]... [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve kernels lab.dlgp --new 'visitor(ben)' --new-first --out lab.dlgp")
final class KernelsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "KB.dlgp",
      description = "Facts, rules, constraints and queries in DLGP.")
  private Path kb = Path.of("");

  @Option(names = "--new", paramLabel = "ATOM", description = "A fact to add, such as 'p(a,b)'.")
  private List<String> newFacts = new ArrayList<>();

  @Option(
      names = "--unwanted",
      paramLabel = "ATOM",
      description = "What must not follow. The default is '!', a contradiction.")
  private List<String> unwanted = new ArrayList<>();

  @Option(names = "--new-first", description = "Remove any number of old facts before a new one.")
  private boolean newFirst;

  @Option(
      names = "--trust",
      paramLabel = "FILE",
      description = "Give up the least trust, by lines such as: p(X,b) 0.8")
  private @Nullable Path trust;

  @Option(
      names = "--query",
      paramLabel = "QUERY",
      description = "Ask the result a query such as '?(X) :- p(X,b)', besides the file's own.")
  private List<String> queries = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the revised knowledge base as DLGP. It may be the input file.")
  private @Nullable Path out;

  @Option(
      names = "--max-kernels",
      paramLabel = "N",
      description = "Refuse if there are more kernels (default: ${DEFAULT-VALUE}).")
  private int maxKernels = KernelTask.DEFAULT_MAX_KERNELS;

  @Mixin private TimeLimitOption timeLimit = new TimeLimitOption();

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(names = "--full", description = "Cut no list of the report short.")
  private boolean full;

  @Mixin private SettingsOption settings = new SettingsOption();

  @Override
  public Integer call() {
    timeLimit.check();
    if (out != null) {
      OptionTargets.of(spec, "--out", OutputKind.ONTOLOGY, out);
    }
    ClingoLibrary.preload();
    PrintWriter err = spec.commandLine().getErr();
    KernelOutcome result = ProgressDisplay.during("Revising", err, this::revise);
    result.warnings().forEach(warning -> err.println("warning: " + warning));
    OutcomeReport report = settings.namedIn(OutcomeReport.of(result));
    String text = json ? report.json() : report.text(full);
    if (out != null && result.status().isSuccess()) {
      OutcomeFiles.write(result, out);
    }
    spec.commandLine().getOut().print(text);
    return ExitStatus.of(result.status());
  }

  private KernelOutcome revise() {
    DlgpDocument document = DlgpDocument.read(kb);
    int limit = KernelOperation.checkedLimit(maxKernels);
    List<TrustWeight> weights =
        trust == null ? List.of() : document.weights(TextFile.read(trust), trust.toString());
    return KernelOperation.revise(
        new KernelTask(document, newFacts, unwanted, queries, weights, newFirst, limit),
        timeLimit.start());
  }
}
