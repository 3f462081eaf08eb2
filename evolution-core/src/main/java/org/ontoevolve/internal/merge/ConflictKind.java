package org.ontoevolve.internal.merge;

import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Why two sides' edits do not merge. */
public sealed interface ConflictKind {
  /** Whether only a new identifier for one side's term can settle it. */
  default boolean needsRenumbering() {
    return this instanceof IdentifierCollision
        || (this instanceof IdentifierReused reuse && reuse.awaitsRenumbering());
  }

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
   * @param edited whether the other side edits the term, and does not only refer to it
   * @param resolvable whether resolving would settle all of the conflict
   */
  record RetiredTermUsed(
      MergeSide retiredBy,
      Retirement how,
      @Nullable Node replacement,
      boolean edited,
      boolean resolvable)
      implements ConflictKind {}

  /** They mint one identifier for different terms. A label is empty if the term has none. */
  record IdentifierCollision(String ourLabel, String theirLabel) implements ConflictKind {}

  /**
   * One side has a different term at an identifier of the base, and the other edits the old term or
   * refers to it.
   *
   * @param label that of the different term
   * @param movedTo where the side has the base's term, if it has it
   * @param awaitsRenumbering whether only a collision keeps the edits from following the old term
   */
  record IdentifierReused(
      MergeSide reusedBy, String label, @Nullable Node movedTo, boolean awaitsRenumbering)
      implements ConflictKind {}

  /** The ways in which a term goes out of use. */
  enum Retirement {
    OBSOLETED,
    MERGED,
    RENAMED,
    DELETED
  }
}
