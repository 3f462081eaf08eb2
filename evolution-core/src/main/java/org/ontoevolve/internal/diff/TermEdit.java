package org.ontoevolve.internal.diff;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a term that came, went, or stayed with other annotations.
 *
 * @param statement as the later version has it, unless it went
 * @param route the links from the term to the node without a name that the statement is about
 * @param reannotation both versions of a statement that stayed
 */
public record TermEdit(
    EditAction action,
    TermAspect aspect,
    KeyedStatement statement,
    List<Triple> route,
    StatementChanges.@Nullable Reannotation reannotation) {

  /** What became of a statement. */
  public enum EditAction {
    DELETE,
    ADD,
    ANNOTATE
  }

  /** The triple that states it. */
  public Triple main() {
    return statement.statement().main();
  }
}
