package org.ontoevolve.internal.splice;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;

/** Finds the quads that blank nodes tie together, which are those that their labels depend on. */
public final class BlankComponents {
  private BlankComponents() {}

  /** The quads of a document that are linked to some quads by a chain of blank nodes. */
  public static Set<Quad> around(Document document, Collection<Quad> some) {
    Deque<Node> open = new ArrayDeque<>();
    some.stream().flatMap(BlankComponents::blanksOf).filter(document::mentions).forEach(open::add);
    Set<Quad> found = new LinkedHashSet<>();
    if (open.isEmpty()) {
      return found;
    }
    long[] uses = blankUses(document);
    Set<Node> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Node blank = open.remove();
      if (seen.add(blank)) {
        long id = document.terms().find(blank);
        int first = Arrays.binarySearch(uses, id << Integer.SIZE);
        for (int at = first < 0 ? ~first : first;
            at < uses.length && uses[at] >> Integer.SIZE == id;
            at++) {
          Quad quad = document.quad((int) uses[at]);
          found.add(quad);
          blanksOf(quad).forEach(open::add);
        }
      }
    }
    return found;
  }

  public static Stream<Node> blanksOf(Quad quad) {
    return Stream.of(quad.getSubject(), quad.getObject(), quad.getGraph()).filter(Node::isBlank);
  }

  /** Each use of a blank node as its id and the row in one number, in ascending order. */
  private static long[] blankUses(Document document) {
    BitSet blanks = new BitSet();
    for (int id = 0; id < document.terms().size(); id++) {
      blanks.set(id, document.terms().node(id).isBlank());
    }
    LongStream.Builder uses = LongStream.builder();
    for (int row = 0; row < document.size(); row++) {
      for (int id : new int[] {document.subject(row), document.object(row), document.graph(row)}) {
        if (blanks.get(id)) {
          uses.add((long) id << Integer.SIZE | row);
        }
      }
    }
    return uses.build().sorted().toArray();
  }
}
