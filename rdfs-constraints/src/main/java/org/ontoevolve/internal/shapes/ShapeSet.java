package org.ontoevolve.internal.shapes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.parser.Shape;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TextFile;

/** The shapes of some files, as one shapes graph. It never changes, and threads may share it. */
public final class ShapeSet {
  public static final ShapeSet NONE = new ShapeSet(List.of(), List.of());

  private final List<ShapeSource> sources;
  private final List<String> readingWarnings;

  /** Lazy for {@link #NONE} alone, so that a run without shapes does not start Jena's parser. */
  private final Lazy<ShapeModel> model;

  private record ShapeModel(
      ShapesGraph graph, Shapes parsed, Map<Node, LinkedShape> linked, ShapeIndex index) {
    static ShapeModel of(List<ShapeSource> sources) {
      ShapesGraph graph = new ShapesGraph(sources);
      Shapes parsed = ShapeParser.parse(graph);
      UnenforcedFeatures.note(graph, parsed.getShapeMap().keySet());
      List<LinkedShape> shapes = ShapeLinker.link(graph, parsed);
      Map<Node, LinkedShape> linked = new HashMap<>();
      shapes.forEach(shape -> linked.put(shape.node(), shape));
      return new ShapeModel(graph, parsed, linked, new ShapeIndex(shapes));
    }
  }

  private ShapeSet(List<ShapeSource> sources, List<String> readingWarnings) {
    this.sources = List.copyOf(sources);
    this.readingWarnings = List.copyOf(readingWarnings);
    this.model = new Lazy<>(() -> ShapeModel.of(sources));
    if (!sources.isEmpty()) {
      model.get();
    }
  }

  /**
   * The shapes of files in any syntax.
   *
   * @throws InputException naming the file, the shape and the cause, if a shape is ill-formed
   */
  public static ShapeSet read(List<Path> files) {
    return read(files, Map.of());
  }

  /** Like {@link #read(List)}, with local files for JSON-LD contexts, by their URLs. */
  public static ShapeSet read(List<Path> files, Map<String, Path> contexts) {
    List<String> warnings = new ArrayList<>();
    List<ShapeSource> sources = new ArrayList<>();
    for (Path file : files) {
      Document document = RdfReader.read(List.of(file), contexts, warnings::add);
      sources.add(
          new ShapeSource(
              file.toString(),
              document,
              () -> Files.isRegularFile(file) ? TextFile.read(file) : ""));
    }
    return files.isEmpty() ? NONE : new ShapeSet(sources, warnings);
  }

  /** The shapes of a text. An extension on the source's name is a hint at the syntax. */
  public static ShapeSet parse(String text, String source) {
    List<String> warnings = new ArrayList<>();
    Document document = RdfReader.parse(text, source, warnings::add);
    return new ShapeSet(List.of(new ShapeSource(source, document, () -> text)), warnings);
  }

  /** The shapes of a document that has no text. */
  public static ShapeSet of(Document document, String source) {
    return new ShapeSet(List.of(new ShapeSource(source, document, () -> "")), List.of());
  }

  /** The shapes among data that has been read already from some files. */
  public static ShapeSet among(Document data, List<Path> files) {
    String name = files.stream().map(Path::toString).collect(Collectors.joining(", "));
    boolean readable = files.size() == 1 && Files.isRegularFile(files.get(0));
    return new ShapeSet(
        List.of(new ShapeSource(name, data, () -> readable ? TextFile.read(files.get(0)) : "")),
        List.of());
  }

  /** These shapes and some others as one shapes graph. */
  public ShapeSet plus(ShapeSet other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new ShapeSet(
        Stream.concat(sources.stream(), other.sources.stream()).toList(),
        Stream.concat(readingWarnings.stream(), other.readingWarnings.stream()).toList());
  }

  /** Whether nothing was read. A file without a shape gives a set that is not empty. */
  public boolean isEmpty() {
    return sources.isEmpty();
  }

  /** The shapes graph, which must not be changed. */
  public Graph graph() {
    return model.get().graph().graph();
  }

  /**
   * Jena's model of what is enforced. Recursive shapes make cycles in it. Check it with a {@link
   * ShapeValidator}, since Jena's own validator has no limits.
   */
  public Shapes parsed() {
    return model.get().parsed();
  }

  public Map<String, String> prefixes() {
    return isEmpty() ? Map.of() : model.get().graph().prefixes();
  }

  /** One line for each thing that the shapes ask for and that is not enforced. */
  public List<String> unchecked() {
    return isEmpty() ? List.of() : model.get().graph().unchecked();
  }

  /** What else a user should hear of, such as a file without a shape. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(readingWarnings);
    for (ShapeSource source : sources) {
      if (model.get().linked().keySet().stream().noneMatch(source::describes)) {
        warnings.add(source.name() + ": there is no SHACL shape in it");
      } else if (index().targeted.isEmpty()) {
        warnings.add(source.name() + ": no active shape has a target, so no node is checked");
      }
    }
    if (!isEmpty()) {
      warnings.addAll(model.get().graph().warnings());
    }
    return warnings;
  }

  LinkedShape linked(Shape shape) {
    return Objects.requireNonNull(
        model.get().linked().get(shape.getShapeNode()), "a shape of another set");
  }

  ShapeIndex index() {
    return model.get().index();
  }
}
