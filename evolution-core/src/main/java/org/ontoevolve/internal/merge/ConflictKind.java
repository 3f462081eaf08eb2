package org.ontoevolve.internal.merge;

import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Why two sides' edits do not merge. */
public sealed interface ConflictKind {
  /** They give a term different values where it may have one, or reword one value differently. */
  record DifferentValues(Node property) implements ConflictKind {}

  /**
   * They take a term from one parent, and give it different new ones.
   *
   * @param relation rdfs:subClassOf, skos:broader and the like, or that of an existential edge
   */
  record DifferentParents(Node relation) implements ConflictKind {}

  /** One side deletes a statement, and the other changes it or its annotations. */
  record ChangedAndDeleted(MergeSide deletedBy) implements ConflictKind {}

  /**
   * One side retires a term, and the other edits it or newly refers to it.
   *
   * @param replacement the one term in use that takes its place, if there is one
   */
  record RetiredTermUsed(MergeSide retiredBy, Retirement how, @Nullable Node replacement)
      implements ConflictKind {}

  /** They mint one identifier for different terms. A label is empty if the term has none. */
  record IdentifierCollision(String ourLabel, String theirLabel) implements ConflictKind {}

  /** The ways in which a term goes out of use. */
  enum Retirement {
    OBSOLETED,
    MERGED,
    RENAMED,
    DELETED
  }
}
