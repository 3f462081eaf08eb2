package org.ontoevolve.internal.history;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ontoevolve.internal.operation.OpinionsOperation;
import org.ontoevolve.internal.operation.ReviseOperation;
import org.ontoevolve.internal.opinion.OpinionBase;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.RequestText;

/** The operations that make a version by open-world revision. */
public final class RevisionOperations {
  private RevisionOperations() {}

  /** Revises the ABox by the assertions of a document. */
  public static VersionOperation abox(
      RequestText request, Document fresh, List<String> warnings, boolean markdown) {
    return (timeline, head, deadline) ->
        ProposedVersion.of(
            ProposedVersion.Kind.REVISE,
            request,
            head,
            ReviseOperation.revise(head.document(), fresh, warnings, deadline),
            markdown);
  }

  /** Accepts opinions, which are read with the names of the version that they meet. */
  public static VersionOperation opinions(
      RequestText request,
      BiFunction<Document, Consumer<String>, OpinionBase> read,
      boolean markdown) {
    return (timeline, head, deadline) ->
        ProposedVersion.of(
            ProposedVersion.Kind.OPINIONS,
            request,
            head,
            OpinionsOperation.accept(head.document(), read, deadline),
            markdown);
  }
}
