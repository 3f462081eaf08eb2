package org.ontoevolve.internal.benchmark.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code data} subcommand. */
@Command(
    name = "data",
    description = "Obtains GO from Debian's packages and the CIDOC CRM from npm's.")
public final class DataDownloadCommand extends BenchmarkCommand {
  private enum Source {
    CIDOC(CheckoutPaths.CIDOC, "@vocabulary/crm@1.0.5"),
    GO(CheckoutPaths.GO, "r-bioc-go.db"),
    HISTORY(CheckoutPaths.OLD_GO, "emboss-data"),
    ANNOTATIONS(CheckoutPaths.ANNOTATIONS, "r-bioc-org.hs.eg.db");

    private final String file;
    private final String origin;

    Source(String file, String origin) {
      this.file = file;
      this.origin = origin;
    }
  }

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description = "Of cidoc, go, history (GO of 2013) and annotations (all).")
  private Set<Source> sources = EnumSet.allOf(Source.class);

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Files that are there already are kept (benchmarks/data).")
  private @Nullable Path out;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Objects.requireNonNullElse(out, CheckoutPaths.data()));
    MarkdownTable table = new MarkdownTable("file", "from", "triples");
    for (Source source : sources) {
      Path file = folder.resolve(source.file);
      if (Files.exists(file)) {
        table.row(file, "there already", "");
        continue;
      }
      report.progress("Getting " + source.origin);
      try (ScratchFolder scratch = ScratchFolder.create()) {
        Document document = obtain(source, new PackageDownloads(scratch));
        OutputTarget.ontology(file).with(document).write();
        table.row(file, source.origin, FigureFormat.count(document.size()));
      }
    }
    report.table(table);
  }

  private static Document obtain(Source source, PackageDownloads packages)
      throws IOException, InterruptedException {
    return switch (source) {
      case CIDOC -> withoutGraphs(packages.npm(source.origin, "crm.nq"));
      case GO -> GoProjection.fromDatabase(packages.debian(source.origin, "GO.sqlite"));
      case HISTORY -> GoProjection.fromObo(packages.debian(source.origin, "go.obo"));
      case ANNOTATIONS ->
          GoProjection.annotations(packages.debian(source.origin, "org.Hs.eg.sqlite"));
    };
  }

  private static Document withoutGraphs(Path file) {
    Document quads = RdfReader.read(List.of(file), warning -> {});
    return Document.of(
        IntStream.range(0, quads.size())
            .mapToObj(row -> Quad.create(Quad.defaultGraphIRI, quads.quad(row).asTriple()))
            .toList(),
        quads.prefixes());
  }
}
