package org.ontoevolve.internal.operation;

import org.ontoevolve.internal.inplace.FileOrigin;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** The outcome of an operation that edits RDF. */
public sealed interface PatchOutcome extends OperationOutcome
    permits ChangeOutcome, RevisionOutcome, OpinionsOutcome {
  /** The triples that change. There are none unless the status is a success. */
  Patch patch();

  /** The document after the patch. */
  Document document();

  /** The files that the document before the patch came from. */
  default FileOrigin origin() {
    return FileOrigin.NONE;
  }
}
