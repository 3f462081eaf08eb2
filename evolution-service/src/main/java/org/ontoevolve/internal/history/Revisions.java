package org.ontoevolve.internal.history;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ontoevolve.internal.operation.OpinionsOperation;
import org.ontoevolve.internal.operation.ReviseOperation;
import org.ontoevolve.internal.opinion.OpinionBase;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.Request;

/** The operations that make a version by open-world revision. */
public final class Revisions {
  private Revisions() {}

  /** Revises the ABox by the assertions of a document. */
  public static Operation abox(
      Request request, Document fresh, List<String> warnings, boolean markdown) {
    return (timeline, head, deadline) ->
        Proposal.of(
            Proposal.Kind.REVISE,
            request,
            head,
            ReviseOperation.revise(head.kb().document(), fresh, warnings, deadline),
            markdown);
  }

  /** Accepts opinions, which are read with the names of the version that they meet. */
  public static Operation opinions(
      Request request, BiFunction<Document, Consumer<String>, OpinionBase> read, boolean markdown) {
    return (timeline, head, deadline) ->
        Proposal.of(
            Proposal.Kind.OPINIONS,
            request,
            head,
            OpinionsOperation.accept(head.kb().document(), read, deadline),
            markdown);
  }
}
