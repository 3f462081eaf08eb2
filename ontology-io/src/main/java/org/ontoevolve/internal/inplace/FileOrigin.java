package org.ontoevolve.internal.inplace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.Syntax;

/**
 * The files that a knowledge base was read from, and the patches that it has had since. All that
 * descend from one reading know which of them was last written there: its descendants go on from
 * that state, and any other finds the files changed.
 */
public final class FileOrigin {
  /** The origin of a knowledge base that came from no file. */
  public static final FileOrigin NONE =
      new FileOrigin(
          new Baseline(List.of(), () -> Document.of(List.of(), Map.of()), null),
          Map.of(),
          List.of());

  private static final Set<Node> NAMING = Set.of(RDFS.Nodes.label, OwlTerms.TYPE);

  /**
   * Files, with what they hold.
   *
   * @param written the patch whose result was written to them; null if they are as they were read
   */
  record Baseline(List<SourceFile> files, Supplier<Document> document, @Nullable Patch written) {}

  private record Step(Patch patch, @Nullable Step previous) {}

  private final Baseline asRead;
  private final Map<String, Path> contexts;
  private final List<Quad> imported;
  private final AtomicReference<Baseline> latest;
  private final @Nullable Step last;

  private FileOrigin(Baseline asRead, Map<String, Path> contexts, List<Quad> imported) {
    this.imported = imported;
    this.asRead = asRead;
    this.contexts = Map.copyOf(contexts);
    latest = new AtomicReference<>(asRead);
    last = null;
  }

  private FileOrigin(FileOrigin earlier, Patch patch) {
    asRead = earlier.asRead;
    contexts = earlier.contexts;
    imported = earlier.imported;
    latest = earlier.latest;
    last = new Step(patch, earlier.last);
  }

  /** The origin of a document that was just read from some files, with these JSON-LD contexts. */
  public static FileOrigin of(
      List<SourceFile> files, Document document, Map<String, Path> contexts) {
    return of(files, document, contexts, List.of());
  }

  /** Like {@link #of(List, Document, Map)}, with the quads that the files import. */
  public static FileOrigin of(
      List<SourceFile> files, Document document, Map<String, Path> contexts, List<Quad> imported) {
    return new FileOrigin(
        new Baseline(List.copyOf(files), () -> document, null), contexts, imported);
  }

  /**
   * Some edits of the knowledge base that has these triples. If its files write axioms, an edit of
   * a symmetric one may name it in either direction.
   */
  public List<RequestedEdit> asWritten(List<RequestedEdit> edits, TripleLookup triples) {
    return asRead.files().stream().anyMatch(file -> file.syntax().isOwl())
        ? SymmetricTriples.asWritten(edits, triples, imported)
        : edits;
  }

  /** Whether there are files, and all are in OBO format. */
  public boolean isObo() {
    return !asRead.files().isEmpty()
        && asRead.files().stream().allMatch(file -> file.syntax() == Syntax.OBO);
  }

  /** What the files import, as far as it names terms: their labels and types. */
  TripleLookup importedNames() {
    return namesIn(imported);
  }

  static TripleLookup namesIn(List<Quad> imported) {
    return TripleLookup.of(
        imported.stream()
            .filter(quad -> NAMING.contains(quad.getPredicate()) && quad.getSubject().isURI())
            .map(Quad::asTriple)
            .toList());
  }

  /** The origin of the knowledge base that a patch leads to. */
  public FileOrigin after(Patch patch) {
    return asRead.files().isEmpty() || patch.equals(Patch.EMPTY)
        ? this
        : new FileOrigin(this, patch);
  }

  Map<String, Path> contexts() {
    return contexts;
  }

  Baseline baseline() {
    Baseline written = Objects.requireNonNull(latest.get());
    return steps().anyMatch(step -> isWritten(step, written)) ? written : asRead;
  }

  /** What has changed since the baseline, with blank nodes labelled as reading it labels them. */
  Patch changeSince(Baseline baseline, Supplier<Document> now) {
    if (last == null || isWritten(last, baseline)) {
      return Patch.EMPTY;
    }
    return last.previous() == null
        ? last.patch()
        : DocumentDifference.between(baseline.document().get().canonical(), now.get().canonical());
  }

  void recordWritten(List<SourceFile> files, Supplier<Document> document) {
    if (last != null) {
      latest.set(new Baseline(files, document, last.patch()));
    }
  }

  /** An equal patch of another result is another step, so identity counts. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isWritten(Step step, Baseline baseline) {
    return step.patch() == baseline.written();
  }

  private Stream<Step> steps() {
    return Stream.iterate(last, Objects::nonNull, Step::previous);
  }
}
