package org.ontoevolve.internal.store;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Patch;

/** Sums up steps that each change something; a quad that comes and goes again leaves no trace. */
public final class NetPatch {
  private final Set<Quad> deleted = new LinkedHashSet<>();
  private final Set<Quad> added = new LinkedHashSet<>();

  public void delete(Quad quad) {
    note(named(quad), deleted, added);
  }

  public void add(Quad quad) {
    note(named(quad), added, deleted);
  }

  public void append(Patch step) {
    step.deleted().forEach(this::delete);
    step.added().forEach(this::add);
  }

  public Patch patch() {
    return new Patch(List.copyOf(deleted), List.copyOf(added));
  }

  /** The patch that undoes the steps. */
  public Patch inverse() {
    return new Patch(/* deleted= */ List.copyOf(added), /* added= */ List.copyOf(deleted));
  }

  boolean deletes(Quad quad) {
    return !deleted.isEmpty() && deleted.contains(named(quad));
  }

  boolean adds(Quad quad) {
    return !added.isEmpty() && added.contains(named(quad));
  }

  int growth() {
    return added.size() - deleted.size();
  }

  /** The quad with Jena's several names for the default graph made one. */
  static Quad named(Quad quad) {
    return QuadText.inDefaultGraph(quad)
        ? Quad.create(Quad.defaultGraphIRI, quad.asTriple())
        : quad;
  }

  private static void note(Quad quad, Set<Quad> side, Set<Quad> otherSide) {
    if (!otherSide.remove(quad)) {
      side.add(quad);
    }
  }
}
