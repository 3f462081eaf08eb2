package org.ontoevolve.internal.stability;

/**
 * One statement about a term, or one annotation on such a statement, that a version adds or
 * deletes.
 *
 * @param key equal for the same edit in any version, and for its reverse
 * @param slot equal for statements that can take each other's place, as two English labels can
 * @param value the parent for a move, and otherwise the object of the statement
 * @param remark the annotation, if the statement itself stays
 */
public record TermEdit(
    Node term,
    TermEvent event,
    boolean added,
    long key,
    String slot,
    Node value,
    OwlAxiom axiom,
    OwlStatement.@Nullable AxiomAnnotation remark) {}
