package org.ontoevolve.internal.inplace;

import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.BlankAlignment;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;

/** Brings a file that was kept as bytes up to date with a later version of what it holds. */
public final class KeptFile {
  private KeptFile() {}

  /**
   * The file, with the smallest edit that makes it hold a document.
   *
   * @param imported what gives comments the labels of imported terms
   * @throws org.ontoevolve.error.InputException if its syntax cannot hold the document
   */
  public static EditedFile holding(
      String name, byte[] bytes, Syntax syntax, Document now, List<Quad> imported) {
    Document read = RdfReader.parse(bytes, name, syntax, warning -> {});
    Patch patch = DocumentDifference.between(read, now);
    if (patch.hasBlankNodes()) {
      patch = DocumentDifference.between(read, BlankAlignment.onto(read, now));
    }
    return new FileEditor(
            name, bytes, syntax, new FileChange(read, patch, FileOrigin.namesIn(imported)))
        .edit();
  }
}
