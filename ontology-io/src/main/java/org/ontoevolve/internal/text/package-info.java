/**
 * The tokenizer of the small languages, and helps for messages that people read. They know nothing
 * of RDF.
 */
@NullMarked
package org.ontoevolve.internal.text;

import org.jspecify.annotations.NullMarked;
