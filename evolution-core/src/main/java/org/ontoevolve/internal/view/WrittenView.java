package org.ontoevolve.internal.view;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.kb.WrittenQuads;

/** The quads that a knowledge base writes. */
record WrittenView(WrittenQuads quads) implements QuadView {
  @Override
  public Iterator<Quad> find(Node subject, Node predicate, Node object) {
    QuadPattern pattern = QuadPattern.of(quads.terms(), subject, predicate, object);
    if (pattern.hasUnknownTerm()) {
      return Collections.emptyIterator();
    }
    return candidates(pattern)
        .filter(
            row ->
                QuadPattern.fits(pattern.predicate(), quads.predicate(row))
                    && QuadPattern.fits(pattern.object(), quads.object(row)))
        .mapToObj(quads::quad)
        .iterator();
  }

  private IntStream candidates(QuadPattern pattern) {
    if (pattern.subject() != QuadPattern.ANY) {
      return pattern.predicate() == QuadPattern.ANY || pattern.object() == QuadPattern.ANY
          ? quads.about(pattern.subject())
          : quads.rows(pattern.subject(), pattern.predicate(), pattern.object()).intStream();
    }
    int term = pattern.object() != QuadPattern.ANY ? pattern.object() : pattern.predicate();
    if (term == QuadPattern.ANY) {
      return quads.everyRow();
    }
    // The index lists a row twice if the term is both its predicate and its object.
    IntSet doubled = new IntArraySet();
    return quads
        .using(term)
        .filter(row -> quads.predicate(row) != quads.object(row) || doubled.add(row));
  }

  @Override
  public Collection<Node> graphs() {
    return quads.graphNames();
  }
}
