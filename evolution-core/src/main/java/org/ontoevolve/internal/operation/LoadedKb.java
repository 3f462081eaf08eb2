package org.ontoevolve.internal.operation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.imports.ImportResolver;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.inference.ClosureLimit;
import org.ontoevolve.internal.inplace.FileOrigin;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.obo.RepeatedStanza;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.rdf.UnreadImports;
import org.ontoevolve.internal.shapes.ShapeSet;
import org.ontoevolve.internal.statementrequest.StatementPatch;
import org.ontoevolve.internal.validation.CheckedKb;
import org.ontoevolve.internal.validation.ViolationGroup;

/** A knowledge base in memory, indexed under its constraints. It never changes. */
public final class LoadedKb {
  /** What all versions keep from the first one. */
  private record Setting(
      KbConstraints constraints, Optional<ProfileChoice> choice, ImportedOntologies imports) {
    static Setting of(KbConstraints given, Document document) {
      return new Setting(
          given.resolvedFor(document),
          given.isAuto() ? Optional.of(ProfileChoice.of(document)) : Optional.empty(),
          ImportedOntologies.NONE);
    }

    Setting with(ImportedOntologies others) {
      return new Setting(constraints, choice, others);
    }

    Setting importing(
        Document document,
        List<Path> files,
        @Nullable CatalogChoice catalog,
        Map<String, Path> contexts,
        List<String> warnings) {
      CatalogChoice usual =
          constraints.statementProfile().isPresent()
              ? new CatalogChoice.BesideFiles()
              : new CatalogChoice.NoCatalog();
      return with(
          ImportResolver.resolve(
              document, files, catalog == null ? usual : catalog, contexts, warnings::add));
    }
  }

  private static final Set<StatementProfile> CLASSIFIED =
      Set.of(StatementProfile.EL, StatementProfile.OBO);

  private final CheckedKb checked;
  private final @Nullable StatementKb statements;
  private final Setting setting;
  private final List<String> readingWarnings;
  private final FileOrigin origin;
  private final Lazy<Kb> closed =
      new Lazy<>(() -> new Kb(kb().document(), KbConstraints.rdfsRules()));

  private LoadedKb(
      CheckedKb checked,
      @Nullable StatementKb statements,
      Setting setting,
      List<String> readingWarnings,
      FileOrigin origin) {
    this.checked = checked;
    this.statements = statements;
    this.setting = setting;
    this.readingWarnings = List.copyOf(readingWarnings);
    this.origin = origin;
  }

  /**
   * Reads files as one, with local files in place of remote JSON-LD contexts, by their URLs. It
   * reads no import.
   */
  public static LoadedKb read(
      List<Path> files, KbConstraints constraints, Map<String, Path> contexts) {
    return read(files, constraints, contexts, new CatalogChoice.NoCatalog());
  }

  /**
   * Like {@link #read(List, KbConstraints, Map)}, with the imports that a catalog leads to.
   *
   * @param catalog null for the one beside the files under a statement profile, and else for none
   */
  public static LoadedKb read(
      List<Path> files,
      KbConstraints constraints,
      Map<String, Path> contexts,
      @Nullable CatalogChoice catalog) {
    List<String> warnings = new ArrayList<>();
    List<SourceFile> sources = new ArrayList<>();
    Document document = RdfReader.read(files, contexts, warnings::add, sources::add);
    Setting own =
        Setting.of(withOwnShapes(constraints, () -> ShapeSet.among(document, files)), document);
    Setting setting = own.importing(document, files, catalog, contexts, warnings);
    return index(
        document,
        setting,
        warnings,
        FileOrigin.of(sources, document, contexts, setting.imports().quads()),
        () -> sources.stream().flatMap(LoadedKb::repeatedStanzas).toList());
  }

  /** Indexes the document of a merge, with the imports that it has at the merged file's path. */
  static LoadedKb merged(
      Document document,
      MergeFiles files,
      KbConstraints constraints,
      List<String> readingWarnings) {
    List<String> warnings = new ArrayList<>(readingWarnings);
    Setting setting =
        Setting.of(
                withOwnShapes(constraints, () -> ShapeSet.of(document, files.home().toString())),
                document)
            .importing(
                document, List.of(files.home()), files.catalog(), files.contexts(), warnings);
    return index(document, setting, warnings, FileOrigin.NONE, List::of);
  }

  /** Another document, with these constraints, imports and warnings. */
  LoadedKb holding(Document document) {
    return index(document, setting, readingWarnings, FileOrigin.NONE, List::of);
  }

  /**
   * Under {@code shacl} without shapes, the data is its own shapes graph. Own constraints may stand
   * alone.
   */
  private static KbConstraints withOwnShapes(KbConstraints given, Supplier<ShapeSet> data) {
    if (!given.lacksShapes()) {
      return given;
    }
    ShapeSet own = data.get();
    if (own.parsed().isEmpty() && !given.deds().statementDeds().isEmpty()) {
      return given;
    }
    if (own.parsed().isEmpty()) {
      throw new InputException(
          "the profile shacl needs shapes, and the data has none with a target; name a file of them with --shapes");
    }
    return given.withShapes(own);
  }

