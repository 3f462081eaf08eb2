package org.ontoevolve.internal.mergetext;

import org.ontoevolve.internal.rdf.Patch;

/**
 * A conflict that is left to a person.
 *
 * @param title a few words by which a note can name it
 * @param toTheirs what turns our version of it into theirs, once all else is merged
 */
public record OpenConflict(String title, Patch toTheirs) {}
