package org.ontoevolve.internal.clingo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.time.Deadline;

class LinearEncodingTest {
  private static final InputPredicate ITEM = new InputPredicate("item", 1);
  private static final InputPredicate EITHER = new InputPredicate("either", 2);
  private static final InputPredicate PRICE = new InputPredicate("price", 3, 1);
  private static final List<InputPredicate> INPUTS = List.of(ITEM, EITHER, PRICE);

  private static final String COVER =
      """
      { taken(Item) } :- item(Item).
      :- either(One,Other), not taken(One), not taken(Other).
      """;

  @Test
  void theTextOfTheEncodingDecidesTheAnswer() {
    assertThat(taken(COVER + minimize("Price@0"))).containsExactly(0);
    assertThat(taken(COVER + minimize("Price@Rank"))).containsExactly(1, 2);
    assertThat(taken(COVER + minimize("Price@-Rank"))).containsExactly(0);
    assertThat(taken(COVER + minimize("-1@0"))).containsExactly(0, 1, 2);
    assertThat(taken(COVER + minimize("Price@0") + ":- either(One,Other), taken(One)."))
        .containsExactly(1, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":- item(Item), either(Item,Other), taken(Other).",
        ":- item(Item), taken(Item), not either(Item,Item).",
        ":- taken(Item).",
        ":- item(Item), taken(Other) : either(Item,Other).",
        ":- item(Item), 2 { taken(Item); taken(Other) : either(Item,Other) }.",
        "pair(One,Other) :- either(One,Other), taken(One).",
        "taken(Item+1) :- item(Item), taken(Item).",
        "#minimize { 2*Price,Item : price(Item,Rank,Price), taken(Item) }.",
        "#minimize { 1@Price,Item : price(Item,Rank,Price), taken(Item) }."
      })
  void aRuleThatOneFactCannotGroundIsRefused(String rule) {
    assertThatThrownBy(() -> taken(COVER + rule))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("The encoding is not linear");
  }

  @Test
  void aFactWithTheWrongNumberOfArgumentsIsRefused() {
    assertThatThrownBy(() -> new InputFacts().add(EITHER, 1)).hasMessageContaining("either");
  }

  private static String minimize(String weight) {
    return "#minimize { " + weight + ",Item : price(Item,Rank,Price), taken(Item) }.\n";
  }

  /** The best cover of a star whose centre is cheaper than its rays, but of a higher rank. */
  private static List<Integer> taken(String text) {
    InputFacts facts = new InputFacts();
    IntStream.range(0, 3).forEach(item -> facts.add(ITEM, item));
    facts.add(EITHER, 0, 1);
    facts.add(EITHER, 0, 2);
    facts.add(PRICE, 0, 2, 5);
    facts.add(PRICE, 1, 1, 3);
    facts.add(PRICE, 2, 1, 4);
    try (ClingoControl control = new ClingoControl()) {
      LinearEncoding.AtomTable atoms = new LinearEncoding(text, INPUTS).instantiate(facts, control);
      int[] watched =
          IntStream.range(0, 3).map(item -> atoms.literal("taken", item).orElseThrow()).toArray();
      return control.solve(new int[0], watched, Deadline.none()).atoms().stream()
          .map(position -> position.argument(0))
          .toList();
    }
  }
}
