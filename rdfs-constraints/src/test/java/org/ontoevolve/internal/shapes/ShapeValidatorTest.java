package org.ontoevolve.internal.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.shapes.ShapeFixtures.document;
import static org.ontoevolve.internal.shapes.ShapeFixtures.graphOf;
import static org.ontoevolve.internal.shapes.ShapeFixtures.results;
import static org.ontoevolve.internal.shapes.ShapeFixtures.shapes;
import static org.ontoevolve.internal.shapes.ShapeFixtures.term;
import static org.ontoevolve.internal.shapes.ShapeFixtures.triples;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

class ShapeValidatorTest {
  private static List<ShapeResult> onValues(String constraint, String values) {
    return results(
        ":S sh:targetNode :a ; sh:path :p ; " + constraint + " .", ":a :q 1 ; :p " + values + " .");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sh:maxLength 1                         | "😀"              | 0
          sh:pattern "a.(" ; sh:flags "q"        | "a.(", "ab("      | 1
          sh:pattern "^a$"                       | "a\\n"            | 1
          sh:pattern "^[a-z-[aeiou]]+$"          | "xyz", "abc"      | 1
          sh:pattern "^(?!x)"                    | "ax", "xa"        | 1
          sh:pattern "^(a+)+$"                   | "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!" | 1
          sh:pattern "^\\\\i[\\\\c ]*$"            | "é1 b", "1a"      | 1
          sh:pattern "^\\\\p{IsBasicLatin}+$"      | "abc", "é"        | 1
          sh:pattern "^([(^$])\\\\1$"              | "((", "^$", "=="  | 2
          sh:minInclusive 0                      | "NaN"^^xsd:double | 1
          sh:maxInclusive 5                      | "x"^^xsd:integer  | 1
          sh:lessThanOrEquals :p                 | :b                | 1
          sh:hasValue 1                          | 01                | 1
          sh:maxCount 1                          | 1, 01             | 1
          sh:maxCount 99999999999                | 1                 | 0
          sh:minCount "2"^^xsd:nonNegativeInteger | 1                | 1
          sh:closed true                         | :b                | 0
          sh:closed true                         | :a                | 2
          sh:datatype xsd:time                   | "10:00:00.12345678901234567890"^^xsd:time | 0
          sh:maxInclusive "11:00:00"^^xsd:time   | "12:00:00.12345678901234567890"^^xsd:time | 1
          sh:sparql [ sh:select "SELECT $this { $this :q 1 }" ] | 1, 2 | 1
          sh:sparql [ sh:select "SELECT $this { $this :q 1 }" ; sh:deactivated true ] | 1 | 0
          sh:sparql [ sh:select "SELECT $this { $this $PATH ?v } GROUP BY $this HAVING (COUNT(?v) > 1)" ] | 1, 2 | 1
          sh:sparql [ sh:select "SELECT $this { $this :q ?n OPTIONAL { ?s :p ?v FILTER (?s = $this) } FILTER (!BOUND(?v)) }" ] | 1 | 0
          sh:sparql [ sh:select "SELECT $this { { SELECT $this (COUNT(*) AS ?n) { $this :p ?v } GROUP BY $this } FILTER (?n = 2) }" ] | 1, 2 | 1
          sh:node [ sh:sparql [ sh:select "SELECT $this { $this :r 1 }" ] ] | [ :r 1 ], [ :r 2 ] | 1
          """)
  void cornersGiveAsManyResultsAsTheStandardSays(String constraint, String values, int count) {
    assertThat(onValues(constraint, values)).hasSize(count);
  }

  @Test
  void aResultCarriesItsCountMessagesAndOwnSeverity() {
    ShapeResult result =
        onValues(
                "sh:qualifiedValueShape [ sh:minInclusive 2 ] ; sh:qualifiedMaxCount 1 ; sh:severity :Grave ; sh:message 'Zu viele'@de",
                "1, 2, 3")
            .get(0);
    assertThat(result.count()).isEqualTo(2);
    assertThat(result.severityIri()).isEqualTo(term("Grave"));
    assertThat(result.severity()).isEqualTo(ShapeSeverity.VIOLATION);
    assertThat(result.messages()).containsExactly(NodeFactory.createLiteralLang("Zu viele", "de"));
    assertThat(
            onValues(
                    "sh:sparql [ sh:message '{$this} has {?value}' ; sh:select 'SELECT ?value { $this :p ?value }' ]",
                    "'$1'")
                .get(0)
                .messages())
        .containsExactly(NodeFactory.createLiteralString(":a has $1"));
  }

  @Test
  void aBlankNodeIsSharedOnlyIfDataAndShapesAreOneFile() {
    String shape = ":S sh:targetNode _:x ; sh:property [ sh:path :p ; sh:minCount 1 ] . ";
    assertThat(results(shape + "_:x :p 1 .", shape + "_:x :p 1 .")).isEmpty();
    assertThat(results(shape, "_:x :p 1 .")).hasSize(1);
  }

  @Test
  void underARecursiveShapeARingConformsUntilOneOfItsNodesFails() {
    int size = 10_000;
    ShapeValidator validator =
        new ShapeValidator(
            shapes(
                """
                :S sh:targetNode :n0 ; sh:property :Next, [ sh:path :bad ; sh:maxCount 0 ] .
                :Next a sh:PropertyShape ; sh:path :next ; sh:node :S .
                :All sh:targetNode :n0 ; sh:path [ sh:oneOrMorePath :next ] ; sh:minCount 10000 ."""));
    StatementGraph ring =
        graphOf(
            document(
                IntStream.range(0, size)
                    .mapToObj(at -> ":n%d :next :n%d .".formatted(at, (at + 1) % size))
                    .collect(Collectors.joining("\n"))));
    assertThat(validator.results(ring, Deadline.none())).isEmpty();
    assertThat(
            validator.results(ring.apply(List.of(), triples(":n9999 :bad 1 .")), Deadline.none()))
        .extracting(ShapeResult::value)
        .containsExactly(term("n1"));
  }

  @Test
  void aPatternThatBacktracksWithoutEndMeetsTheLimit() {
    assertThatThrownBy(() -> onValues("sh:pattern '^(?=a)(.*a){25}$'", "'" + "a".repeat(60) + "!'"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("backtracks too much");
    assertThatThrownBy(() -> onValues("sh:pattern '(?!a)b" + "(|)".repeat(60) + "^'", "'b'"))
        .hasMessageContaining("backtracks too much");
  }

  @Test
  void anEndlessQueryStopsAtTheDeadlineAndTheValidatorStaysUsable() {
    String joins =
        IntStream.range(0, 30)
            .mapToObj(at -> "?s%d :p ?o%d . ".formatted(at, at))
            .collect(Collectors.joining());
    ShapeValidator validator =
        new ShapeValidator(
            shapes(
                ":S sh:targetNode :a ; sh:sparql [ sh:select 'SELECT $this { "
                    + joins
                    + " FILTER (?o0 + ?o29 < 0) }' ] ."));
    StatementGraph small = graphOf(document(":a :p 1 ."));
    assertThat(validator.results(small, Deadline.none())).isEmpty();
    assertThatThrownBy(
            () ->
                validator.results(
                    small.apply(List.of(), triples(":a :p 2, 3, 4 .")),
                    Deadline.after(Duration.ofMillis(100))))
        .isInstanceOf(Deadline.Expired.class);
    assertThat(
            validator.results(
                small.apply(triples(":a :p 1 ."), triples(":a :p -1 .")), Deadline.none()))
        .hasSize(1);
  }
}
