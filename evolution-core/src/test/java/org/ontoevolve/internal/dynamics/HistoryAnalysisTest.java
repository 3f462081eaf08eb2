package org.ontoevolve.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.TransitionConstraint;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.testing.Fixtures;

/** A history is written as the course of each individual: a word for each version. */
class HistoryAnalysisTest {
  /** Words are values parted by +; - is no value, and x is no individual at all. */
  private static List<String> versions(boolean isClass, String courses) {
    List<String> versions = new ArrayList<>();
    String[] individuals = courses.split(" / ");
    for (int version = 0; version < individuals[0].split(" ").length; version++) {
      StringBuilder turtle =
          new StringBuilder(isClass ? ":t a rdfs:Class ." : ":t a rdf:Property .");
      for (int who = 0; who < individuals.length; who++) {
        String word = individuals[who].split(" ")[version];
        turtle.append(word.equals("x") ? "" : " :i" + who + " a :Person .");
        if (!word.matches("[x-]")) {
          turtle.append(
              " :i" + who + (isClass ? " a :t" : " :t " + word.replace("+", ", ")) + " .");
        }
      }
      versions.add(turtle.toString());
    }
    return versions;
  }

  private static HistoryDynamics analyse(List<String> versions, IntFunction<Instant> dates) {
    HistoryAnalysis analysis = new HistoryAnalysis();
    Document before = Document.of(List.of(), Map.of());
    for (int at = 0; at < versions.size(); at++) {
      Document after = Fixtures.document(versions.get(at));
      analysis.next(at + 1, dates.apply(at), DocumentDiff.of(before, after).patch());
      before = after;
    }
    return analysis.result();
  }

  private static TermBehaviour behaviour(String name, List<String> versions) {
    return behaviour(name, analyse(versions, at -> null));
  }

