package org.ontoevolve.internal.report;

import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;

/** A patch in the reports of the DL-Lite operators. */
public final class PatchText {
  private PatchText() {}

  /** The triples that come and go, as lines of N-Triples. */
  public static TripleDifference lines(Patch patch) {
    return new TripleDifference(lines(patch.added()), lines(patch.deleted()));
  }

  private static List<String> lines(List<Quad> quads) {
    return quads.stream().map(quad -> NTriples.line(quad.asTriple())).distinct().sorted().toList();
  }

  static void write(Page page, Patch patch, Names names) {
    page.block(
        "In the file: %s deleted, %s added"
            .formatted(
                Page.count(patch.deleted().size(), "triple"), Page.number(patch.added().size())));
    page.list(1, patch.deleted(), quad -> "- " + names.quad(quad));
    page.list(1, patch.added(), quad -> "+ " + names.quad(quad));
  }
}
