package org.ontoevolve;

/**
 * The differences between two files in KGCL.
 *
 * @param text the change. Its first comments say how to apply it, and its last what it cannot say.
 * @param complete whether applying it to the first file gave exactly the second one's statements
 * @param restAsPatch the RDF Patch that leads from that result to the second file
 */
public record KgclTranslation(String text, boolean complete, String restAsPatch) {}
