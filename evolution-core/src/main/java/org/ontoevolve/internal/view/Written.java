package org.ontoevolve.internal.view;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.kb.Quads;

/** The quads that a knowledge base writes. */
record Written(Quads quads) implements View {
  @Override
  public Iterator<Quad> find(Node subject, Node predicate, Node object) {
    Pattern pattern = Pattern.of(quads.terms(), subject, predicate, object);
    if (pattern.hasUnknownTerm()) {
      return Collections.emptyIterator();
    }
    return candidates(pattern)
        .filter(
            row ->
                Pattern.fits(pattern.predicate(), quads.predicate(row))
                    && Pattern.fits(pattern.object(), quads.object(row)))
        .mapToObj(quads::quad)
        .iterator();
  }

  private IntStream candidates(Pattern pattern) {
    if (pattern.subject() != Pattern.ANY) {
      return pattern.predicate() == Pattern.ANY || pattern.object() == Pattern.ANY
          ? quads.about(pattern.subject())
          : quads.rows(pattern.subject(), pattern.predicate(), pattern.object()).intStream();
    }
    int term = pattern.object() != Pattern.ANY ? pattern.object() : pattern.predicate();
    if (term == Pattern.ANY) {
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
