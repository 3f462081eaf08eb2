package org.ontoevolve.internal.statementsearch;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * The terms that lost their last written parent, and what became of them.
 *
 * @param made those that a side-effect, or the retirement of a parent, left without one
 * @param attachments the edges that were added for them, at {@code level}
 * @param left the terms that still have none, with those whose last parent the request deleted
 */
public record OrphanOutcome(
    List<Node> made, List<Triple> attachments, int level, List<Node> left) {}
