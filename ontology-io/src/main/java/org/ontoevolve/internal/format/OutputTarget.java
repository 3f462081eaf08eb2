package org.ontoevolve.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.FileFaults;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TextOutput;
import org.ontoevolve.internal.rdf.UnwritableContent;

/**
 * A file that a user has named for output. Making one checks that it may be written, so a run makes
 * its targets before it does any work. Only an ontology may take the place of an ontology.
 */
public final class OutputTarget {
  /** What a file is to hold. */
  public enum OutputKind {
    ONTOLOGY("the knowledge base"),
    PATCH("the patch"),
    REPORT("the report"),
    TABLE("the table"),
    PROGRAM("the program"),
    BACKUP("the backup");

    private final String title;

    OutputKind(String title) {
      this.title = title;
    }
  }

  /** Produces the bytes of a file. It may close the stream. */
  public interface FileContent {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * A target with what is to be written to it.
   *
   * @param lastCheck runs when all files are staged, and stops them all by throwing
   */
  public record PendingFile(OutputTarget target, FileContent content, Runnable lastCheck) {
    public PendingFile(OutputTarget target, FileContent content) {
      this(target, content, () -> {});
    }

    public void write() {
      writeAll(List.of(this));
    }
  }

  private final OutputKind kind;
  private final Path path;
  private final String name;

  private OutputTarget(OutputKind kind, Path path, String name) {
    this.kind = kind;
    this.path = path;
    this.name = name;
  }

  /** A target for an ontology, in the syntax of the extension. */
  public static OutputTarget ontology(Path path) {
    return of(OutputKind.ONTOLOGY, path).forRdf();
  }

  /**
   * A target that may be written.
   *
   * @throws InputException if it cannot be, or if an ontology would be lost
   */
  public static OutputTarget of(OutputKind kind, Path path) {
    return of(kind, path, kind.title);
  }

  /** Like {@link #of(OutputKind, Path)}. Errors call it by a name, such as that of its option. */
  public static OutputTarget of(OutputKind kind, Path path, String name) {
    AtomicFile.checkTarget(path);
    OutputTarget target = new OutputTarget(kind, path, name);
    if (kind != OutputKind.ONTOLOGY && Files.exists(path) && !AtomicFile.isDevice(path)) {
      target.spareOntology();
    }
    return target;
  }

  private void spareOntology() {
    try {
      if (ExistingFile.holdsOntology(path)) {
        throw refusal(
            "the ontology in this file; name another file"
                + (name.equals("--patch") ? ", or give this one to a command's --out" : ""));
      }
    } catch (IOException e) {
      throw refusal("this file, which may hold an ontology: " + FileFaults.describe(e));
    }
  }

  /** This target, if its extension names a syntax. */
  public OutputTarget forRdf() {
    syntax();
    return this;
  }

  /** This target, if it is none of some other files of the run, under any name. */
  public OutputTarget apartFrom(List<Path> others, String what) {
    if (!AtomicFile.isDevice(path)
        && others.stream().anyMatch(other -> AtomicFile.isSame(path, other))) {
      throw refusal(what);
    }
    return this;
  }

  private InputException refusal(String what) {
    return new InputException(path.toString(), 0, name + " would overwrite " + what);
  }

  /** The canonical form of a document, in the syntax of the extension. */
  public PendingFile with(Document document) {
    Syntax syntax = syntax();
    if (!syntax.hasGraphs()
        && IntStream.range(0, document.size())
            .anyMatch(row -> document.graph(row) != document.graph(0))) {
      throw unwritable(
          "the triples lie in several graphs, whose names would be lost; use .trig, .nq or .jsonld");
    }
    return withBytes(
        out -> {
          try {
            // OBO shows no blank labels.
            RdfWriter.write(
                syntax == Syntax.OBO ? document : document.canonical(),
                syntax,
                new TextOutput(out));
          } catch (UnwritableContent e) {
            throw unwritable(String.valueOf(e.getMessage()));
          }
        });
  }

  public PendingFile with(String text) {
    return withBytes(out -> out.write(text.getBytes(UTF_8)));
  }

  /** Bytes, which are gzipped if the name asks for it. A backup has a compression of its own. */
  public PendingFile withBytes(FileContent content) {
    boolean zipped = kind != OutputKind.BACKUP && FormatSniffer.isGzipName(path.toString());
    return new PendingFile(
        this,
        file -> {
          try (OutputStream out = zipped ? new QuickGzip(file) : file) {
            content.writeTo(out);
          }
        });
  }

  /** Writes files. None is replaced until all are complete. */
  public static void writeAll(List<PendingFile> files) {
    List<OutputTarget> targets = files.stream().map(PendingFile::target).toList();
    for (int at = 0; at < targets.size(); at++) {
      for (OutputTarget earlier : targets.subList(0, at)) {
        targets.get(at).apartFrom(List.of(earlier.path), earlier.kind.title);
      }
    }
    // A device can still fail at its commit, and cannot be taken back, so devices go first.
    Comparator<PendingFile> devicesFirst =
        Comparator.comparing(file -> !AtomicFile.isDevice(file.target().path));
    List<AtomicFile> staged = new ArrayList<>();
    try {
      for (PendingFile file : files.stream().sorted(devicesFirst).toList()) {
        staged.add(AtomicFile.stage(file.target().path, file.content()::writeTo));
      }
      files.forEach(file -> file.lastCheck().run());
      staged.forEach(AtomicFile::commit);
    } finally {
      staged.forEach(AtomicFile::close);
    }
  }

  private Syntax syntax() {
    Syntax syntax = FormatSniffer.syntaxOfName(path.toString());
    if (syntax == null) {
      throw new InputException(
          "cannot tell the syntax of "
              + path
              + " from its name; end it in .ttl, .nt, .nq, .trig, .rdf, .owl, .jsonld, .obo, .ofn, .omn or .owx, with .gz after that for gzip");
    }
    return FormatSniffer.isOwlName(path.toString())
        ? ExistingFile.owlSyntax(path).orElse(syntax)
        : syntax;
  }

  private InputException unwritable(String reason) {
    return new InputException("cannot write " + path + " as " + syntax() + ": " + reason);
  }

  /** Level 3 is quicker than the default level, for a slightly larger file. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(3);
    }
  }
}
