package org.ontoevolve.internal.dynamics;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Takes a history one patch at a time. The work and the memory are linear in the patches and the
 * facts that they imply; no version is ever put together.
 */
public final class HistoryAnalysis {
  private final TermDictionary terms = new TermDictionary();
  private final HistorySteps clock = new HistorySteps();
  private final PresentIndividuals individuals = new PresentIndividuals();
  private final TermActivities tracks = new TermActivities(terms, individuals);
  private final ImpliedAssertions implications = new ImpliedAssertions(terms, tracks);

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
  public HistoryDynamics result() {
    List<TermBehaviour> behaviours =
        tracks
            .all()
            .map(
                track -> new BehaviourClassifier(track, clock, terms).behaviour(statesFacts(track)))
            .sorted(
                Comparator.comparing(TermBehaviour::term, NodeOrder.INSTANCE)
                    .thenComparing(TermBehaviour::kind))
            .toList();
    return new HistoryDynamics(
        clock.steps(),
        behaviours,
        tracks.all().anyMatch(track -> !track.courses.isEmpty() && statesFacts(track)));
  }

  private void count(Triple triple, int change) {
    Node subject = triple.getSubject();
    Node predicate = triple.getPredicate();
    Node object = triple.getObject();
    if (!BuiltInTerms.isBuiltIn(predicate)) {
      implications.count(TermKind.PROPERTY, predicate, subject, object, change);
    } else if (!predicate.equals(BuiltInTerms.TYPE)) {
      if (FactTriples.statesFacts(predicate)) {
        implications.countEdge(triple, change);
      }
    } else if (!BuiltInTerms.isBuiltIn(object)) {
      implications.count(TermKind.CLASS, object, subject, object, change);
    } else {
      declare(triple, change);
    }
  }

  private void declare(Triple triple, int change) {
    Node subject = triple.getSubject();
    Node kind = FactTriples.inRdfs(triple).getObject();
    if (kind.equals(BuiltInTerms.rdfs("Resource")) || kind.equals(BuiltInTerms.THING)) {
      individuals.mention(terms.intern(subject), change);
    } else if (kind.equals(BuiltInTerms.rdfs("Class"))) {
      tracks.declare(TermKind.CLASS, subject);
    } else if (kind.equals(BuiltInTerms.rdf("Property"))) {
      tracks.declare(TermKind.PROPERTY, subject);
    } else {
      notIndividuals.add(subject);
      if (kind.equals(BuiltInTerms.owl("AnnotationProperty"))) {
        annotationProperties.add(subject);
        tracks.declare(TermKind.PROPERTY, subject);
      }
    }
  }

  /** Whether some of a term's triples are facts, which alone can be constrained. */
  private boolean statesFacts(TermActivity track) {
    return track.kind == TermKind.CLASS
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
