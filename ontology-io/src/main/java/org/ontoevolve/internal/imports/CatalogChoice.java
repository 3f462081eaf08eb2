package org.ontoevolve.internal.imports;

import java.nio.file.Path;
import java.util.Locale;

/** Which catalog tells the files of the imports. */
public sealed interface CatalogChoice {
  /** No import is read. */
  record NoCatalog() implements CatalogChoice {}

  /** The {@code catalog-v001.xml} beside each file, if there is one. */
  record BesideFiles() implements CatalogChoice {}

  /** A catalog that must exist. */
  record NamedCatalog(Path file) implements CatalogChoice {}

  /** The choice that {@code none}, {@code auto} or a file's name stands for. */
  static CatalogChoice parse(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "none" -> new NoCatalog();
      case "auto" -> new BesideFiles();
      default -> new NamedCatalog(Path.of(text));
    };
  }
}
