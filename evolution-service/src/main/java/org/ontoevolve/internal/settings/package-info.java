/**
 * A project's options, kept in {@code ontoevolve.yaml}. They are found, read and turned into the
 * flags that the command line's own model knows, so a new flag needs nothing here.
 */
@NullMarked
package org.ontoevolve.internal.settings;

import org.jspecify.annotations.NullMarked;
