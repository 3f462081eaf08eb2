package org.ontoevolve.internal.opinion;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dllite.TBoxVertex;
import org.ontoevolve.internal.dllite.ValueEquality;

/** The strongest stated evidence about one individual, or about one ordered pair. */
final class StrongestEvidence {
  /** The profile of whatever nobody has spoken of. Nothing is ever added to it. */
  static final StrongestEvidence EMPTY = new StrongestEvidence(Node.ANY, Node.ANY);

  /** A stated opinion, and the end of its assertion that concerns this profile. */
  record Support(StatedOpinion stated, GroundAssertion end) {
    BigDecimal belief() {
      return stated.opinion().belief();
    }

    BigDecimal disbelief() {
      return stated.opinion().disbelief();
    }
  }

  /** The most believed value of a functional role, and the most believed of the other values. */
  private record Contest(Support first, @Nullable Support second) {
    Contest with(Support entrant) {
      boolean sameValue = hasValue(first, entrant.end().object());
      if (entrant.belief().compareTo(first.belief()) > 0) {
        return new Contest(entrant, sameValue ? second : first);
      }
      return sameValue || (second != null && entrant.belief().compareTo(second.belief()) <= 0)
          ? this
          : new Contest(first, entrant);
    }
  }

  final Node subject;
  final Node object;

  /** By vertex, the greatest belief at or below it. A stated vertex is here even without any. */
  final Map<TBoxVertex, Support> believed = new LinkedHashMap<>(4);

  private Map<TBoxVertex, Support> disbelieved = Map.of();
  private Map<TBoxVertex, Contest> contests = Map.of();

  StrongestEvidence(Node subject, Node object) {
    this.subject = subject;
    this.object = object;
  }

  void believe(TBoxVertex vertex, Support support) {
    believed.merge(
        vertex, support, (held, next) -> next.belief().compareTo(held.belief()) > 0 ? next : held);
  }

  void disbelieve(TBoxVertex vertex, Support support) {
    if (disbelieved.isEmpty()) {
      disbelieved = new HashMap<>(2);
    }
    disbelieved.merge(
        vertex,
        support,
        (held, next) -> next.disbelief().compareTo(held.disbelief()) > 0 ? next : held);
  }

  /** The greatest disbelief that is stated of this very vertex. */
  @Nullable Support disbelieved(TBoxVertex vertex) {
    return disbelieved.get(vertex);
  }

  void offerValue(TBoxVertex functional, Support support) {
    if (contests.isEmpty()) {
      contests = new HashMap<>(2);
    }
    contests.merge(functional, new Contest(support, null), (held, unused) -> held.with(support));
  }

  /** The greatest belief in a value of a functional role that is not this one. */
  @Nullable Support rivalValue(TBoxVertex functional, Node value) {
    Contest contest = contests.get(functional);
    if (contest == null) {
      return null;
    }
    return hasValue(contest.first(), value) ? contest.second() : contest.first();
  }

  private static boolean hasValue(Support support, Node value) {
    return ValueEquality.key(support.end().object()).equals(ValueEquality.key(value));
  }
}