  private static TermBehaviour behaviour(String name, HistoryDynamics dynamics) {
    return dynamics.terms().stream()
        .filter(each -> each.term().getURI().equals("http://example.org/" + name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CM      | y y y y / x x y y
          CM      | - - y y / - y y y
          RF      | y y - - / y - - -
          RF      | y y x x / y y y y / - - y y
          CL      | - y y - / - - y y
          CL      | y y y y / - y y -
          CL      | y - y y / y y - -
          CL      | - y y - - y y - -
          CL      | - y - y - - - y y y - y
          CL      | - y - y - y - - - - - -
          PC      | y - y - y - y -
          PC      | - y - - y - - y - / y - - y - - y - -
          PC      | y - y - y - y x x x
          CL      | y - y - y - y - y - / y - y y y - y - - y
          UNKNOWN | y y
          UNKNOWN | - - - y
          UNKNOWN | - - - -
          """)
  void aClassGetsTheCategoryOfItsInstances(DynamicsCategory expected, String courses) {
    assertThat(behaviour("t", versions(true, courses)).category()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CM      | 1990 1990 1990 / x 1985 1985
          CM      | :a :a+:b :a+:b+:c
          CM      | 1 1.0 1.00
          UNKNOWN | 1990 1990 1991 1991 / 1985 1985 1985 1985
          NC      | :a :a :b :b
          RF      | :a+:b :a - - / :a :a x x
          CL      | - :a - :b - / - - :a :a -
          CL      | :a :a+:b :b+:c :c -
          PC      | :w :s :u :f :w :s :u :f
          PC      | 1 2 3 1 2 3 1 / 3 1 2 3 1 2 3 / x x x x 1 2 3
          PC      | 1 1 2 3 3 3 1 2 2 3
          PC      | 1 2 3 2 1 2 3 2
          PC      | :on :off :on :off :on
          PC      | :a+:b :c+:d :e+:f :a+:b :c+:d :e+:f
          NC      | :w :s :u :f :w :s
          NC      | :w :s :u :f :w :u :s :f :w
          NC      | 1 2 3 1 2 3 1 2 4
          NC      | 1 2 3 1 2 3 1 / 1 2 3 2 1 3 2
          NC      | :on :off :off :off :on :off :on :on :on :on :off
          MC      | 8 9 10 11 / 40 40 41 41
          MC      | 3 2.5 1e0 -4
          MC      | "9" "10" "11"
          MC      | "2020-12-31"^^xsd:date "2021-01-01"^^xsd:date "2022-01-01"^^xsd:date
          MC      | 1 - 2 - 3
          MC      | 1 1+2 2 2+3 3
          MC      | 1 2 2 / 5 5 6 / 7 8 8
          MC      | 1 2 3 / 9 8 7
          NC      | 30 31 32 31 33 / 1 2 3 4 5
          NC      | 1 2 3 4 / 9 9 8 8
          NC      | 36.8 38.9 37.0 36.6
          NC      | "a" "b" "c" "d"
          NC      | 1 2 "many"^^xsd:integer 4
          NC      | 1 2 "NaN"^^xsd:double
          UNKNOWN | 1 2
          """)
  void aPropertyGetsTheCategoryOfItsValues(DynamicsCategory expected, String courses) {
    assertThat(behaviour("t", versions(false, courses)).category()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | y y y / x y y   | rigid irreversible acyclic increasing      | RIGID
          true  | y y y / y y x   | rigid irreversible acyclic decreasing      | RIGID
          true  | - y y / - - y   | non-rigid irreversible acyclic increasing  | REMAINS
          true  | - y - / y y -   | anti-rigid reversible acyclic non-monotonic |
          false | 1 1 1           | rigid irreversible acyclic constant        | FIXED
          false | 1 1+2 1+2       | non-rigid irreversible acyclic increasing  | REMAINS
          false | 1 2 3           | anti-rigid irreversible acyclic increasing | NEVER_FALLS
          false | 3 2 1           | anti-rigid irreversible acyclic decreasing | NEVER_RISES
          false | 1 2 3 / 3 2 1   | anti-rigid irreversible acyclic mixed      |
          false | 1 2 3 1 2 3     | anti-rigid reversible cyclic non-monotonic |
          """)
  void theMetaPropertiesAndTheLawFollow(
      boolean isClass, String courses, String words, TransitionConstraint.Law law) {
    TermBehaviour found = behaviour("t", versions(isClass, courses));
    TermBehaviour.Meta meta = found.meta();
    assertThat(List.of(meta.rigidity(), meta.reversibility(), meta.cyclicality(), meta.trend()))
        .containsExactly(words.split(" "));
    assertThat(found.observed().law()).isEqualTo(law);
  }

  @Test
  void theEvidenceCountsWhatHappened() {
    TermBehaviour found = behaviour("t", versions(false, "1 2 2 1 1 / x 5 5 x x"));
    assertThat(found.counts()).isEqualTo(new TermBehaviour.Counts(2, 1, 1, 3, 3, 2, 1, 2, 1, 1, 2));
    assertThat(found.meta().variability()).isEqualTo(0.5);
    assertThat(found.example().states())
        .extracting(TermBehaviour.State::version)
        .containsExactly(1L, 2L, 4L);
    assertThat(behaviour("t", versions(false, "1 1 2 2 3 3 1 1 2 2 3 3")).meta().period())
        .isEqualTo(new TermBehaviour.Period(3, 6));
  }

  @Test
  void anAlternationMayKeepTimeByDatesWhereVersionsAreIrregular() {
    List<String> versions = versions(true, "y - y y y - y - - y");
    int[] days = {0, 10, 20, 21, 22, 30, 40, 50, 51, 60};
    HistoryDynamics dated = analyse(versions, at -> Instant.EPOCH.plus(Duration.ofDays(days[at])));
    assertThat(behaviour("t", dated).category()).isEqualTo(DynamicsCategory.PC);
    assertThat(behaviour("t", versions).category()).isEqualTo(DynamicsCategory.CL);
  }

  @Test
  void aPersonStaysOneWhicheverTripleImpliesIt() {
    String schema = ":Student rdfs:subClassOf :Person . :treats rdfs:domain :Person . ";
    List<String> versions =
        Stream.of(":a a :Student .", ":a a :Person .", ":a :treats :b .")
            .map(schema::concat)
            .toList();
    assertThat(behaviour("Person", versions).meta().rigidity()).isEqualTo("rigid");
    assertThat(behaviour("Student", versions).category()).isEqualTo(DynamicsCategory.RF);
  }

  @Test
  void theStreamCountsTheFactsThatEachVersionHasWhenClosedAfresh() {
    List<String> pool = new ArrayList<>();
    for (int n = 0; n < 9; n++) {
      String shapes =
          ":C%1$d rdfs:subClassOf :C%2$d .|:p%1$d rdfs:subPropertyOf :p%2$d .|:p%1$d rdfs:domain :C%2$d .|"
              + ":p%1$d rdfs:range :C%2$d .|:i%1$d a :C%2$d .|:i%1$d :p%2$d :i%2$d .|:i%1$d :p%2$d 1 .";
      pool.addAll(List.of(shapes.formatted(n / 3, n % 3).split("\\|")));
    }
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      List<String> versions =
          Stream.generate(
                  () ->
                      pool.stream()
                          .filter(t -> random.nextInt(7) == 0)
                          .collect(Collectors.joining("\n")))
              .limit(6)
              .toList();
      List<Set<Triple>> closed = versions.stream().map(HistoryAnalysisTest::facts).toList();
      for (TermBehaviour found : analyse(versions, at -> null).terms()) {
        long added = 0;
        for (int at = 1; at < closed.size(); at++) {
          Set<Triple> fresh = new HashSet<>(closed.get(at));
          fresh.removeAll(closed.get(at - 1));
          added += count(fresh, found.term());
        }
        TermBehaviour.Counts counts = found.counts();
        assertThat(new long[] {counts.atStart(), counts.added(), counts.atEnd()})
            .as("%s with seed %d", found.term(), seed)
            .containsExactly(
                count(closed.get(0), found.term()), added, count(closed.get(5), found.term()));
      }
    }
  }

  private static Set<Triple> facts(String turtle) {
    Kb kb = new Kb(Fixtures.document(turtle), DedSet.profile("rdfs"));
    return IntStream.range(0, kb.table().size())
        .filter(
            fact ->
                Set.of(FactRelation.TYPE, FactRelation.LINK).contains(kb.table().relation(fact)))
        .mapToObj(fact -> FactTriples.triple(kb.world(), fact))
        .collect(Collectors.toSet());
  }

  private static long count(Set<Triple> facts, Node term) {
    return facts.stream()
        .filter(fact -> fact.getPredicate().equals(term) || fact.getObject().equals(term))
        .count();
  }

  @Test
  void oddNamesAndTextsAreExportedAsConstraintsThatParse() {
    String odd =
        """
        <http://example.org/1%20é.> a <http://example.org/9.a-> , <urn:x:9_a_> .
        :A a rdfs:Class ; :note "carried" .
        """;
    String gone = ":i :said \"a \\\"b\\\"\\n# c\"@en, 1.5e0, [] ; a <http://example.org/(G)> .";
    HistoryDynamics dynamics = analyse(List.of(odd + gone, odd, odd), at -> null);
    DedSet parsed =
        DedSet.NONE.with(
            ObservedConstraints.of(dynamics, Map.of("", "http://example.org/")), "export");
    assertThat(parsed.names())
        .contains("_9_a__rigid", "_9_a__rigid2", "said_gone", "said_gone2", "_G__gone")
        .noneMatch(name -> name.startsWith("note"));
  }
}
