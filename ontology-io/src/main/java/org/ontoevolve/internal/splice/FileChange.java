package org.ontoevolve.internal.splice;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * What is to change in one file.
 *
 * @param before what the file holds, with its blank nodes labelled as reading it alone labels them
 * @param patch quads that it has and is to lose, and quads that it lacks and is to gain
 * @param imported what the file's imports hold, which gives comments the labels of their terms
 */
public record FileChange(Document before, Patch patch, TripleLookup imported) {
  /** A change to a file whose imports are not known. */
  public FileChange(Document before, Patch patch) {
    this(before, patch, TripleLookup.of(List.of()));
  }

  public TripleLookup triplesBefore() {
    return TripleLookup.of(before);
  }

  /** The triples of all graphs afterwards. This costs the size of the patch, not of the file. */
  public TripleLookup triplesAfter() {
    return triplesBefore()
        .minus(Set.copyOf(triples(patch.deleted())))
        .plus(TripleLookup.of(triples(patch.added())));
  }

  /** The statements that go, and the old form of those that change within. */
  public List<OwlStatement> oldStatements() {
    return touchedIn(triplesBefore(), triplesAfter(), patch.deleted(), patch.added());
  }

  /** The statements that come, and the new form of those that change within. */
  public List<OwlStatement> newStatements() {
    return touchedIn(triplesAfter(), triplesBefore(), patch.added(), patch.deleted());
  }

  private static List<OwlStatement> touchedIn(
      TripleLookup side, TripleLookup otherSide, List<Quad> own, List<Quad> others) {
    Stream<Triple> shared =
        new StatementFinder(otherSide)
            .statementsOf(triples(others)).stream()
                .map(OwlStatement::main)
                .filter(main -> side.about(main.getSubject()).contains(main));
    return new StatementFinder(side)
        .statementsOf(Stream.concat(triples(own).stream(), shared).toList());
  }

  private static List<Triple> triples(List<Quad> quads) {
    return quads.stream().map(Quad::asTriple).toList();
  }
}
