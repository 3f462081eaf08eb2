/**
 * The Java interface of OntoEvolve; start at {@link org.ontoevolve.KnowledgeBase}. Only this
 * package and {@code org.ontoevolve.error} are public: all under {@code internal} may change.
 */
@NullMarked
package org.ontoevolve;

import org.jspecify.annotations.NullMarked;
