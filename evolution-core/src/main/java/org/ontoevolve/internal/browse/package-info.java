/**
 * Finds and describes the terms of a knowledge base, for people who browse it. It keeps no index of
 * its own, so a new version is ready as soon as it exists.
 */
@NullMarked
package org.ontoevolve.internal.browse;

import org.jspecify.annotations.NullMarked;
