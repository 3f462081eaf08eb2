package org.ontoevolve.internal.rdf;

import java.nio.file.Path;

/**
 * Reads a small text file with the same decoding as an RDF file, unless its merge is unfinished.
 */
public final class TextFile {
  private TextFile() {}

  /** The text, unzipped and decoded, without a byte order mark and with LF for CRLF. */
  public static String read(Path file) {
    return merged(TextSource.of(file));
  }

  /** Like {@link #read}, for the bytes of a file. */
  public static String decode(byte[] bytes, String sourceName) {
    return merged(TextSource.of(bytes, sourceName));
  }

  private static String merged(TextSource source) {
    String text = source.text();
    ConflictMarkers.refuse(text, source.name(), ConflictMarkers.Quoting.UNKNOWN);
    return text;
  }
}
