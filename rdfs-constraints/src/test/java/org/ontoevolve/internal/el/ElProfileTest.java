package org.ontoevolve.internal.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.el.ElGraphs.graph;
import static org.ontoevolve.internal.el.ElGraphs.triples;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

class ElProfileTest {
  private static final String DECLARED =
      ":p a owl:ObjectProperty. :q a owl:ObjectProperty. :d a owl:DatatypeProperty. ";

  private final ElProfile profile = new ElProfile();

  private List<String> violations(StatementGraph graph) {
    return profile.checkers().stream()
        .flatMap(checker -> ElGraphs.violations(checker, graph).stream())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :p a owl:FunctionalProperty. :q rdfs:subPropertyOf :p. :x :p :y.| :x :q :z.| functional[x, p, y, z]
          :d a owl:FunctionalProperty. :x :d 1.| :x :d 2.| functional[x, d, 1, 2]
          :p a owl:InverseFunctionalProperty; owl:inverseOf :q. :x :p :z.| :z :q :y.| inverse_functional[z, p, x, y]
          :p a owl:IrreflexiveProperty, owl:TransitiveProperty. :x :p :y.| :y :p :x.| irreflexive[x, p];irreflexive[y, p]
          :p a owl:AsymmetricProperty. :x :p :y.| :y :p :x.| asymmetric[x, p, y]
          :p owl:propertyDisjointWith :q. :x :p :y. :y :q :x.| :q a owl:SymmetricProperty.| disjoint_properties[x, p, q, y]
          :p rdfs:range :A. :q rdfs:range :C. :A owl:disjointWith :B. :x :p :z. :y :q :z.| :C << :B.| disjoint[z, A, B]
          :d rdfs:domain :A. :A owl:disjointWith :B. :x :d 1.| :x a :B.| disjoint[x, A, B]
          [a owl:NegativePropertyAssertion; owl:sourceIndividual :x; owl:assertionProperty :p; owl:targetIndividual :y].| :x :p :y.| negative_assertion[x, p, y]
          :p rdfs:subPropertyOf :q.| :q rdfs:subPropertyOf :p.| subproperty_acyclic[p, q]
          :x :d 3.| :x :d "old"^^xsd:integer.| well_typed[x, d, old]
          :x :d "3". :d rdfs:subPropertyOf :e.| :e rdfs:range xsd:integer.| datatype_range[x, d, 3]
          :d rdfs:range xsd:nonNegativeInteger. :x :d 3.| :x :d -3 .| datatype_range[x, d, -3]
          :d rdfs:range [owl:onDatatype xsd:integer; owl:withRestrictions ([xsd:maxInclusive 9])]. :x :d 9 .| :x :d 10 .| datatype_range[x, d, 10]
          """)
  void aFaultComesWithItsLastStatementAndGoesWithAnyPremise(
      String valid, String added, String expected) {
    StatementGraph before = graph(DECLARED + valid);
    StatementGraph after = before.apply(List.of(), triples(added));
    assertThat(violations(before)).isEmpty();
    assertThat(violations(after)).containsExactly(expected.split(";"));
    List<Triple> premises =
        profile.checkers().stream()
            .flatMap(
                checker ->
                    checker
                        .justify(
                            after,
                            checker.violations(after, Deadline.none()),
                            any -> true,
                            Deadline.none())
                        .stream())
            .flatMap(justification -> justification.premises().stream())
            .toList();
    assertThat(premises).containsAll(triples(added));
    for (Triple premise : premises) {
      assertThat(violations(after.apply(List.of(premise), List.of()))).isEmpty();
    }
  }

  @Test
  void equalValuesAndWrittenEquivalencesAreNoFault() {
    String text =
        """
        :d a owl:FunctionalProperty; rdfs:range xsd:decimal. :x :d 1, "01"^^xsd:integer.
        :p owl:equivalentProperty :q; rdfs:subPropertyOf :q. :q rdfs:subPropertyOf :p.
        :note rdfs:range rdfs:Literal, :Unit. :Unit a rdfs:Datatype. :x :note "a"@en.
        """;
    assertThat(violations(graph(DECLARED + text))).isEmpty();
  }
}
