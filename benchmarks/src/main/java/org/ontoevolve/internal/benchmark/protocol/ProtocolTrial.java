package org.ontoevolve.internal.benchmark.protocol;

import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * The paper's K′ and I: a knowledge base from which six random facts were deleted, and those facts.
 */
public record ProtocolTrial(long seed, Kb kb, List<Triple> removed) {
  /** The size of the largest change, and of each half of the pool. */
  public static final int MAX_EDITS = 6;

  private static final Duration SET_UP_LIMIT = Duration.ofMinutes(1);

  /** Deletes six facts with their side-effects, and loads what is left. */
  public static ProtocolTrial of(Kb original, long seed, Consumer<String> faults) {
    List<Triple> removed = draw(original, mix(seed, -1));
    List<RequestedEdit> deletions =
        removed.stream().<RequestedEdit>map(fact -> new RequestedEdit.Delete(fact, null)).toList();
    EvolutionStep.Done done =
        TimedChange.of(original, seed, deletions, MeasuredStrategy.FOCUSED, SET_UP_LIMIT)
            .result()
            .orElseThrow(
                () ->
                    new InputException(
                        "Seed "
                            + seed
                            + " draws six facts for whose deletion no result was found."));
    ResultVerifier verification = new ResultVerifier(done);
    verification
        .fault(deletions)
        .ifPresent(why -> faults.accept("seed " + seed + ", set-up: " + why));
    Kb kb = verification.kb();
    // These indexes are built on first use, and belong to loading.
    kb.conventions();
    kb.quads().using(0).close();
    for (TermKind kind : TermKind.values()) {
      kb.terms(kind);
      kb.depth(kind, 0);
    }
    return new ProtocolTrial(seed, kb, removed);
  }

  /**
   * Changes of one to six edits, in that order, each drawn from a pool of six deletions and the
   * additions of the removed facts. Every round has other deletions; the protocol uses round 0.
   */
  public List<List<RequestedEdit>> changes(int round) {
    long key = mix(seed, round);
    List<RequestedEdit> pool = new ArrayList<>();
    draw(kb, key).forEach(fact -> pool.add(new RequestedEdit.Delete(fact, null)));
    removed.forEach(fact -> pool.add(new RequestedEdit.Add(fact, null)));
    Random random = new Random(key);
    List<List<RequestedEdit>> changes = new ArrayList<>();
    for (int edits = 1; edits <= MAX_EDITS; edits++) {
      Collections.shuffle(pool, random);
      changes.add(List.copyOf(pool.subList(0, edits)));
    }
    return changes;
  }

  /** Runs changes for a while, so that the JIT has done its work. Never time this trial then. */
  public void warmUp(double seconds, Duration limit) {
    long start = System.nanoTime();
    for (int round = 0; TimeStatistics.since(start) < seconds; round++) {
      List<List<RequestedEdit>> changes = changes(round);
      // On a large knowledge base a draw takes longer than a change, so each serves many times.
      long drawn = System.nanoTime();
      do {
        changes.forEach(
            change -> TimedChange.of(kb, seed, change, MeasuredStrategy.FOCUSED, limit));
      } while (TimeStatistics.since(drawn) < seconds / 50);
    }
  }

  /** The six facts, written or implied, with the lowest hashes: their numbering plays no part. */
  private static List<Triple> draw(Kb kb, long key) {
    FactOverlay world = kb.world();
    FactTable table = world.table();
    TreeMap<Long, Integer> lowest = new TreeMap<>();
    long bar = Long.MAX_VALUE;
    for (int fact = 0; fact < table.size(); fact++) {
      long hash = mix(key, table.relation(fact).index());
      for (int position = 0; position < table.relation(fact).arity(); position++) {
        hash = mix(hash, table.argument(fact, position));
      }
      if (hash < bar && world.holds(fact) && !world.lexicon().isBuiltIn(table.argument(fact, 0))) {
        lowest.put(hash, fact);
        if (lowest.size() > MAX_EDITS) {
          bar = lowest.pollLastEntry().getKey();
        }
      }
    }
    if (lowest.size() < MAX_EDITS) {
      throw new InputException("The knowledge base has too few facts to draw six, and six more.");
    }
    return lowest.values().stream().map(fact -> FactTriples.triple(world, fact)).toList();
  }

  private static long mix(long key, long value) {
    return HashCommon.murmurHash3(key * 0x9E3779B97F4A7C15L + value);
  }
}
