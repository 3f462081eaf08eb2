package org.ontoevolve.shaperepairs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.sparql.graph.GraphFactory;
import org.ontoevolve.Result;
import org.ontoevolve.testing.Shared;

/** Unpacks published shapes and data, and carries graphs between Jena and the product as text. */
final class ShapeFiles {
  private ShapeFiles() {}

  /** The Turtle files of a shared archive, unpacked into a folder. */
  static List<Path> unpack(String archive, Path folder) throws IOException {
    try (var packed = Files.newInputStream(Shared.file("data/shacl/" + archive));
        var tar = new TarArchiveInputStream(new XZCompressorInputStream(packed))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.getName().endsWith(".ttl")) {
          Path file = entry.resolveIn(folder);
          Files.createDirectories(file.getParent());
          Files.copy(tar, file);
        }
      }
    }
    try (var files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static Graph read(Path file) {
    return RDFParser.source(file).errorHandler(ErrorHandlerFactory.errorHandlerNoLogging).toGraph();
  }

  static Graph parse(String turtle) {
    return RDFParser.fromString(turtle, Lang.TURTLE)
        .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
        .toGraph();
  }

  static Graph graph(Collection<Triple> triples) {
    Graph graph = GraphFactory.createDefaultGraph();
    triples.forEach(graph::add);
    return graph;
  }

  /** Sorted N-Triples. */
  static String text(Collection<Triple> triples) {
    return String.join("\n", triples.stream().map(NodeFmtLib::strNT).sorted().toList());
  }

  /** A graph without blank nodes, after a result's patch. */
  static Graph patched(Collection<Triple> before, Result result) {
    Graph after = graph(before);
    parse(String.join("\n", result.patch().deleted())).find().forEach(after::delete);
    parse(String.join("\n", result.patch().added())).find().forEach(after::add);
    return after;
  }
}
