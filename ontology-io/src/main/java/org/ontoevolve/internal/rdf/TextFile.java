package org.ontoevolve.internal.rdf;

import java.nio.file.Path;

/** Reads a small text file with the same decoding as an RDF file. */
public final class TextFile {
  private TextFile() {}

  /** The text, unzipped and decoded, without a byte order mark and with LF for CRLF. */
  public static String read(Path file) {
    return TextSource.of(file).text();
  }

  /** Like {@link #read}, for the bytes of a file. */
  public static String decode(byte[] bytes, String sourceName) {
    return TextSource.of(bytes, sourceName).text();
  }
}
