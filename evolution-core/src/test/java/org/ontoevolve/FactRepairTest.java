package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ontoevolve.error.InputException;
import org.ontoevolve.testing.Fixtures;

/** Repairs under the fact profiles that are partial, or have very many witnesses to choose from. */
class FactRepairTest {
  private static final String TWO_CYCLES = ":A < :B . :B < :A . :X < :Y . :Y < :X .";
  private static final Options FIRST_PROTECTED =
      Options.defaults().withProtected(":A").withProtected(":B");
  private static final Options KEEPING_PROPERTIES =
      Options.defaults().withProtected("* a rdf:Property");

  private static KnowledgeBase kb(String shorthand, String profile) {
    return KnowledgeBase.parse(
        Fixtures.PREFIXES + Fixtures.expand(shorthand), Constraints.profile(profile));
  }

  /** 200 classes and 200 properties that lack a domain, of which p0 lies under one that has it. */
  private static KnowledgeBase withoutDomains(int order) {
    List<String> lines = new ArrayList<>();
    lines.add(":q rdfs:domain :C7 ; rdfs:range :Top . :p0 rdfs:subPropertyOf :q .");
    for (int i = 0; i < 200; i++) {
      lines.add(":C%1$d < :Top . :p%1$d a rdf:Property ; rdfs:range :Top .".formatted(i));
    }
    Collections.shuffle(lines, new Random(order));
    return kb(String.join("\n", lines), "strict");
  }

  @Test
  void aRepairThatCannotMendAllIsRefusedAndNamesTheOption() {
    KnowledgeBase kb = kb(TWO_CYCLES, "rdfs");
    for (Options options : List.of(FIRST_PROTECTED, Options.defaults().withMaxLevel(9))) {
      Result result = kb.repair(options);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.report()).contains("With --partial");
    }
  }

  @Test
  void aPartialRepairMendsTheRestAndListsWhatIsLeft() {
    Result result = kb(TWO_CYCLES, "rdfs").repair(FIRST_PROTECTED.withPartial(true));

    assertThat(result.status()).isEqualTo(Status.PARTIAL);
    assertThat(result.counts()).isEqualTo(Map.of(15, 1));
    assertThat(result.report())
        .contains("Partly repaired: 1 finding left for you, after 1 edit", "Left for you");
    assertThat(JsonParser.parseString(result.json()).getAsJsonObject().get("left"))
        .isEqualTo(
            JsonParser.parseString(result.knowledgeBase().validate().json())
                .getAsJsonObject()
                .get("violations"))
        .asString()
        .contains("/A>")
        .doesNotContain("/X>");
  }

  @Test
  void aPartialRepairKeepsToTheHighestLevel() {
    Result result =
        kb(":A < :B . :B < :A . :p a rdf:Property .", "strict")
            .repair(Options.defaults().withMaxLevel(15).withPartial(true));

    assertThat(result.status()).isEqualTo(Status.PARTIAL);
    assertThat(result.counts()).isEqualTo(Map.of(15, 1));
    assertThat(result.report()).contains("2 findings left for you");
  }

  @Test
  void theOptionChangesNothingWhereAllCanBeMended() {
    KnowledgeBase kb = kb(TWO_CYCLES, "rdfs");

    assertThat(kb.repair(Options.defaults().withPartial(true)).json())
        .isEqualTo(kb.repair().json());
  }

  @Test
  void withNoTimeAPartialRepairLeavesAll() {
    Options noTime = Options.defaults().withTimeLimit(Duration.ZERO);
    Result refused = kb(TWO_CYCLES, "rdfs").repair(noTime);
    Result partial = kb(TWO_CYCLES, "rdfs").repair(noTime.withPartial(true));

    assertThat(refused.status()).isEqualTo(Status.TIMEOUT);
    assertThat(refused.report()).contains("With --partial");
    assertThat(partial.status()).isEqualTo(Status.PARTIAL);
    assertThat(partial.report()).contains("Not repaired: 2 findings left for you", "cut short");
  }

  @Test
  void aChangeAfterAPartialRepairMayEndWhatWasLeft() {
    KnowledgeBase kb = kb(TWO_CYCLES, "rdfs");
    Options options = FIRST_PROTECTED.withPartial(true).withViolations(Options.Violations.REPAIR);

    assertThat(kb.evolve(Change.empty().add(Fixtures.expand(":M < :N")), options).status())
        .isEqualTo(Status.PARTIAL);
    assertThat(kb.evolve(Change.empty().delete(Fixtures.expand(":A < :B")), options).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void onlyTheDefaultStrategyRepairsInPart() {
    Options options = Options.defaults().withPartial(true).withStrategy(Strategy.LEVELS);

    assertThatThrownBy(() -> kb(TWO_CYCLES, "rdfs").repair(options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("focused");
  }

  @Test
  void whereNoWitnessIsNeededTheOptimumIsProvenAndTheReportSaysHowToKeepTheTerms() {
    Result result = withoutDomains(0).repair();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.counts()).isEqualTo(Map.of(21, 200, 17, 200, 13, 1));
    assertThat(result.warnings().get(0)).contains("200 properties", "--protect '* a rdf:Property'");
    assertThat(result.knowledgeBase().validate().isValid()).isTrue();
  }

  @Test
  void manyWitnessesAreTheLikelyOnesInAnyOrderOfTriplesAndAreNotCalledOptimal() {
    Result result = withoutDomains(0).repair(KEEPING_PROPERTIES);

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.counts()).isEqualTo(Map.of(25, 200));
    assertThat(result.patch().added())
        .allMatch(line -> line.contains(line.contains("/p0>") ? "/C7>" : "/Top>"));
    assertThat(result.knowledgeBase().validate().isValid()).isTrue();
    assertThat(withoutDomains(1).repair(KEEPING_PROPERTIES).patch()).isEqualTo(result.patch());
  }

  @Test
  void aWitnessOutsideTheFirstSampleIsStillFound() {
    Options options =
        KEEPING_PROPERTIES.withProtected(":p5 rdfs:domain :Top").withProtected(":p6 rdfs:domain *");

    assertThat(withoutDomains(0).repair(options).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(withoutDomains(0).repair(options.withPartial(true)).report())
        .contains("1 finding left for you");
    assertThat(
            withoutDomains(0)
                .repair(KEEPING_PROPERTIES.withProtected(":p5 rdfs:domain :Top"))
                .counts())
        .isEqualTo(Map.of(25, 200));
  }
}
