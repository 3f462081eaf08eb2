package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.imports.ImportResolver;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.inplace.FileOrigin;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.validation.CheckedKb;
import org.ontoevolve.internal.validation.ViolationGroup;

/** A knowledge base in memory, indexed under its constraints. It never changes. */
public final class LoadedKb {
  private final CheckedKb checked;
  private final @Nullable StatementKb statements;
  private final KbConstraints constraints;
  private final List<String> readingWarnings;
  private final FileOrigin origin;
  private final ImportedOntologies imports;

  private LoadedKb(
      CheckedKb checked,
      @Nullable StatementKb statements,
      KbConstraints constraints,
      List<String> readingWarnings,
      FileOrigin origin,
      ImportedOntologies imports) {
    this.imports = imports;
    this.origin = origin;
    this.checked = checked;
    this.statements = statements;
    this.constraints = constraints;
    this.readingWarnings = List.copyOf(readingWarnings);
  }

  /** Reads files as one, with local files in place of remote JSON-LD contexts, by their URLs. */
  public static LoadedKb read(
      List<Path> files, KbConstraints constraints, Map<String, Path> contexts) {
    return read(files, constraints, contexts, new CatalogChoice.NoCatalog());
  }

  /** Like {@link #read(List, KbConstraints, Map)}, with the imports that a catalog leads to. */
  public static LoadedKb read(
      List<Path> files,
      KbConstraints constraints,
      Map<String, Path> contexts,
      CatalogChoice catalog) {
    List<String> warnings = new ArrayList<>();
    List<SourceFile> sources = new ArrayList<>();
    Document document = RdfReader.read(files, contexts, warnings::add, sources::add);
    ImportedOntologies imports =
        ImportResolver.resolve(document, files, catalog, contexts, warnings::add);
    return index(
        document,
        constraints,
        warnings,
        FileOrigin.of(sources, document, contexts, imports.quads()),
        imports);
  }

  /** Reads text in any of the syntaxes. */
  public static LoadedKb parse(String rdf, KbConstraints constraints) {
    List<String> warnings = new ArrayList<>();
    Document document = RdfReader.parse(rdf, "knowledge base", warnings::add);
    return index(document, constraints, warnings, FileOrigin.NONE, ImportedOntologies.NONE);
  }

  /** Indexes a document, whose blank nodes keep their labels. */
  public static LoadedKb of(Document document, KbConstraints constraints) {
    return index(document, constraints, List.of(), FileOrigin.NONE, ImportedOntologies.NONE);
  }

  private static LoadedKb index(
      Document document,
      KbConstraints constraints,
      List<String> warnings,
      FileOrigin origin,
      ImportedOntologies imports) {
    return new LoadedKb(
        new CheckedKb(new Kb(imports.addedTo(document), constraints.deds())),
        null,
        constraints,
        warnings,
        origin,
        imports);
  }

  /** Its own quads, without those of its imports: what is written to a file. */
  public Document document() {
    return imports.removedFrom(kb().document());
  }

  /** What it imports. No patch changes that. */
  public ImportedOntologies imports() {
    return imports;
  }

  /** The index of its own quads and the imported ones. */
  public Kb kb() {
    return checked.kb();
  }

  /** Its statements and their checkers, if its profile judges statements. */
  public Optional<StatementKb> statements() {
    return Optional.ofNullable(statements);
  }

  public KbConstraints constraints() {
    return constraints;
  }

  /** What is wrong with it. After a patch to a valid one, that is known already. */
  public List<ViolationGroup> findings() {
    return checked.findings();
  }

  /** What was odd in the files, and the axioms and shapes that are not enforced. */
  public List<String> warnings() {
    return Stream.concat(readingWarnings.stream(), kb().warnings().stream()).toList();
  }

  /** This knowledge base after a patch, at the cost of the patch. Blank nodes keep their labels. */
  public LoadedKb apply(Patch patch) {
    return new LoadedKb(
        checked.apply(patch), statements, constraints, List.of(), origin.after(patch), imports);
  }

  /** This knowledge base after a patch, indexed anew from the document that results. */
  LoadedKb reindexed(Patch patch, Document result) {
    return index(result, constraints, List.of(), origin.after(patch), imports);
  }

  /** The files that it was read from, if any. */
  public FileOrigin origin() {
    return origin;
  }
}
