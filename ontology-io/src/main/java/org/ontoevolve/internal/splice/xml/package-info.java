/**
 * Edits an RDF/XML file where it stands. The blocks that a change touches are read into elements
 * that know their triples, and new elements are spelled as the file spells its others.
 */
@NullMarked
package org.ontoevolve.internal.splice.xml;

import org.jspecify.annotations.NullMarked;
