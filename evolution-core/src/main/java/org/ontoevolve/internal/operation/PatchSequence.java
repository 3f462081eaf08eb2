package org.ontoevolve.internal.operation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Patch;

/** Joins patches that are applied one after the other. */
public final class PatchSequence {
  private PatchSequence() {}

  /** The quads that differ after both. What the second undoes is in neither list. */
  public static Patch of(Patch first, Patch next) {
    return new Patch(
        concat(without(first.deleted(), next.added()), without(next.deleted(), first.added())),
        concat(without(first.added(), next.deleted()), without(next.added(), first.deleted())));
  }

  private static List<Quad> without(List<Quad> quads, List<Quad> others) {
    Set<Quad> excluded = new HashSet<>(quads.isEmpty() ? List.of() : others);
    return quads.stream().filter(quad -> !excluded.contains(quad)).toList();
  }

  private static List<Quad> concat(List<Quad> first, List<Quad> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
