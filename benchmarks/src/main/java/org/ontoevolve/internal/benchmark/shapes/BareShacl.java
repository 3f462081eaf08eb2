package org.ontoevolve.internal.benchmark.shapes;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.sparql.graph.GraphFactory;

/** The yardstick of a repair under shapes: Jena reads a file and validates it. */
public final class BareShacl {
  private BareShacl() {}

  /** Takes the data's file, and then those of the shapes. */
  public static void main(String[] arguments) {
    List<Path> files = Stream.of(arguments).map(Path::of).toList();
    Shapes shapes = Shapes.parse(read(files.subList(1, files.size())));
    ShaclValidator.get().validate(shapes, read(files.subList(0, 1)));
  }

  static Graph read(List<Path> files) {
    Graph graph = GraphFactory.createDefaultGraph();
    files.forEach(file -> RDFParser.source(file).parse(graph));
    return graph;
  }
}
