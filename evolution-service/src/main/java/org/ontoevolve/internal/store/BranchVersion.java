package org.ontoevolve.internal.store;

import org.ontoevolve.internal.rdf.Document;

/** A version to read. The branch may be a deleted one, which then serves only for reading. */
public record BranchVersion(StoredKb branch, long version) {
  public Document document() {
    return branch.document(version);
  }
}
