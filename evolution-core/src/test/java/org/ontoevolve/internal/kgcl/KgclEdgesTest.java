package org.ontoevolve.internal.kgcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

class KgclEdgesTest {
  private static final Kb KB =
      Fixtures.kb(
          """
          :X rdfs:subClassOf :Y, [ owl:onProperty :part_of ; owl:someValuesFrom :Y ] .
          :Y rdfs:label 'why' . :W a owl:Class . :Z a owl:Class . :i a :X .
          :part_of rdfs:subPropertyOf :overlaps .
          """);

  private static List<RequestedEdit> edits(String statement) {
    return KgclChange.read(statement, "c.kgcl", KB, List.of(), false, false, Deadline.none())
        .edits();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          move :X :part_of :W from :Y to :Z        | the edge leads to :W, but the move is from :Y
          move :X :part_of :Y from :W to :Z        | the edge leads to :Y, but the move is from :W
          move :X is_a :Z from :Y -> :Z            | the edge leads to :Z, but the move is from :Y
          move :X is_a :none from :Y as :Z         | has no term :none
          move :X :overlaps :Y from :Y to :Z       | no :overlaps edge is written
          move :X is_a :Y from :Y to :part_of      | :part_of is a relation, but the parent of :X must be a class
          move :i from :X to :part_of              | the parent of :i must be a class
          create edge :part_of is_a :W             | :W is a class, but the parent of :part_of must be a relation
          deepen :X from :Y to :Z                  | :Z is not below :Y
          shallow :X from :Y to :Z                 | :Y is not below :Z
          change relationship between :X and :W from is_a to :part_of | edge is written from :X to :W
          """)
  void aStatementWhosePartsDisagreeIsAnError(String statement, String cause) {
    assertThatThrownBy(() -> edits("# first\n" + statement))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("c.kgcl, line 2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void thePartsOfAMoveMaySpellOneTermInTwoWays() {
    assertThat(edits("move :X is_a 'why' from :Y to :Z"))
        .hasSize(2)
        .isEqualTo(edits("move :X is_a :Y from :Y to :Z"));
  }
}
