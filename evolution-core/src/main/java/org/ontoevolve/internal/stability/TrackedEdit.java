package org.ontoevolve.internal.stability;

import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.diff.TermEvent;

/**
 * One statement about a term, or one annotation on such a statement, that a version adds or
 * deletes.
 *
 * @param key equal for the same edit in any version, and for its reverse
 * @param slot equal for statements that can take each other's place, as two English labels can
 * @param value the object of the statement, such as a label or a parent
 * @param remark the annotation, if the statement itself stays
 */
public record TrackedEdit(
    Node term,
    TermEvent event,
    boolean added,
    long key,
    String slot,
    Node value,
    OwlAxiom axiom,
    OwlStatement.@Nullable AxiomAnnotation remark) {}
