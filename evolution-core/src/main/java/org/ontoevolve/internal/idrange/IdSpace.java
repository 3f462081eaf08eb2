package org.ontoevolve.internal.idrange;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * The IRIs that differ only in the number at their end.
 *
 * @param prefix what comes before the number, such as {@code http://purl.obolibrary.org/obo/CL_}
 * @param width the number of digits, which zeros fill up
 */
public record IdSpace(String prefix, int width) {
  static final int MAX_WIDTH = 18;

  /** The space of a term whose IRI ends in a number. */
  public static Optional<IdSpace> of(Node term) {
    String iri = term.isURI() ? term.getURI() : "";
    int start = iri.length();
    while (start > 0 && iri.charAt(start - 1) >= '0' && iri.charAt(start - 1) <= '9') {
      start--;
    }
    int width = iri.length() - start;
    return width == 0 || width > MAX_WIDTH
        ? Optional.empty()
        : Optional.of(new IdSpace(iri.substring(0, start), width));
  }

  /** Whether a term has this prefix and a number of any width. */
  public boolean contains(Node term) {
    return of(term).filter(space -> space.prefix.equals(prefix)).isPresent();
  }

  /** The numbers of this space that some triples mention, as a term or within a text. */
  public Set<Long> numbersIn(Stream<Triple> triples) {
    TakenNumbers taken = new TakenNumbers(this);
    triples.forEach(triple -> taken.note(triple, false));
    return taken.all();
  }

  /** The number of a term that this space {@link #contains}. */
  public long number(Node term) {
    return Long.parseLong(term.getURI().substring(prefix.length()));
  }

  Node term(long number) {
    return NodeFactory.createURI(prefix + digits(number));
  }

  /** The short name of the space, such as CL; empty if the number follows a slash or a hash. */
  String name() {
    return prefix.replaceFirst(".*[/#]", "").replaceFirst("[_:]$", "");
  }

  /** A term as OBO spells it, such as CL:0000001, or else its IRI. */
  String identifier(long number) {
    return prefix.endsWith("_") ? name() + ":" + digits(number) : prefix + digits(number);
  }

  private String digits(long number) {
    String digits = Long.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
