package org.ontoevolve.internal.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TextSource;
import org.ontoevolve.internal.rdf.UnreadImports;

/** Follows a document's imports, and theirs, through a catalog. Each file is read once. */
public final class ImportResolver {
  private static final String CATALOG = "catalog-v001.xml";

  private final List<Path> catalogFiles;
  private final ImportCatalog catalog;
  private final Map<String, Path> contexts;
  private final Consumer<String> warnings;
  private final Set<Path> opened = new HashSet<>();
  private final Set<String> present = new HashSet<>();
  private final Map<Path, Set<String>> declaredBy = new HashMap<>();
  private final Deque<String> wanted = new ArrayDeque<>();
  private final Map<Path, Document> documents = new LinkedHashMap<>();

  private ImportResolver(
      List<Path> catalogFiles, Map<String, Path> contexts, Consumer<String> warnings) {
    this.catalogFiles = catalogFiles;
    this.catalog = new ImportCatalog(catalogFiles, warnings);
    this.contexts = contexts;
    this.warnings = warnings;
  }

  /**
   * The imports of a document that was read from some files. One that cannot be read is a warning.
   *
   * @throws InputException if a catalog cannot be read
   */
  public static ImportedOntologies resolve(
      Document own,
      List<Path> files,
      CatalogChoice choice,
      Map<String, Path> contexts,
      Consumer<String> warnings) {
    if (choice instanceof CatalogChoice.NamedCatalog named) {
      return new ImportResolver(List.of(named.file()), contexts, warnings).follow(own, files);
    }
    List<Path> beside =
        files.stream()
            .map(file -> file.resolveSibling(CATALOG))
            .filter(Files::isRegularFile)
            .distinct()
            .toList();
    if (choice instanceof CatalogChoice.NoCatalog || UnreadImports.imported(own).isEmpty()) {
      String hint = beside.isEmpty() ? "" : ", or give --catalog auto to use " + beside.get(0);
      UnreadImports.unread(own, hint).forEach(warnings);
      return ImportedOntologies.NONE;
    }
    return new ImportResolver(beside, contexts, warnings).follow(own, files);
  }

  private ImportedOntologies follow(Document own, List<Path> files) {
    files.forEach(file -> opened.add(ImportCatalog.identity(file)));
    note(own);
    Map<String, String> faults = new LinkedHashMap<>();
    while (!wanted.isEmpty()) {
      String iri = wanted.remove();
      if (!isPresent(iri) && !faults.containsKey(iri)) {
        read(iri).ifPresent(fault -> faults.put(iri, fault));
      }
    }
    // A file that was read later may have declared the ontology.
    faults.keySet().removeIf(this::isPresent);
    faults.forEach(
        (iri, fault) -> warnings.accept("the import <" + iri + "> is not checked: " + fault));
    return ImportedOntologies.of(documents, List.copyOf(faults.keySet()));
  }

  private boolean isPresent(String iri) {
    return present.contains(UnreadImports.key(iri));
  }

  private void note(Document document) {
    present.addAll(UnreadImports.declared(document));
    wanted.addAll(UnreadImports.imported(document));
  }

  /** Reads an import, or tells why that cannot be done. */
  private Optional<String> read(String iri) {
    List<CatalogTarget> targets = catalog.targets(iri);
    Optional<Path> file =
        targets.stream()
            .flatMap(target -> target.file().stream())
            .filter(Files::isRegularFile)
            .findFirst()
            .or(() -> catalog.listedFiles().filter(each -> declares(each, iri)).findFirst());
    if (file.isEmpty()) {
      return Optional.of(whyAbsent(targets));
    }
    try {
      if (!opened.contains(ImportCatalog.identity(file.get()))) {
        Document document = RdfReader.read(List.of(file.get()), contexts, warnings);
        opened.add(ImportCatalog.identity(file.get()));
        documents.put(file.get(), document);
        note(document);
      }
      present.add(UnreadImports.key(iri));
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** A catalog may list a file by its ontology's IRI and an import name its version, or reverse. */
  private boolean declares(Path file, String iri) {
    String key = UnreadImports.key(iri);
    try {
      // What an opened file declares is present already.
      return !opened.contains(ImportCatalog.identity(file))
          && TextSource.of(file).head().contains(key)
          && declaredBy.computeIfAbsent(file, this::declarations).contains(key);
    } catch (InputException unreadable) {
      return false;
    }
  }

  private Set<String> declarations(Path file) {
    return Set.copyOf(
        UnreadImports.declared(RdfReader.read(List.of(file), contexts, warning -> {})));
  }

  private String whyAbsent(List<CatalogTarget> targets) {
    if (catalogFiles.isEmpty()) {
      return "there is no " + CATALOG + " beside the file, and nothing is fetched";
    }
    if (targets.isEmpty()) {
      return "it is not listed in "
          + catalogFiles.stream().map(Path::toString).collect(Collectors.joining(" or "));
    }
    CatalogTarget target = targets.get(0);
    return "the catalog names "
        + target.text()
        + (target.local() ? ", and there is no such file" : ", and a URL is never fetched");
  }
}
