/**
 * Reads a series of release files, or a file's commits, as one history. They are put in order, and
 * each becomes the patch from the one before.
 */
@NullMarked
package org.ontoevolve.internal.releases;

import org.jspecify.annotations.NullMarked;
