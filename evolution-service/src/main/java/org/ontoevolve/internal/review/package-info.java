/**
 * Branches and their review: who started each, proposals with their comments, and what a reviewer
 * is shown. All of it is kept in a knowledge base's records, so every server sees the same.
 */
@NullMarked
package org.ontoevolve.internal.review;

import org.jspecify.annotations.NullMarked;
