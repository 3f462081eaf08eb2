package org.ontoevolve.internal.diff;

import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * All that happened to one term.
 *
 * @param events at least one, the weightiest first
 * @param replacements the terms that replace it or that it was merged into, if it was retired
 * @param lookalike for a deleted term, the one new term with its label or its code (E22 in
 *     E22_Man-Made_Object), which may be the same under another IRI
 */
public record TermChange(
    Node term,
    List<TermEvent> events,
    List<Node> replacements,
    @Nullable Node lookalike,
    List<TermEdit> edits) {}
