package org.ontoevolve.internal.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ontoevolve.internal.imports.CatalogParser.CatalogEntry;
import org.ontoevolve.internal.imports.CatalogParser.Match;
import org.ontoevolve.internal.rdf.UnreadImports;

/** Some catalogs and those that they name as next, in the order in which they are asked. */
final class ImportCatalog {
  private final Map<Path, List<CatalogEntry>> catalogs = new LinkedHashMap<>();

  ImportCatalog(List<Path> files, Consumer<String> warnings) {
    files.forEach(file -> add(file, warnings));
  }

  private void add(Path file, Consumer<String> warnings) {
    if (catalogs.containsKey(identity(file))) {
      return;
    }
    List<CatalogEntry> entries = CatalogParser.read(file);
    catalogs.put(identity(file), entries);
    for (CatalogEntry next : matching(entries, Match.NEXT_CATALOG).toList()) {
      String fault = next.target().local() ? "does not exist" : "is a URL, and is never fetched";
      next.target()
          .file()
          .filter(Files::isRegularFile)
          .ifPresentOrElse(
              found -> add(found, warnings),
              () -> warnings.accept(file + ": the next catalog " + next.name() + " " + fault));
    }
  }

  /** One name for a file, whatever links lead to it. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** Where the catalogs place an IRI, the best match first. */
  List<CatalogTarget> targets(String iri) {
    String name = CatalogTarget.decode(iri);
    List<CatalogTarget> targets = new ArrayList<>();
    for (List<CatalogEntry> entries : catalogs.values()) {
      matching(entries, Match.WHOLE)
          .filter(entry -> UnreadImports.key(entry.name()).equals(UnreadImports.key(name)))
          .forEach(entry -> targets.add(entry.target()));
      longest(matching(entries, Match.START).filter(entry -> name.startsWith(entry.name())))
          .ifPresent(
              rule -> targets.add(rule.target().append(name.substring(rule.name().length()))));
      longest(matching(entries, Match.END).filter(entry -> name.endsWith(entry.name())))
          .ifPresent(entry -> targets.add(entry.target()));
    }
    return targets;
  }

  /** The existing files that are listed by name. */
  Stream<Path> listedFiles() {
    return catalogs.values().stream()
        .flatMap(entries -> matching(entries, Match.WHOLE))
        .flatMap(entry -> entry.target().file().stream())
        .filter(Files::isRegularFile)
        .distinct();
  }

  private static Stream<CatalogEntry> matching(List<CatalogEntry> entries, Match match) {
    return entries.stream().filter(entry -> entry.match() == match);
  }

  private static Optional<CatalogEntry> longest(Stream<CatalogEntry> entries) {
    return entries.max(Comparator.comparingInt(entry -> entry.name().length()));
  }
}
