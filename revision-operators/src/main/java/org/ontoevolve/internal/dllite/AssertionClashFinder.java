package org.ontoevolve.internal.dllite;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;

/**
 * Finds clashing assertions, one individual at a time. An end <em>claims</em> a side of each
 * exclusion above it, or a value of each functional role, and two ends clash if they claim one
 * thing differently. No inconsistency takes more than two assertions (Lemma 1), so that finds them
 * all.
 */
final class AssertionClashFinder {
  private static final int CHECK_EVERY = 1 << 12;

  /** The end that came first, and the seat by which it made its claim. */
  private record Claim(int end, ExclusionSide seat) {}

  /** All that decides which axioms explain a clash. */
  private record Meeting(
      TBoxVertex one, ExclusionSide seat, TBoxVertex other, ExclusionSide otherSeat) {}

  private final TBox tbox;
  private final ABoxTerms individuals;
  private final Deadline deadline;
  private final EmptyVertices empty;
  private final Map<Meeting, List<TBoxAxiom>> explanations = new HashMap<>();
  private final Map<TBoxVertex, List<TBoxAxiom>> emptiness = new HashMap<>();

  /** By exclusion, the claim on it. One that was made in an earlier turn does not count. */
  private final Claim[] claims;

  private final long[] turns;
  private long turn;

  /** The claims on disjoint roles, by exclusion and the individual at the other end. */
  private Long2ObjectMap<Claim> pairClaims = new Long2ObjectOpenHashMap<>();

  AssertionClashFinder(TBox tbox, ABoxTerms individuals, Deadline deadline) {
    this.tbox = tbox;
    this.individuals = individuals;
    this.deadline = deadline;
    this.empty = new EmptyVertices(tbox, deadline);
    this.claims = new Claim[tbox.exclusions().size()];
    this.turns = new long[claims.length];
  }

  /** Why an ABox is inconsistent: a clash for each assertion that contradicts an earlier one. */
  List<AssertionClash> within(ABox abox) {
    SortedMap<Integer, AssertionClash> clashes = new TreeMap<>();
    for (int assertion = 0; assertion < abox.size(); assertion++) {
      TBoxVertex vertex = abox.vertex(2 * assertion);
      if (empty.contains(vertex)) {
        List<TBoxAxiom> axioms = emptiness.computeIfAbsent(vertex, empty::why);
        clashes.put(assertion, new AssertionClash(abox.triple(assertion), null, axioms));
      }
    }
    AssertionEnds ends = new AssertionEnds(abox, individuals.size());
    for (int individual = 0; individual < individuals.size(); individual++) {
      startTurn();
      for (int end = ends.first(individual); end != AssertionEnds.DONE; end = ends.next(end)) {
        if (!empty.contains(abox.vertex(end))) {
          AssertionClash clash = test(abox, end, abox);
          if (clash != null) {
            clashes.putIfAbsent(end / 2, clash);
          }
          claim(abox, end);
        }
      }
    }
    return List.copyOf(clashes.values());
  }

  /** By their numbers, the assertions of one consistent ABox that clash with another. */
  Int2ObjectMap<AssertionClash> between(ABox tested, ABox trusted) {
    Int2ObjectMap<AssertionClash> clashes = new Int2ObjectOpenHashMap<>();
    AssertionEnds testedEnds = new AssertionEnds(tested, individuals.size());
    AssertionEnds trustedEnds = new AssertionEnds(trusted, individuals.size());
    for (int individual = 0; individual < individuals.size(); individual++) {
      if (trustedEnds.first(individual) == AssertionEnds.DONE) {
        continue;
      }
      startTurn();
      for (int end = trustedEnds.first(individual);
          end != AssertionEnds.DONE;
          end = trustedEnds.next(end)) {
        claim(trusted, end);
      }
      for (int end = testedEnds.first(individual);
          end != AssertionEnds.DONE;
          end = testedEnds.next(end)) {
        AssertionClash clash = clashes.containsKey(end / 2) ? null : test(tested, end, trusted);
        if (clash != null) {
          clashes.put(end / 2, clash);
        }
      }
    }
    return clashes;
  }

  private void startTurn() {
    if (turn++ % CHECK_EVERY == 0) {
      deadline.check();
    }
    if (!pairClaims.isEmpty()) {
      // Clearing would cost the size that the busiest individual gave the table.
      pairClaims = new Long2ObjectOpenHashMap<>();
    }
  }

  private void claim(ABox abox, int end) {
    for (ExclusionSide seat : abox.vertex(end).seats()) {
      if (tbox.exclusion(seat).kind() == NegativeAxiom.Kind.ROLES) {
        pairClaims.putIfAbsent(pairKey(abox, end, seat), new Claim(end, seat));
      } else if (turns[seat.exclusion()] != turn) {
        turns[seat.exclusion()] = turn;
        claims[seat.exclusion()] = new Claim(end, seat);
      }
    }
  }

  /** The first clash of an end with the claims of this turn, which another ABox may have made. */
  private @Nullable AssertionClash test(ABox abox, int end, ABox claimant) {
    for (ExclusionSide seat : abox.vertex(end).seats()) {
      NegativeAxiom.Kind kind = tbox.exclusion(seat).kind();
      Claim claim =
          kind == NegativeAxiom.Kind.ROLES
              ? pairClaims.get(pairKey(abox, end, seat))
              : turns[seat.exclusion()] == turn ? claims[seat.exclusion()] : null;
      if (claim == null) {
        continue;
      }
      boolean differs =
          switch (kind) {
            case FUNCTIONAL -> value(abox, end) != value(claimant, claim.end());
            case ROLES -> seat.side() != claim.seat().side();
            case CONCEPTS ->
                seat.side() != claim.seat().side()
                    && !individuals.node(abox.individual(end)).isLiteral();
          };
      if (differs) {
        Triple assertion = abox.triple(end / 2);
        Triple other = claimant.triple(claim.end() / 2);
        Meeting meeting =
            new Meeting(abox.vertex(end), seat, claimant.vertex(claim.end()), claim.seat());
        return new AssertionClash(
            assertion,
            other.equals(assertion) ? null : other,
            explanations.computeIfAbsent(meeting, this::explain));
      }
    }
    return null;
  }

  private List<TBoxAxiom> explain(Meeting at) {
    return AssertionClash.axioms(
        at.one(), at.seat(), tbox.exclusion(at.seat()), at.other(), at.otherSeat());
  }

  private static int value(ABox abox, int end) {
    return abox.individual(ABox.opposite(end));
  }

  private static long pairKey(ABox abox, int end, ExclusionSide seat) {
    return ((long) seat.exclusion() << Integer.SIZE) | value(abox, end);
  }
}
