/**
 * Asks the git program about the repository that a file lies in. It runs no shell, and never lets
 * git fetch anything.
 */
@NullMarked
package org.ontoevolve.internal.git;

import org.jspecify.annotations.NullMarked;
