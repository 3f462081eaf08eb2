package org.ontoevolve.internal.stability;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.diff.TermEvent;

/**
 * What a history says of its classes, properties and concepts. A term is known throughout by one
 * node, its identity, whatever IRIs it has had.
 *
 * @param terms by identity, in the order of their last IRIs
 * @param stableBranches the most telling first, like the churning ones
 * @param undone the latest first, and at most {@link #UNDONE_KEPT} for each term
 * @param iris the last IRI of each identity that has had another
 */
public record SchemaDynamics(
    List<NamedVersion> versions,
    Map<Node, TermCourse> terms,
    List<SchemaBranch> stableBranches,
    List<SchemaBranch> churningBranches,
    List<UndoneChange> undone,
    List<IriChange> iriChanges,
    Map<Node, Node> iris,
    Map<String, String> prefixes) {
  public static final int UNDONE_KEPT = 50;

  /** A version, with the name of its file, tag or commit. */
  public record NamedVersion(long number, String name, @Nullable Instant date) {}

  /** A class or concept with all below it, and how many of those are stable or churn. */
  public record SchemaBranch(Node root, int size, int stable, int churning) {}

  /**
   * A change that a later version took back. Both lists are empty if it was of the whole term.
   *
   * @param withdrawn the edits that delete what was added
   * @param restored the edits that put back what was deleted
   */
  public record UndoneChange(
      Node term,
      TermEvent event,
      NamedVersion made,
      NamedVersion undone,
      List<TrackedEdit> withdrawn,
      List<TrackedEdit> restored) {}

  /** A term that went on under another IRI. */
  public record IriChange(Node from, Node to, IriEvidence evidence, NamedVersion version) {}

  /** Why two IRIs are taken for one term. */
  public enum IriEvidence {
    STATED,
    NAMESPACE,
    CODE,
    RETURN
  }

  /** The last IRI of an identity, and any other node as it is. */
  public Node iri(Node identity) {
    return iris.getOrDefault(identity, identity);
  }

  /** Whether any version after the first did anything to a term. */
  public boolean hasChanged() {
    return !iriChanges.isEmpty()
        || terms.values().stream().anyMatch(term -> term.latest(TermEvent.values()).isPresent());
  }

  public List<TermCourse> terms(TermStability stability) {
    return terms.values().stream().filter(term -> term.stability() == stability).toList();
  }
}
