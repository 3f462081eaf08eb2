package org.ontoevolve.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.Difference;
import org.ontoevolve.Status;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.evolution.Ranking;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.Statements;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.strategy.Prices;
import org.ontoevolve.internal.validation.Finding;

/**
 * All that one call did to a knowledge base.
 *
 * @param findings what was wrong with it beforehand
 * @param steps a repair, a change, or one after the other; none if it was refused as invalid
 * @param ranking the results that the last step was chosen from
 */
public record Run(Kb kb, List<Finding> findings, List<Evolution> steps, Ranking ranking) {
  public Run(Kb kb, List<Finding> findings, List<Evolution> steps) {
    this(kb, findings, steps, Ranking.NONE);
  }

  /** One fact of a delta. */
  public record Edit(Triple fact, boolean added, int level) {}

  public Status status() {
    if (steps.isEmpty()) {
      return Status.INVALID;
    }
    Evolution last = steps.get(steps.size() - 1);
    if (last instanceof Evolution.Done) {
      return done().stream().allMatch(Evolution.Done::proven) ? Status.OPTIMAL : Status.FEASIBLE;
    }
    return last instanceof Evolution.OutOfTime ? Status.TIMEOUT : Status.INFEASIBLE;
  }

  /** The steps, if all of them succeeded. Otherwise nothing changes, and there are none. */
  List<Evolution.Done> done() {
    return steps.stream().allMatch(Evolution.Done.class::isInstance)
        ? steps.stream().map(Evolution.Done.class::cast).toList()
        : List.of();
  }

  /** The facts that differ after all steps, sorted. */
  public List<Edit> delta() {
    SortedMap<Triple, Edit> net = new TreeMap<>(NetChange.TRIPLE_ORDER);
    for (Evolution.Done step : done()) {
      Prices prices = step.problem().prices();
      World world = step.problem().request().world();
      for (int fact : prices.edits(step.explanation().flips()).toIntArray()) {
        Triple triple = Statements.triple(world, fact);
        if (net.remove(triple) == null) {
          net.put(triple, new Edit(triple, !world.holds(fact), prices.level(fact)));
        }
      }
    }
    return List.copyOf(net.values());
  }

  /** The number of the delta's edits at each level. */
  public static SortedMap<Integer, Integer> counts(List<Edit> delta) {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    delta.forEach(edit -> counts.merge(edit.level(), 1, Integer::sum));
    return counts;
  }

  /** The highest level among the side-effects, or 0. */
  public int level() {
    return done().stream().mapToInt(Evolution.Done::level).max().orElse(0);
  }

  /** The triples that differ after all steps. */
  public Patch patch() {
    Patch net = Patch.EMPTY;
    for (Evolution.Done step : done()) {
      Patch next = step.writeBack().patch();
      net =
          new Patch(
              concat(without(net.deleted(), next.added()), without(next.deleted(), net.added())),
              concat(without(net.added(), next.deleted()), without(next.added(), net.deleted())));
    }
    return net;
  }

  /** The triples of the patch, without their graphs. */
  public Difference written() {
    Patch patch = patch();
    return new Difference(
        NTriples.tripleLines(patch.added()), NTriples.tripleLines(patch.deleted()));
  }

  /** The warnings that lead the report. */
  public List<String> surprises() {
    return gather(step -> Surprises.of(new Narrative(step), false));
  }

  /** What is odd about the change itself: terms that look mistyped, deletions of nothing. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    steps.forEach(step -> doubts.addAll(Doubts.of(step.problem().request())));
    return doubts;
  }

  <T> List<T> gather(Function<Evolution.Done, List<T>> part) {
    return done().stream().flatMap(step -> part.apply(step).stream()).toList();
  }

  /** The last step, if it ended in this way. */
  <T extends Evolution> Optional<T> ending(Class<T> way) {
    return steps.stream()
        .skip(Math.max(0, steps.size() - 1))
        .filter(way::isInstance)
        .map(way::cast)
        .findFirst();
  }

  /** The run in which another result of the ranking is taken. */
  public Run taking(Evolution.Done alternative) {
    List<Evolution> others = new ArrayList<>(steps);
    others.set(others.size() - 1, alternative);
    return new Run(kb, findings, others, ranking);
  }

  /** A result's place in the ranking, from 1. */
  static int rank(Evolution.Done result) {
    return result.problem().excluded().size() + 1;
  }

  private static List<Quad> without(List<Quad> quads, List<Quad> others) {
    Set<Quad> excluded = new HashSet<>(quads.isEmpty() ? List.of() : others);
    return quads.stream().filter(quad -> !excluded.contains(quad)).toList();
  }

  private static List<Quad> concat(List<Quad> first, List<Quad> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
