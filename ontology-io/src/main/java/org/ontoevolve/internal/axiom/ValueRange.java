package org.ontoevolve.internal.axiom;

/** What the values of a property can be taken from: a class expression or a data range. */
public sealed interface ValueRange extends OwlExpression permits ClassExpression, DataRange {}
