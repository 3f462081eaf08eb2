package org.ontoevolve.internal.inplace;

/** The bytes from {@code oldStart} up to {@code oldEnd} became those of the new range. */
record ByteEdit(int oldStart, int oldEnd, int newStart, int newEnd) {}
