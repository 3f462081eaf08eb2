package org.ontoevolve.internal.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.FactRelation;

class OrderingTest {
  private static final String TWO_LEVELS =
      """
      # Deleting is milder than adding.
      999 +class +property +individual +subClassOf +subPropertyOf +domain +range +type +link

      2\t-class -property -individual -subClassOf -subPropertyOf -domain -range -type -link # all
      """;

  @ParameterizedTest
  @CsvSource({
    "LINK,1,9",
    "TYPE,3,11",
    "SUB_PROPERTY_OF,5,13",
    "SUB_CLASS_OF,7,15",
    "DOMAIN,25,17",
    "RANGE,25,17",
    "INDIVIDUAL,27,19",
    "PROPERTY,29,21",
    "CLASS,31,23"
  })
  void theDefaultLevelsAreThoseOfTheManual(FactRelation relation, int addition, int deletion) {
    assertThat(Ordering.DEFAULT.level(relation, true)).isEqualTo(addition);
    assertThat(Ordering.DEFAULT.level(relation, false)).isEqualTo(deletion);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void editsMayShareALevelAndLinesMayComeInAnyOrder(String lineEnd) {
    Ordering ordering = Ordering.parse(TWO_LEVELS.replace("\n", lineEnd), "own.levels");

    assertThat(ordering.levels()).containsExactly(2, 999);
    assertThat(FactRelation.ALL)
        .allMatch(r -> ordering.level(r, true) == 999 && ordering.level(r, false) == 2);
  }

  @ParameterizedTest
  @CsvSource({
    "0 +type,from 1 to 999",
    "1000 +type,from 1 to 999",
    "+type 3,from 1 to 999",
    "3 type,type",
    "3 *type,*type",
    "3 +typo,+typo",
    "3 +,is no edit"
  })
  void aMistakeGetsItsFileLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> Ordering.parse("# Mine.\n" + line + "\n" + TWO_LEVELS, "own.levels"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("own.levels", "line 2", cause);
  }

  @Test
  void anEditWithoutALevelKeepsItsDefault() {
    Ordering ordering = Ordering.parse("20 +subClassOf", "own.levels");

    assertThat(ordering.level(FactRelation.SUB_CLASS_OF, true)).isEqualTo(20);
    assertThat(ordering.level(FactRelation.SUB_CLASS_OF, false)).isEqualTo(15);
  }
}
