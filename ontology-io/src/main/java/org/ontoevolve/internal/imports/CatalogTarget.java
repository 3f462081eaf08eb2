package org.ontoevolve.internal.imports;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where an entry of a catalog points: a URL, or a path. Catalogs are often written by hand, so a
 * path may have spaces and backslashes that a URI could not.
 */
record CatalogTarget(String text, boolean local) {
  private static final Pattern FILE = Pattern.compile("(?i)^file:(//(localhost)?(?=/))?");
  private static final Pattern REMOTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:|//");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  static CatalogTarget of(Path file) {
    return new CatalogTarget(file.toString(), true);
  }

  /** What a reference means with this as its base. */
  CatalogTarget resolve(String reference) {
    String given = reference.strip().replace('\\', '/');
    String path = FILE.matcher(given).replaceFirst("");
    if (given.isEmpty()) {
      return this;
    }
    if (REMOTE.matcher(path).lookingAt()) {
      return new CatalogTarget(given, false);
    }
    if (path.startsWith("/") && (local || !path.equals(given))) {
      return new CatalogTarget(decode(path), true);
    }
    return new CatalogTarget(text.substring(0, text.lastIndexOf('/') + 1) + decode(path), local);
  }

  CatalogTarget append(String rest) {
    return new CatalogTarget(text + rest, local);
  }

  /** The file, unless this is a URL or no file can have that name. */
  Optional<Path> file() {
    try {
      return local ? Optional.of(Path.of(text)) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Undoes percent-encoding. A plus sign, and a percent sign that encodes nothing, stay. */
  static String decode(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    new String(
                        HexFormat.of().parseHex(run.group().replace("%", "")),
                        StandardCharsets.UTF_8)));
  }
}
