package org.ontoevolve.internal.shacl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TextFile;

/** Tells shapes from the {@code .ded} language by their content, and reads either. */
public final class ConstraintFiles {

  private ConstraintFiles() {}

  /** A set with the constraints of a file, or with a warning if the file has none. */
  public static DedSet add(DedSet set, Path file) {
    String text = TextFile.read(file);
    String name = file.toString();
    // A pipe can be read only once.
    return Files.isRegularFile(file)
        ? add(set, text, name, warnings -> RdfReader.read(List.of(file), warnings))
        : add(set, text, name);
  }

  /** A set with the constraints of a text, or with a warning if the text has none. */
  public static DedSet add(DedSet set, String text, String name) {
    return add(set, text, name, warnings -> RdfReader.parse(text, name, warnings));
  }

  private static DedSet add(
      DedSet set, String text, String name, Function<Consumer<String>, Document> reader) {
    DedSet more = read(set, text, name, reader);
    boolean addsNothing =
        more.names().equals(set.names()) && more.warnings().equals(set.warnings());
    return addsNothing ? more.with(List.of(), List.of(name + " has no constraint")) : more;
  }

  private static DedSet read(
      DedSet set, String text, String name, Function<Consumer<String>, Document> reader) {
    InputException asDed;
    try {
      return set.with(text, name);
    } catch (InputException e) {
      asDed = e;
    }
    if (!FormatSniffer.mayBeShapes(name, text)) {
      throw asDed;
    }
    List<String> warnings = new ArrayList<>();
    Document document;
    try {
      document = reader.apply(warnings::add);
    } catch (InputException asRdf) {
      throw FormatSniffer.hasDedStatement(text) ? asDed : asRdf;
    }
    if (!usesShacl(document)) {
      throw new InputException(
          name + " is RDF without any SHACL shape; name a knowledge base before --constraints");
    }
    return ShapeCompiler.compile(set.with(List.of(), warnings), document, name);
  }

  /** Whether a document has any term of SHACL as a predicate or an object. */
  public static boolean usesShacl(Document document) {
    return new SourceGraph(document).triples().anyMatch(ShapesGraph::usesShacl);
  }

  /** Whether a file is RDF with a shape that has a target. */
  public static boolean holdsShapes(Path file) {
    return Files.isRegularFile(file)
        && FormatSniffer.mentionsShacl(TextFile.read(file))
        && !new ShapesGraph(RdfReader.read(List.of(file), warning -> {})).targeted().isEmpty();
  }
}
