/**
 * Edits a user's files where they are. It keeps how each is stored, has a splicer change the text,
 * and reads the result back before anything is replaced.
 */
@NullMarked
package org.ontoevolve.internal.inplace;

import org.jspecify.annotations.NullMarked;
