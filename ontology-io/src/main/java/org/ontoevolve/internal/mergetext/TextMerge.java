package org.ontoevolve.internal.mergetext;

import java.util.List;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Patch;

/**
 * A merge whose statements are decided, and whose file is still to be written.
 *
 * @param patch the change to our document, renumbering included, that leaves each open conflict as
 *     we have it
 * @param imported what the imports hold, which gives comments the labels of their terms
 */
public record TextMerge(
    FileVersion base,
    FileVersion ours,
    FileVersion theirs,
    Patch patch,
    List<OpenConflict> conflicts,
    TripleLookup imported,
    MarkerStyle markers) {}
