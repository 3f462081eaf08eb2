package org.ontoevolve.internal.statementsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.statementsearch.RandomElOntology.RandomAxiom;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;

/** Tries the sets of edges of small random ontologies, with HermiT as the judge. */
class StatementBruteForceTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("allCases") ? 300 : 12);
  private static final int MAX_EDGES = 7;

  private record Trial(List<RandomAxiom> written, List<RandomAxiom> requested) {
    List<RandomAxiom> without(Collection<RandomAxiom> deleted) {
      return Stream.concat(written.stream(), requested.stream())
          .filter(it -> !deleted.contains(it))
          .toList();
    }
  }

  @Test
  void aChangeHasExactlyTheOptimaOfBruteForce() {
    for (int seed = 0; seed < SEEDS; seed++) {
      compare(trial(seed, false));
    }
  }

  @Test
  void aRepairHasExactlyTheOptimaOfBruteForce() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      compare(trial(-1 - seed, true));
    }
  }

  /** A change that brings a violation, or an ontology that has one. */
  private static Trial trial(int seed, boolean repair) {
    Random random = new Random(seed * 7919L);
    while (true) {
      List<RandomAxiom> written =
          Stream.generate(() -> RandomElOntology.axiom(random, 0.9)).distinct().limit(10).toList();
      Trial trial =
          new Trial(written, repair ? List.of() : List.of(RandomElOntology.axiom(random, 0)));
      if (edges(trial).size() <= MAX_EDGES) {
        Set<List<Integer>> after = RandomElOntology.violations(trial.without(List.of()));
        if (!after.isEmpty()
            && (repair || !RandomElOntology.violations(written).containsAll(after))) {
          return trial;
        }
      }
    }
  }

  private static void compare(Trial trial) {
    String text = turtle(trial.written());
    String change = turtle(trial.requested());
    StatementRequest request =
        change.isEmpty()
            ? StatementRequest.repairOf(SmallProblems.graph(text))
            : SmallProblems.adding(text, change);
    StatementResult result = SmallProblems.solve(request, EditPolicy.DEFAULT);
    Set<List<Integer>> old = RandomElOntology.violations(trial.written());
    Set<Set<String>> expected = optima(trial, old);
    String shown = text + " + " + change;
    if (!(result instanceof Solved solved)) {
      assertThat(result).as(shown).isInstanceOf(StatementResult.Infeasible.class);
      assertThat(expected).as(shown).isEmpty();
      return;
    }
    assertThat(
            Stream.concat(Stream.of(solved.sideEffects()), solved.ties().stream())
                .map(it -> Set.copyOf(SmallProblems.brief(it))))
        .as(shown)
        .containsExactlyInAnyOrderElementsOf(expected);
    List<String> deleted = SmallProblems.brief(solved.sideEffects());
    List<RandomAxiom> kept = new ArrayList<>(trial.without(List.of()));
    kept.removeIf(axiom -> deleted.contains(axiom.edge()));
    solved
        .orphans()
        .attachments()
        .forEach(
            edge ->
                kept.add(
                    RandomElOntology.isA(number(edge.getSubject()), number(edge.getObject()))));
    assertThat(RandomElOntology.violations(kept))
        .as(shown)
        .isSubsetOf(old)
        .hasSameSizeAs(solved.leftViolations());
  }

  /** The cheapest sets come first, so that HermiT is spared those that cannot win. */
  private static Set<Set<String>> optima(Trial trial, Set<List<Integer>> old) {
    List<RandomAxiom> edges = edges(trial);
    List<List<RandomAxiom>> subsets = new ArrayList<>();
    for (int bits = 0; bits < 1 << edges.size(); bits++) {
      int chosen = bits;
      subsets.add(
          IntStream.range(0, edges.size())
              .filter(i -> (chosen >> i & 1) == 1)
              .mapToObj(edges::get)
              .toList());
    }
    subsets.sort(Comparator.comparingInt(subset -> cost(trial, subset)));
    TreeMap<Integer, Set<Set<String>>> byCost = new TreeMap<>();
    for (List<RandomAxiom> subset : subsets) {
      if (!byCost.isEmpty() && byCost.firstKey() < cost(trial, subset)) {
        break;
      }
      Set<List<Integer>> left = RandomElOntology.violations(trial.without(subset));
      if (old.containsAll(left)) {
        int cost = (trial.requested().isEmpty() ? 1000 * left.size() : 0) + cost(trial, subset);
        byCost
            .computeIfAbsent(cost, it -> new HashSet<>())
            .add(subset.stream().map(RandomAxiom::edge).collect(Collectors.toSet()));
      }
    }
    return byCost.isEmpty() ? Set.of() : byCost.firstEntry().getValue();
  }

  /** The affected terms, the deleted edges and the orphans, as the digits of one number. */
  private static int cost(Trial trial, List<RandomAxiom> deleted) {
    Set<Integer> affected =
        deleted.stream().map(RandomAxiom::subject).collect(Collectors.toCollection(HashSet::new));
    for (int round = 0; round < RandomElOntology.CLASSES; round++) {
      for (RandomAxiom axiom : trial.without(List.of())) {
        if (affected.contains(axiom.parent())) {
          affected.add(axiom.subject());
        }
      }
    }
    Set<Integer> orphans = children(deleted);
    orphans.removeAll(children(trial.without(deleted)));
    return 100 * affected.size() + 10 * deleted.size() + orphans.size();
  }

  private static Set<Integer> children(List<RandomAxiom> axioms) {
    return axioms.stream()
        .filter(it -> it.parent() >= 0)
        .map(RandomAxiom::subject)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<RandomAxiom> edges(Trial trial) {
    return trial.written().stream()
        .filter(it -> !it.edge().isEmpty() && !trial.requested().contains(it))
        .toList();
  }

  private static String turtle(List<RandomAxiom> axioms) {
    return axioms.stream().map(RandomAxiom::turtle).collect(Collectors.joining(" "));
  }

  private static int number(Node term) {
    return Integer.parseInt(term.getLocalName().substring(1));
  }
}
