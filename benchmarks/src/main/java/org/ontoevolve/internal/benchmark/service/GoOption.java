package org.ontoevolve.internal.benchmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import picocli.CommandLine.Option;

/** The option {@code --go}: the ontology that a benchmark uploads to the server. */
final class GoOption {
  @Option(
      names = "--go",
      paramLabel = "FILE",
      description = "The ontology (default: the data folder's GO).")
  private @Nullable Path go;

  Path file() {
    return CheckoutPaths.input(go, "--go", CheckoutPaths.GO);
  }

  /** The ontology as N-Triples. */
  String triples(BenchmarkReport report) throws IOException {
    Document document = RdfReader.read(List.of(file()), report::progress);
    ByteArrayOutputStream triples = new ByteArrayOutputStream();
    RdfWriter.stream(document, Syntax.NTRIPLES, triples);
    return triples.toString(UTF_8);
  }
}
