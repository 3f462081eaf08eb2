package org.ontoevolve.internal.mergetext;

import java.util.Map;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;

/**
 * One of the three files of a merge.
 *
 * @param document what the bytes say when they are read alone
 * @param renamed the new IRI of each term of this file that the merge renumbers
 */
@SuppressWarnings("ArrayRecordComponent") // A file is too large to copy, and is never compared.
public record FileVersion(
    String name, byte[] bytes, Syntax syntax, Document document, Map<String, String> renamed) {
  /** A file whose terms keep their identifiers. */
  public FileVersion(String name, byte[] bytes, Syntax syntax, Document document) {
    this(name, bytes, syntax, document, Map.of());
  }
}
