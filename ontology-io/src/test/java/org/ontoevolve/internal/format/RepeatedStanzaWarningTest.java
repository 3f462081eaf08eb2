package org.ontoevolve.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatedStanzaWarningTest {
  @Test
  void anIdOnTwoStanzasOfAnyKindGetsAWarningWithBothLines() {
    String text =
        "ontology: x\n\n[Term]\nid: X:1\n\n[Term]\nid: X:2\n\n[Instance]\nid: X:1 ! again\n";
    List<String> warnings = new ArrayList<>();

    RdfReader.parse(text, "twice.obo", warnings::add);

    assertThat(warnings)
        .containsExactly("twice.obo, line 10: X:1 is also the id of the stanza at line 4");
  }
}
