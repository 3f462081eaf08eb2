package org.ontoevolve.internal.report.statement;

import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * One statement that comes or goes.
 *
 * @param term the named term that it is about, if there is one
 * @param text what it says of that term, or else the whole statement; most lines of a long patch
 *     are never shown
 * @param source a changed quad that belongs to it
 */
public record StatementLine(
    boolean added, @Nullable Node term, Supplier<String> text, Quad source) {
  /** The line with its term. */
  public String whole(TermDisplay names) {
    return term == null ? text.get() : names.term(term) + " " + text.get();
  }
}