  private static Stream<RepeatedStanza> repeatedStanzas(SourceFile file) {
    return file.syntax() == Syntax.OBO && Files.isRegularFile(file.path())
        ? RepeatedStanza.in(TextFile.read(file.path()), file.path().toString()).stream()
        : Stream.empty();
  }

  /** Reads text in any of the syntaxes. */
  public static LoadedKb parse(String rdf, KbConstraints constraints) {
    List<String> warnings = new ArrayList<>();
    Document document = RdfReader.parse(rdf, "knowledge base", warnings::add);
    return index(
        document,
        Setting.of(
            withOwnShapes(constraints, () -> ShapeSet.parse(rdf, "knowledge base")), document),
        warnings,
        FileOrigin.NONE,
        () -> RepeatedStanza.in(rdf, "knowledge base"));
  }

  /** Indexes a document, whose blank nodes keep their labels. */
  public static LoadedKb of(Document document, KbConstraints constraints) {
    return of(document, constraints, ImportedOntologies.NONE);
  }

  /** The same, with ontologies that it imports. */
  public static LoadedKb of(
      Document document, KbConstraints constraints, ImportedOntologies imports) {
    return index(
        document,
        Setting.of(constraints, document).with(imports),
        List.of(),
        FileOrigin.NONE,
        List::of);
  }

  private static LoadedKb index(
      Document document,
      Setting setting,
      List<String> warnings,
      FileOrigin origin,
      Supplier<List<RepeatedStanza>> repeated) {
    KbConstraints constraints = setting.constraints();
    Kb kb = new Kb(setting.imports().addedTo(document), constraints.indexDeds());
    if (constraints.statementProfile().filter(CLASSIFIED::contains).isPresent()) {
      // The index lacks the closure then, but the reasoner builds it.
      new ClosureLimit(kb.table())
          .checkClimb(FactRelation.SUB_CLASS_OF, FactRelation.SUB_CLASS_OF, fact -> true);
    }
    StatementKb statements =
        constraints
            .statementProfile()
            .map(
                profile ->
                    StatementKb.of(
                        profile,
                        document,
                        setting.imports().document(),
                        new SharedCheckers(
                            profile,
                            constraints,
                            profile == StatementProfile.OBO ? repeated.get() : List.of())))
            .orElse(null);
    return new LoadedKb(
        new CheckedKb(kb),
        statements,
        setting.with(setting.imports().within(kb::document)),
        warnings,
        origin);
  }

  /** Its own quads, without those of its imports: what is written to a file. */
  public Document document() {
    return imports().removedFrom(kb().document());
  }

  /** What it imports. No patch changes that. */
  public ImportedOntologies imports() {
    return setting.imports();
  }

  /**
   * The index of its own quads and the imported ones. Under a statement profile it lacks most
   * implied facts.
   */
  public Kb kb() {
    return checked.kb();
  }

  /** The index with all implied facts. A statement profile builds it when it is first asked for. */
  public Kb closedKb() {
    return statements == null ? kb() : closed.get();
  }

  /** Its statements and their checkers, if its profile judges statements. */
  public Optional<StatementKb> statements() {
    return Optional.ofNullable(statements);
  }

  /** Its constraints, whose profile is never {@code auto}. */
  public KbConstraints constraints() {
    return setting.constraints();
  }

  /** What {@code auto} picked, if that was the profile asked for. */
  public Optional<ProfileChoice> profileChoice() {
    return setting.choice();
  }

  /** What is wrong with its facts. After a patch to a valid one, that is known already. */
  public List<ViolationGroup> findings() {
    return checked.findings();
  }

  /** Whether it has no violation, under any profile. */
  public boolean isValid() {
    return statements == null ? findings().isEmpty() : statements.violations().isEmpty();
  }

  /** What was odd in the files, and the axioms and shapes that are not enforced. */
  public List<String> warnings() {
    return Stream.of(
            readingWarnings,
            imports().warnings(),
            constraints().shapes().warnings(),
            kb().warnings())
        .flatMap(List::stream)
        .toList();
  }

  /** This knowledge base after a patch, at the cost of the patch. Blank nodes keep their labels. */
  public LoadedKb apply(Patch patch) {
    CheckedKb next = checked.apply(patch);
    StatementKb after =
        statements == null || next == checked
            ? statements
            : statements.after(
                StatementPatch.changes(patch, next.kb()),
                () -> imports().removedFrom(next.kb().document()));
    Setting now =
        UnreadImports.mayChange(patch)
            ? setting.with(imports().within(next.kb()::document))
            : setting;
    return new LoadedKb(next, after, now, List.of(), origin.after(patch));
  }

  /** This knowledge base after a patch, indexed anew from the document that results. */
  LoadedKb reindexed(Patch patch, Document result) {
    return index(result, setting, List.of(), origin.after(patch), List::of);
  }

  /** The files that it was read from, if any. */
  public FileOrigin origin() {
    return origin;
  }
}
