/**
 * The checkers of the profile {@code el}: what the reasoner ELK finds, and what OWL forbids of
 * individuals, properties and literals. The same reasoner tells what a change does to inference.
 */
@NullMarked
package org.ontoevolve.internal.el;

import org.jspecify.annotations.NullMarked;
