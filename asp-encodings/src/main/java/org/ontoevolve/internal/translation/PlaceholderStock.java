package org.ontoevolve.internal.translation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ontoevolve.internal.clingo.ClingoAtom;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.IndexedDeds;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/** The placeholders that a program is given in advance, since gringo cannot name them. */
final class PlaceholderStock {
  private final IndexedDeds theory;
  private final PlaceholderFactory placeholders;

  private final List<Shelf> shelves = new ArrayList<>();

  /**
   * The placeholders of one way.
   *
   * @param rows for each binding of the frontier: its terms and then the placeholders, or nothing
   *     where a chain of placeholders would grow too long
   */
  private record Shelf(int ded, Disjunct way, Map<List<Integer>, Optional<int[]>> rows) {}

  PlaceholderStock(EvolutionProblem problem, List<RuleClause> clauses) {
    theory = problem.theory();
    placeholders = new PlaceholderFactory(problem.request().lexicon().terms());
    for (RuleClause clause : clauses) {
      for (Disjunct way : clause.ways()) {
        if (way.source().fresh()) {
          shelves.add(new Shelf(clause.ded(), way, new LinkedHashMap<>()));
        }
      }
    }
  }

  boolean isNeeded() {
    return !shelves.isEmpty();
  }

  /** Makes the placeholders that the ground atoms ask for, and tells whether any is new. */
  boolean replenish(BiFunction<String, Integer, List<ClingoAtom>> groundAtoms) {
    boolean grown = false;
    for (Shelf shelf : shelves) {
      Disjunct way = shelf.way();
      for (ClingoAtom asked : groundAtoms.apply("asked" + way.name(), 1 + way.frontier().size())) {
        List<Integer> frontier =
            IntStream.range(1, asked.arity()).mapToObj(asked::argument).toList();
        if (!shelf.rows().containsKey(frontier)) {
          Optional<int[]> row = make(shelf.ded(), way, frontier);
          shelf.rows().put(frontier, row);
          grown |= row.isPresent();
        }
      }
    }
    return grown;
  }

  private Optional<int[]> make(int index, Disjunct way, List<Integer> frontier) {
    Ded ded = theory.deds().get(index);
    int[] binding =
        IntStream.range(0, ded.slots().size()).map(slot -> theory.constant(index, slot)).toArray();
    for (int i = 0; i < frontier.size(); i++) {
      binding[way.frontier().get(i)] = frontier.get(i);
    }
    return placeholders
        .bind(new DedInstance(ded, binding, new int[0]), way.source())
        .map(
            bound ->
                Stream.concat(way.frontier().stream(), way.source().existentials().stream())
                    .mapToInt(slot -> bound[slot])
                    .toArray());
  }

  void markTerms(BitSet terms) {
    shelves.stream()
        .flatMap(shelf -> shelf.rows().values().stream())
        .flatMap(Optional::stream)
        .flatMapToInt(IntStream::of)
        .forEach(terms::set);
  }

  void write(AspFactText facts) {
    for (Shelf shelf : shelves) {
      Disjunct way = shelf.way();
      String predicate = way.placeholderPredicate();
      facts.comment("Terms that may need new witnesses, and their placeholders.");
      facts.declare(predicate, way.frontier().size() + way.source().existentials().size());
      shelf.rows().values().forEach(row -> row.ifPresent(terms -> facts.add(predicate, terms)));
    }
  }
}
