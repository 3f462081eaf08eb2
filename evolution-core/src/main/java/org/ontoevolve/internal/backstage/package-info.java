/**
 * A way behind the public API for the project's own commands. It keeps what only they need out of
 * what is promised to Java callers.
 */
@NullMarked
package org.ontoevolve.internal.backstage;

import org.jspecify.annotations.NullMarked;
