package org.ontoevolve.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.obo.OboReader;
import org.ontoevolve.internal.owlapi.OwlReader;
import org.ontoevolve.internal.rdf.BlankScope;
import org.ontoevolve.internal.rdf.ConflictMarkers;
import org.ontoevolve.internal.rdf.ConflictMarkers.Quoting;
import org.ontoevolve.internal.rdf.ContentDigest;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.DocumentBuilder;
import org.ontoevolve.internal.rdf.JsonLdParser;
import org.ontoevolve.internal.rdf.ParserDiagnostics;
import org.ontoevolve.internal.rdf.PlainLines;
import org.ontoevolve.internal.rdf.PrefixMerge;
import org.ontoevolve.internal.rdf.RdfXmlParser;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.SyntaxFault;
import org.ontoevolve.internal.rdf.TermProfile;
import org.ontoevolve.internal.rdf.TextReader;
import org.ontoevolve.internal.rdf.TextSource;
import org.ontoevolve.internal.rdf.TurtleParser;

/** Reads RDF in any supported syntax and encoding. It opens nothing but the files it is given. */
public final class RdfReader {
  private final DocumentBuilder builder = new DocumentBuilder();
  private final PrefixMerge prefixes = new PrefixMerge();
  private final Map<String, Node> writtenLabels = new HashMap<>();
  private final Set<String> ambiguousLabels = new HashSet<>();
  private final Consumer<String> warnings;
  private Map<String, Path> contexts = Map.of();
  private int blankCount;

