package org.ontoevolve.internal.inplace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.rdf.ContentDigest;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.FileFaults;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.splice.FileChange;

/**
 * The new content of the files that a knowledge base was read from, checked but not yet written.
 */
public final class InPlaceEdit {
  private final FileOrigin origin;
  private final Supplier<Document> result;
  private final List<SourceFile> sources;
  private final Map<SourceFile, EditedFile> edited = new LinkedHashMap<>();

  /**
   * Works out the edit that makes the files hold a result.
   *
   * @param origin the files, with every patch up to the result
   * @throws InputException if a file has changed since it was read, or cannot hold the result
   * @throws IllegalStateException if there are no files
   */
  public InPlaceEdit(FileOrigin origin, Supplier<Document> result) {
    this.origin = origin;
    this.result = result;
    FileOrigin.Baseline baseline = origin.baseline();
    sources = baseline.files();
    if (sources.isEmpty()) {
      throw new IllegalStateException("The knowledge base was not read from files");
    }
    Patch patch = origin.changeSince(baseline, result);
    if (patch.equals(Patch.EMPTY)) {
      return;
    }
    checkFiles(sources.stream().map(SourceFile::path).toList());
    TripleLookup imported = origin.importedNames();
    List<FileChange> changes =
        divide(baseline, patch).stream()
            .map(change -> new FileChange(change.before(), change.patch(), imported))
            .toList();
    for (int at = 0; at < sources.size(); at++) {
      SourceFile source = sources.get(at);
      if (!changes.get(at).patch().equals(Patch.EMPTY)) {
        EditedFile file =
            new FileEditor(
                    source.path().toString(), source.bytes(), source.syntax(), changes.get(at))
                .edit();
        if (file.isChanged()) {
          edited.put(source, file);
        }
      }
    }
  }

  /** Fails if one of the files is a pipe, or is named twice. */
  public static void checkFiles(List<Path> files) {
    files.forEach(SourceFile::requireRegular);
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!seen.add(realPath(file))) {
        throw new InputException(
            file.toString(), 0, "this file is named twice; name it once to edit it in place");
      }
    }
  }

  private List<FileChange> divide(FileOrigin.Baseline baseline, Patch patch) {
    if (sources.size() == 1 && baseline.written() == null) {
      return List.of(new FileChange(baseline.document().get(), patch));
    }
    List<Document> documents = new ArrayList<>();
    for (SourceFile source : sources) {
      source.requireUnchanged();
      documents.add(RdfReader.read(List.of(source.path()), origin.contexts(), warning -> {}));
    }
    PatchDivision division =
        new PatchDivision(documents, sources.stream().map(SourceFile::syntax).toList(), patch);
    return IntStream.range(0, sources.size()).mapToObj(division::changeOf).toList();
  }

  /** For each file of which more than the changed statements is rewritten, what and why. */
  public List<String> notes() {
    return edited.values().stream().flatMap(file -> file.notes().stream()).toList();
  }

  /** The edit as a patch for {@code git apply}; empty if no file changes. */
  public String diff() {
    List<Path> all = sources.stream().map(source -> realPath(source.path())).toList();
    StringBuilder diff = new StringBuilder();
    edited.forEach(
        (source, file) ->
            diff.append(GitDiff.of(GitDiff.pathOf(realPath(source.path()), all), file)));
    return diff.toString();
  }

  /** Replaces the files that change, and writes some others. None is replaced unless all can be. */
  public void write(List<PendingFile> others) {
    List<PendingFile> files = new ArrayList<>();
    edited.forEach(
        (source, file) ->
            files.add(
                new PendingFile(
                    OutputTarget.of(OutputKind.ONTOLOGY, source.path()),
                    file::writeTo,
                    files.isEmpty()
                        ? () -> sources.forEach(SourceFile::requireUnchanged)
                        : () -> {})));
    files.addAll(others);
    OutputTarget.writeAll(files);
    if (!edited.isEmpty()) {
      origin.recordWritten(sources.stream().map(this::asWritten).toList(), result);
    }
  }

  private SourceFile asWritten(SourceFile source) {
    EditedFile file = edited.get(source);
    return file == null
        ? source
        : new SourceFile(source.path(), source.syntax(), ContentDigest.of(file.bytes()));
  }

  static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, FileFaults.describe(e));
    }
  }
}
