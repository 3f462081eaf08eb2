package org.ontoevolve.internal.benchmark.generate;

import java.nio.file.Path;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.rdf.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code generate} subcommand. */
@Command(name = "generate", description = "Writes a knowledge base shaped like GO or CIDOC.")
@SuppressWarnings("NullAway.Init") // picocli sets what is required.
public final class GenerateCommand extends BenchmarkCommand {
  @Parameters(paramLabel = "SHAPE", description = "go or cidoc.")
  private GeneratedKbKind shape;

  @Option(
      names = "--scale",
      paramLabel = "TIMES",
      description = "Size, as a multiple of the original's (1).")
  private double scale = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same file (1).")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Its extension names the syntax.")
  private Path out;

  @Override
  protected void run(BenchmarkReport report) {
    requireBetween("--scale", scale, GeneratedKbKind.MIN_SCALE, GeneratedKbKind.MAX_SCALE);
    OutputTarget.ontology(out);
    Document document = shape.generate(scale, seed);
    OutputTarget.ontology(out).with(document).write();
    report.progress("Wrote " + FigureFormat.count(document.size()) + " triples to " + out);
  }
}
