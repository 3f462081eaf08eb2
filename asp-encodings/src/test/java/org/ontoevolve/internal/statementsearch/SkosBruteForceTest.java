package org.ontoevolve.internal.statementsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementded.StatementDedChecker;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

/** Compares the search with trying every set of deletions, under a judge that shares no code. */
class SkosBruteForceTest {
  private static final DedSet SKOS = DedSet.skos();
  private static final int CONCEPTS = 6;

  /** An edge from a concept to a broader one, or else a {@code related} link. */
  private record ConceptLink(int from, int to, boolean edge) {
    /** The styles write an edge upwards, downwards, or both ways. */
    Stream<Triple> triples(int style) {
      Triple link =
          Triple.create(
              SmallProblems.term("C" + from),
              edge ? SkosTerms.BROADER : SkosTerms.RELATED,
              SmallProblems.term("C" + to));
      Triple inverse = SkosTerms.inverse(link).orElseThrow();
      return !edge || style == 0
          ? Stream.of(link)
          : style == 1 ? Stream.of(inverse) : Stream.of(link, inverse);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 36));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theResultIsValidAndAsCheapAsAny(int seed) {
    Random random = new Random(seed);
    int style = seed % 3;
    boolean repair = seed % 2 == 0;
    List<ConceptLink> old = thesaurus(random, repair);
    List<ConceptLink> asked = repair ? List.of() : List.of(harmful(old, random));
    String text =
        old.stream()
            .flatMap(link -> link.triples(style))
            .map(it -> Stream.of(it.getSubject(), it.getPredicate(), it.getObject()))
            .map(terms -> terms.map(NTriples::term).collect(Collectors.joining(" ", "", " .\n")))
            .collect(Collectors.joining());
    StatementGraph before = StatementGraph.of(Fixtures.document(text), Fixtures.document(""));
    StatementRequest request =
        repair
            ? StatementRequest.repairOf(before)
            : StatementRequest.change(before, List.of(), asked.get(0).triples(style).toList());
    Solved solved =
        (Solved)
            StatementSearch.solve(
                new StatementProblem(
                    request, List.of(new StatementDedChecker(SKOS)), EditPolicy.DEFAULT),
                Deadline.none());

    List<ConceptLink> all = Stream.concat(old.stream(), asked.stream()).toList();
    List<ConceptLink> gone =
        old.stream().filter(it -> it.triples(style).noneMatch(solved.graph()::contains)).toList();
    assertThat(solved.sideEffects()).hasSameSizeAs(gone);
    assertThat(cost(all, gone).orElseThrow()).isEqualTo(leastCost(old, all));
    assertThat(solved.affected()).isEqualTo(leastCost(old, all)[0]);
    assertThat(solved.leftViolations()).isEmpty();
    assertThat(solved.graph().stream().map(Triple::getPredicate))
        .doesNotContain(
            style == 0 ? SkosTerms.NARROWER : style == 1 ? SkosTerms.BROADER : SkosTerms.IN_SCHEME);
  }

  /** One pair of concepts has at most one {@code related}, so the file has no habit of two. */
  private static List<ConceptLink> thesaurus(Random random, boolean faulty) {
    Set<ConceptLink> links = new LinkedHashSet<>();
    for (int tries = 0; tries < 40 && links.size() < 9; tries++) {
      ConceptLink link = anyLink(random);
      if (links.add(link) && !faulty && !isValid(List.copyOf(links))) {
        links.remove(link);
      }
    }
    return List.copyOf(links);
  }

  private static ConceptLink anyLink(Random random) {
    int from = random.nextInt(CONCEPTS);
    int to = (from + 1 + random.nextInt(CONCEPTS - 1)) % CONCEPTS;
    return random.nextInt(4) > 0
        ? new ConceptLink(from, to, true)
        : new ConceptLink(Math.min(from, to), Math.max(from, to), false);
  }

  private static ConceptLink harmful(List<ConceptLink> links, Random random) {
    return Stream.generate(() -> anyLink(random))
        .filter(it -> !isValid(Stream.concat(links.stream(), Stream.of(it)).toList()))
        .findFirst()
        .orElseThrow();
  }

  private static int[] leastCost(List<ConceptLink> old, List<ConceptLink> all) {
    return IntStream.range(0, 1 << old.size())
        .mapToObj(bits -> old.stream().filter(it -> (bits >> old.indexOf(it) & 1) == 1).toList())
        .flatMap(gone -> cost(all, gone).stream())
        .min(Comparator.comparing(cost -> cost, Arrays::compare))
        .orElseThrow();
  }

  /** Affected concepts, deleted edges, deleted links and orphans, if the rest is valid. */
  private static Optional<int[]> cost(List<ConceptLink> all, List<ConceptLink> gone) {
    List<ConceptLink> rest = new ArrayList<>(all);
    rest.removeAll(gone);
    List<Integer> cut = gone.stream().filter(ConceptLink::edge).map(ConceptLink::from).toList();
    long affected =
        IntStream.range(0, CONCEPTS)
            .filter(it -> cut.contains(it) || above(all, it).stream().anyMatch(cut::contains))
            .count();
    long orphans = cut.stream().distinct().filter(it -> above(rest, it).isEmpty()).count();
    return Optional.of(
            new int[] {(int) affected, cut.size(), gone.size() - cut.size(), (int) orphans})
        .filter(unused -> isValid(rest));
  }

  private static boolean isValid(List<ConceptLink> links) {
    return links.stream()
        .noneMatch(
            it ->
                above(links, it.to()).contains(it.from())
                    || (!it.edge() && above(links, it.from()).contains(it.to())));
  }

  private static Set<Integer> above(List<ConceptLink> links, int concept) {
    Set<Integer> above = new HashSet<>();
    for (int round = 0; round < CONCEPTS; round++) {
      for (ConceptLink link : links) {
        if (link.edge() && (link.from() == concept || above.contains(link.from()))) {
          above.add(link.to());
        }
      }
    }
    return above;
  }
}
