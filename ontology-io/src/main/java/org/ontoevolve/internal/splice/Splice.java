package org.ontoevolve.internal.splice;

import java.util.List;

/**
 * Edits of a text, with the parts of it that show what they do.
 *
 * @param edits in any order, none overlapping; insertions at one offset keep their order
 * @param excerpt spans that, joined in the text's order, make a well-formed file both before and
 *     after the edits: each touched block, and all that it is read with, such as prefixes, entities
 *     and closing tags. They may overlap, and every edit lies within or at the edge of one.
 */
public record Splice(List<TextEdit> edits, List<TextSpan> excerpt) {
  public Splice {
    edits = List.copyOf(edits);
    excerpt = List.copyOf(excerpt);
  }
}
