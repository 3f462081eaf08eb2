package org.ontoevolve.internal.opinion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dllite.InexpressibleAxiom;
import org.ontoevolve.internal.dllite.TBox;
import org.ontoevolve.internal.dllite.TBoxVertex;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.time.Deadline;

/**
 * Opinions under their axioms: whether they are consistent, what they imply, and how the old ones
 * gave way to new ones. One thread uses it at a time.
 */
public final class OpinionAssessment {
  /** An assertion with the most general opinion on it. */
  public record Rated(Triple assertion, Opinion opinion) {}

  private final OpinionBase old;
  private final @Nullable OpinionBase fresh;
  private final Deadline deadline;
  private final TBox tbox;
  private final List<OpinionConflict> oldConflicts;
  private final List<OpinionConflict> newConflicts = new ArrayList<>();
  private final Map<StatedOpinion, WeakenedOpinion> weakened = new LinkedHashMap<>();
  private final List<StatedOpinion> accepted = new ArrayList<>();
  private final List<StatedOpinion> opinions;
  private @Nullable OpinionReasoner reasoner;

  private OpinionAssessment(OpinionBase old, @Nullable OpinionBase fresh, Deadline deadline) {
    this.old = old;
    this.fresh = fresh;
    this.deadline = deadline;
    deadline.check();
    tbox =
        TBox.read(
            fresh == null ? List.of(old.document()) : List.of(old.document(), fresh.document()),
            deadline);
    opinions = new ArrayList<>(old.opinions());
    reasoner = new OpinionReasoner(tbox, opinions, deadline);
    oldConflicts = OpinionConflict.within(opinions, tbox, reasoner, deadline);
  }

  /** Checks a knowledge base. */
  public static OpinionAssessment of(OpinionBase base, Deadline deadline) {
    return new OpinionAssessment(base, null, deadline);
  }

  /** Accepts new opinions, unless they or the old ones are inconsistent in themselves. */
  public static OpinionAssessment accepting(OpinionBase old, OpinionBase fresh, Deadline deadline) {
    OpinionAssessment assessment = new OpinionAssessment(old, fresh, deadline);
    assessment.accept(fresh.opinions());
    return assessment;
  }

  private void accept(List<StatedOpinion> news) {
    OpinionReasoner trusted = new OpinionReasoner(tbox, news, deadline);
    newConflicts.addAll(OpinionConflict.within(news, tbox, trusted, deadline));
    if (!isConsistent()) {
      return;
    }
    Set<Rated> held = new HashSet<>();
    opinions.replaceAll(
        stated -> {
          deadline.check();
          List<OpinionConflict> causes =
              OpinionConflict.of(stated, GroundAssertion.of(stated.assertion(), tbox), trusted);
          StatedOpinion after = stated;
          if (!causes.isEmpty()) {
            WeakenedOpinion weakening = WeakenedOpinion.of(stated, causes);
            weakened.put(stated, weakening);
            after = stated.with(weakening.after());
          }
          held.add(new Rated(after.assertion(), after.opinion()));
          return after;
        });
    news.stream()
        .filter(each -> held.add(new Rated(each.assertion(), each.opinion())))
        .forEach(accepted::add);
    opinions.addAll(accepted);
    reasoner = null;
  }

  public OpinionBase old() {
    return old;
  }

  /** The new opinions, if any were offered. */
  public Optional<OpinionBase> fresh() {
    return Optional.ofNullable(fresh);
  }

  public boolean isConsistent() {
    return oldConflicts.isEmpty() && newConflicts.isEmpty();
  }

  public List<OpinionConflict> oldConflicts() {
    return oldConflicts;
  }

  public List<OpinionConflict> newConflicts() {
    return newConflicts;
  }

  public List<WeakenedOpinion> weakened() {
    return List.copyOf(weakened.values());
  }

  /** The new opinions that were not held already. */
  public List<StatedOpinion> accepted() {
    return accepted;
  }

  /** The stated opinions as they are now: the old ones in their order, then the accepted ones. */
  public List<StatedOpinion> opinions() {
    return opinions;
  }

  public List<InexpressibleAxiom> outside() {
    return tbox.outside();
  }

  private OpinionReasoner reasoner() {
    if (reasoner == null) {
      reasoner = new OpinionReasoner(tbox, opinions, deadline);
    }
    return reasoner;
  }

  /** The triples of the old and the new files together. */
  Document document() {
    return fresh == null ? old.document() : OpinionReader.union(old.document(), fresh.document());
  }

  /** Answers a query. Inconsistent opinions imply anything, so they give no answers. */
  public OpinionAnswers answers(String text, AnswerThresholds thresholds) {
    Document document = document();
    TermNames names = new TermNames(document);
    OpinionQuery query = QueryParser.query(text, names);
    Set<Node> unknown = new LinkedHashSet<>();
    for (OpinionQuery.Atom atom : query.atoms()) {
      Stream.of(atom.name(), atom.pattern().getSubject(), atom.pattern().getObject())
          .filter(term -> term.isURI() && !document.mentions(term) && !BuiltInTerms.isBuiltIn(term))
          .forEach(unknown::add);
    }
    for (int i = 0; i < opinions.size() && !unknown.isEmpty(); i++) {
      Triple triple = opinions.get(i).assertion();
      List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
          .forEach(unknown::remove);
    }
    return new OpinionAnswers(
        text,
        query.head().stream().map(Node::getName).toList(),
        isConsistent()
            ? QueryEvaluation.rows(query, thresholds, tbox, reasoner(), deadline)
            : List.of(),
        unknown.stream().map(term -> "in the query: " + names.unknown(term)).toList());
  }

  /**
   * Each assertion that is stated or has some belief, by subject, with its most general opinion.
   */
  public List<Rated> implied(AnswerThresholds thresholds) {
    if (!isConsistent()) {
      return List.of();
    }
    OpinionReasoner all = reasoner();
    List<Rated> rated = new ArrayList<>();
    for (Collection<StrongestEvidence> profiles : List.of(all.individuals(), all.pairs())) {
      for (StrongestEvidence profile : profiles) {
        deadline.check();
        profile.believed.forEach(
            (vertex, support) -> {
              boolean listed =
                  vertex.kind() == TBoxVertex.Kind.SOME
                      ? support.end().vertex().equals(vertex) || profile.disbelieved(vertex) != null
                      : !vertex.isInverted();
              GroundAssertion ground = new GroundAssertion(vertex, profile.subject, profile.object);
              if (listed && !ground.triple().getSubject().isLiteral()) {
                rated.add(new Rated(ground.triple(), all.opinion(ground)));
              }
            });
      }
    }
    rated.removeIf(each -> !thresholds.admit(each.opinion()));
    Comparator<Node> order =
        Comparator.comparing(
            term -> term.isConcrete() ? term : BuiltInTerms.THING, NodeOrder.INSTANCE);
    rated.sort(
        Comparator.comparing(
            Rated::assertion,
            Comparator.comparing(Triple::getSubject, order)
                .thenComparing(Triple::getPredicate, order)
                .thenComparing(Triple::getObject, order)));
    return rated;
  }
}
