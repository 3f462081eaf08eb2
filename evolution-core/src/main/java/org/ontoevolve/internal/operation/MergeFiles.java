package org.ontoevolve.internal.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.mergetext.FileVersion;
import org.ontoevolve.internal.mergetext.MarkerStyle;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.FileFaults;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TextSource;

/**
 * The three files of a merge, and how they are read.
 *
 * @param path the path that the merged file has in its repository, if the three are temporary
 *     copies. It names them in messages, hints at their syntax, and has the catalog and the
 *     identifier ranges beside it. Without one, that is the path of ours.
 * @param contexts local files in place of remote JSON-LD contexts, by their URLs
 * @param catalog null for the usual one of the profile
 */
public record MergeFiles(
    Path base,
    Path ours,
    Path theirs,
    @Nullable Path path,
    MarkerStyle markers,
    Map<String, Path> contexts,
    @Nullable CatalogChoice catalog) {
  /** Files that lie where they belong. */
  public static MergeFiles of(Path base, Path ours, Path theirs) {
    return new MergeFiles(base, ours, theirs, null, MarkerStyle.DEFAULT, Map.of(), null);
  }

  /** Where the merged file belongs. */
  public Path home() {
    return path == null ? ours : path;
  }

  /** A target that is neither the base nor theirs. */
  public OutputTarget target(Path file, String option) {
    return OutputTarget.of(OutputTarget.OutputKind.ONTOLOGY, file, option)
        .apartFrom(List.of(base), "BASE")
        .apartFrom(List.of(theirs), "THEIRS");
  }

  /**
   * Reads the base, ours and theirs at the same time.
   *
   * @param warnings hears what is odd in ours and theirs
   * @throws InputException for the first that cannot be read
   */
  List<FileVersion> read(Collection<String> warnings) {
    List<String> theirWarnings = new ArrayList<>();
    Supplier<FileVersion> ancestor = Meanwhile.start(() -> read(base, "base", warning -> {}));
    Supplier<FileVersion> other = Meanwhile.start(() -> read(theirs, "theirs", theirWarnings::add));
    FileVersion own = read(ours, "ours", warnings::add);
    List<FileVersion> all = List.of(ancestor.get(), own, other.get());
    warnings.addAll(theirWarnings);
    return all;
  }

  /** Whether an error is about what one of the three files holds. */
  public boolean isBlamedBy(InputException error) {
    return Stream.of(name(base, "base"), name(ours, "ours"), name(theirs, "theirs"))
        .anyMatch(String.valueOf(error.getMessage())::startsWith);
  }

  private String name(Path file, String role) {
    return path == null ? file.toString() : path + " (" + role + ")";
  }

  private FileVersion read(Path file, String role, Consumer<String> warnings) {
    String name = name(file, role);
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, FileFaults.describe(e));
    }
    Syntax named = FormatSniffer.syntaxOfName((path == null ? file : path).toString());
    if (bytes.length == 0) {
      // Git gives such a base for a file that both sides added.
      Syntax syntax = Objects.requireNonNullElse(named, Syntax.TURTLE);
      return new FileVersion(name, bytes, syntax, Document.of(List.of(), Map.of()));
    }
    List<Syntax> found = new ArrayList<>();
    Document document =
        RdfReader.readBytes(TextSource.of(bytes, name), named, contexts, warnings, found::add);
    return new FileVersion(name, bytes, found.get(0), document);
  }
}
