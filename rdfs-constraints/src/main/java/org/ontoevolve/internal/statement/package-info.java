/**
 * What the statement profiles share: the written statements of a version, and the checkers that
 * judge them. A statement is known by its main triple.
 */
@NullMarked
package org.ontoevolve.internal.statement;

import org.jspecify.annotations.NullMarked;
