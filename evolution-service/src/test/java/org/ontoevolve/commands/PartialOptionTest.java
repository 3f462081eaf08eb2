package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PartialOptionTest extends Commands {
  private static final String TWO_CYCLES = ":A < :B . :B < :A . :X < :Y . :Y < :X .";

  @Test
  void aPartialRepairWritesItsFileAndExitsWithOne() {
    Path kb = kb(TWO_CYCLES);
    Outcome outcome = repair(kb, "--protect", ":A", "--protect", ":B", "--partial", "--in-place");

    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.status()).isEqualTo("partial");
    assertThat(outcome.objects("violations")).hasSize(2);
    assertThat(outcome.objects("left")).hasSize(1).isEqualTo(validate(kb).objects("violations"));
  }

  @Test
  void aProjectCanSetIt() {
    Path kb = kb(":name a rdf:Property . :x a :C . :A < :B . :B < :A .");
    Path needsValue = ded("constraint named: :C(X) -> exists new Y: :name(X,Y).");
    Object[] options = {"--constraints", needsValue, "--placeholders", "refuse"};
    assertThat(repair(kb, options).status()).isEqualTo("infeasible");

    file("ontoevolve.yaml", "partial: true\n");
    Outcome outcome =
        repair(kb, "--constraints", needsValue, "--placeholders", "refuse", "--protect", ":x a :C");

    assertThat(outcome.status()).isEqualTo("partial");
    assertThat(outcome.json().get("counts")).hasToString("{\"15\":1}");
  }

  @Test
  void underAStatementProfileItChangesNothing() {
    Path kb = kb(":A < :B . :A owl:disjointWith :B .");

    assertThat(repair(kb, "--profile", "el", "--partial")).isEqualTo(repair(kb, "--profile", "el"));
  }
}
