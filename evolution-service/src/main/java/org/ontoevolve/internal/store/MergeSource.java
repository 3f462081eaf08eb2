package org.ontoevolve.internal.store;

/** The version of another branch that a commit merges. */
public record MergeSource(long branchId, String branch, long version) {}