  private RdfReader(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * The files as one document with canonical blank labels. They share no blank node.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Document read(List<Path> files, Consumer<String> warnings) {
    return read(files, Map.of(), warnings);
  }

  /** Like {@link #read(List, Consumer)}, with local files for JSON-LD contexts, by their URLs. */
  public static Document read(
      List<Path> files, Map<String, Path> contexts, Consumer<String> warnings) {
    return read(files, contexts, warnings, file -> {});
  }

  /** Like {@link #read(List, Map, Consumer)}, and tells how each file was found. */
  public static Document read(
      List<Path> files,
      Map<String, Path> contexts,
      Consumer<String> warnings,
      Consumer<SourceFile> sources) {
    RdfReader reader = new RdfReader(warnings);
    reader.contexts = contexts;
    List<TextSource> texts = files.stream().map(TextSource::of).toList();
    for (int at = 0; at < files.size(); at++) {
      Reading reading = reader.add(texts.get(at));
      sources.accept(new SourceFile(files.get(at), reading.syntax(), reading.digest()));
    }
    return reader.document();
  }

  /** Like {@link #read}, for a text. An extension on the name is a hint at the syntax. */
  public static Document parse(String text, String sourceName, Consumer<String> warnings) {
    RdfReader reader = new RdfReader(warnings);
    reader.add(TextSource.of(text, sourceName));
    return reader.document();
  }

  /** Like {@link #read}, for the bytes of a file, which may have been announced as a syntax. */
  public static Document parse(
      byte[] bytes, String sourceName, @Nullable Syntax announced, Consumer<String> warnings) {
    RdfReader reader = new RdfReader(warnings);
    reader.add(TextSource.of(bytes, sourceName), announced);
    return reader.document();
  }

  /** Like {@link #read(List, Map, Consumer)}, for the bytes of a file that is not on the disk. */
  public static Document readBytes(
      byte[] bytes, String sourceName, Map<String, Path> contexts, Consumer<String> warnings) {
    return readBytes(
        TextSource.of(bytes, sourceName),
        FormatSniffer.syntaxOfName(sourceName),
        contexts,
        warnings,
        syntax -> {});
  }

  /** Likewise with the syntax that is likeliest, and tells the one that it turns out to have. */
  public static Document readBytes(
      TextSource source,
      @Nullable Syntax named,
      Map<String, Path> contexts,
      Consumer<String> warnings,
      Consumer<Syntax> found) {
    RdfReader reader = new RdfReader(warnings);
    reader.contexts = contexts;
    found.accept(reader.add(source, named).syntax());
    return reader.document();
  }

  private Document document() {
    writtenLabels.keySet().removeAll(ambiguousLabels);
    return builder.build(prefixes.merged(warnings), writtenLabels).canonical();
  }

  private record Reading(Syntax syntax, ContentDigest digest) {}

  private Reading add(TextSource source) {
    return add(source, FormatSniffer.syntaxOfName(source.name()));
  }

  /** Tries each likely syntax. If all fail, the one that got furthest tells what is wrong. */
  private Reading add(TextSource source, @Nullable Syntax named) {
    int start = builder.size();
    SyntaxFault best = null;

    List<Syntax> candidates = FormatSniffer.candidates(source.name(), named, source.head());
    Quoting quoting = Quoting.of(candidates.get(0));
    // Turtle's parser accepts no conflict marker, so those files are searched only if it fails.
    if (quoting != Quoting.LONG_STRINGS) {
      ConflictMarkers.refuse(source, quoting);
    }
    for (Syntax syntax : candidates) {
      try {
        List<ContentDigest> digests = new ArrayList<>();
        addAs(source.metered(digests::add), syntax);
        warnIfMisnamed(source.name(), named, syntax, best);
        if (builder.size() == start) {
          warnings.accept(source.name() + ": there are no triples in it");
        }
        return new Reading(syntax, digests.get(0));
      } catch (SyntaxFault fault) {
        if (best == null || fault.line() > best.line()) {
          best = fault;
        }
        builder.truncate(start);
      }
    }
    ConflictMarkers.refuse(source, quoting);
    throw Objects.requireNonNull(best).in(source.name());
  }

  private void warnIfMisnamed(
      String name, @Nullable Syntax named, Syntax syntax, @Nullable SyntaxFault fault) {
    if (fault != null && named != null && named.isTurtleFamily()) {
      warnings.accept(
          name
              + ", line "
              + fault.line()
              + ": not valid "
              + named
              + ", so the file is read as "
              + syntax);
    }
  }

  private void addAs(TextSource source, Syntax syntax) {
    ParserDiagnostics diagnostics = new ParserDiagnostics();
    Map<String, Node> labels = new HashMap<>();
    BlankScope blanks =
        new BlankScope(
            label -> labels.computeIfAbsent(label, unused -> newBlank()), this::newBlank);
    TermProfile profile = TermProfile.forFile(syntax, diagnostics, blanks);
    Sink sink = new Sink();
    try (TextReader text = source.open()) {
      try {
        switch (syntax) {
          case RDFXML -> RdfXmlParser.parse(text, source.length(), profile, sink);
          case JSONLD -> JsonLdParser.parse(source.text(), contexts, profile, diagnostics, sink);
          case NTRIPLES, NQUADS ->
              TurtleParser.parse(syntax, new PlainLines(text, builder), profile, sink);
          case FUNCTIONAL, MANCHESTER, OWLXML ->
              OwlReader.read(syntax, whole(text), profile, blanks, sink);
          case OBO -> OboReader.read(text, this::newBlank, diagnostics, sink);
          case TURTLE, TRIG -> TurtleParser.parse(syntax, text, profile, sink);
        }
      } finally {
        text.rethrowFailure();
      }
    }
    diagnostics.report(source.name(), warnings);
    sink.declared.forEach(prefix -> prefixes.add(prefix.getKey(), prefix.getValue()));
    // The JSON-LD processor renames blank nodes, so its labels are not the written ones.
    if (syntax != Syntax.JSONLD) {
      labels.forEach(
          (label, node) -> {
            if (writtenLabels.put(label, node) != null) {
              ambiguousLabels.add(label);
            }
          });
    }
  }

  private static String whole(TextReader text) {
    StringBuilder all = new StringBuilder();
    char[] buffer = new char[1 << 14];
    for (int count = 0; count >= 0; count = text.read(buffer, 0, buffer.length)) {
      all.append(buffer, 0, count);
    }
    return all.toString();
  }

  private Node newBlank() {
    return NodeFactory.createBlankNode(Integer.toString(blankCount++));
  }

  private final class Sink extends StreamRDFBase {
    private final List<Map.Entry<String, String>> declared = new ArrayList<>();

    @Override
    public void triple(Triple triple) {
      checkPredicate(triple.getPredicate());
      builder.add(triple);
    }

    @Override
    public void quad(Quad quad) {
      checkPredicate(quad.getPredicate());
      builder.add(quad);
    }

    /** Only JSON-LD gets this far with such a predicate. */
    private static void checkPredicate(Node predicate) {
      if (!predicate.isURI()) {
        throw new SyntaxFault(0, "a blank node is used as a predicate, which RDF does not allow");
      }
    }

    @Override
    public void prefix(String name, String namespace) {
      declared.add(Map.entry(name, namespace));
    }
  }
}
