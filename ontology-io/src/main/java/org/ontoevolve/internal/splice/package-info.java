/**
 * What the editors of each syntax have in common: a change to one file goes in, and edits of its
 * text come out. The packages below this one hold one splicer each.
 */
@NullMarked
package org.ontoevolve.internal.splice;

import org.jspecify.annotations.NullMarked;
