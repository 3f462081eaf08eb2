package org.ontoevolve.internal.dynamics;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.Kind;
import org.ontoevolve.internal.fact.Vocabulary;
import org.ontoevolve.internal.kb.Statements;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Terms;

/**
 * Takes a history one patch at a time. The work and the memory are linear in the patches and the
 * facts that they imply; no version is ever put together.
 */
public final class Analysis {
  private final Terms terms = new Terms();
  private final Clock clock = new Clock();
  private final Individuals individuals = new Individuals();
  private final Tracks tracks = new Tracks(terms, individuals);
  private final Implications implications = new Implications(terms, tracks);

  /** The terms whose triples are carried, where those of an individual would be links. */
  private final Set<Node> notIndividuals = new HashSet<>();

  private final Set<Node> annotationProperties = new HashSet<>();

  /**
   * Takes the next version. The first patch adds all that the history starts with.
   *
   * @param date when it took effect, if that is known
   * @param patch only quads that really come or go
   */
  public void next(long version, @Nullable Instant date, Patch patch) {
    int step = clock.tick(version, date);
    patch.deleted().forEach(quad -> count(quad.asTriple(), -1));
    patch.added().forEach(quad -> count(quad.asTriple(), 1));
    implications.settle();
    tracks.settle(step);
    individuals.settle();
  }

  /** What the versions so far suggest. */
  public Dynamics result() {
    List<Behaviour> behaviours =
        tracks
            .all()
            .map(track -> new Classifier(track, clock, terms).behaviour(statesFacts(track)))
            .sorted(
                Comparator.comparing(Behaviour::term, NodeOrder.INSTANCE)
                    .thenComparing(Behaviour::kind))
            .toList();
    return new Dynamics(clock.steps(), behaviours);
  }

  private void count(Triple triple, int change) {
    Node subject = triple.getSubject();
    Node predicate = triple.getPredicate();
    Node object = triple.getObject();
    if (!Vocabulary.isBuiltIn(predicate)) {
      implications.count(Kind.PROPERTY, predicate, subject, object, change);
    } else if (!predicate.equals(Vocabulary.TYPE)) {
      if (Statements.statesFacts(predicate)) {
        implications.countEdge(triple, change);
      }
    } else if (!Vocabulary.isBuiltIn(object)) {
      implications.count(Kind.CLASS, object, subject, object, change);
    } else {
      declare(triple, change);
    }
  }

  private void declare(Triple triple, int change) {
    Node subject = triple.getSubject();
    Node kind = Statements.inRdfs(triple).getObject();
    if (kind.equals(Vocabulary.rdfs("Resource")) || kind.equals(Vocabulary.THING)) {
      individuals.mention(terms.intern(subject), change);
    } else if (kind.equals(Vocabulary.rdfs("Class"))) {
      tracks.declare(Kind.CLASS, subject);
    } else if (kind.equals(Vocabulary.rdf("Property"))) {
      tracks.declare(Kind.PROPERTY, subject);
    } else {
      notIndividuals.add(subject);
      if (kind.equals(Vocabulary.owl("AnnotationProperty"))) {
        annotationProperties.add(subject);
        tracks.declare(Kind.PROPERTY, subject);
      }
    }
  }

  /** Whether some of a term's triples are facts, which alone can be constrained. */
  private boolean statesFacts(Track track) {
    return track.kind == Kind.CLASS
        || (!annotationProperties.contains(track.term)
            && track
                .courses
                .keySet()
                .intStream()
                .mapToObj(terms::node)
                .anyMatch(this::isIndividual));
  }

  private boolean isIndividual(Node term) {
    return !notIndividuals.contains(term) && !tracks.has(term);
  }
}
