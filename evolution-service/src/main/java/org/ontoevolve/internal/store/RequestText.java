package org.ontoevolve.internal.store;

/** A change request as it was sent. */
public record RequestText(String text, String mediaType) {}
