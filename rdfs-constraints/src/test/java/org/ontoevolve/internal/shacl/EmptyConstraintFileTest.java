package org.ontoevolve.internal.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.ded.DedSet;

class EmptyConstraintFileTest {
  private static final String PREFIXES =
      "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix : <http://example.org/> .\n";

  private static List<String> warnings(String text) {
    return ConstraintFiles.add(DedSet.profile("rdfs"), text, "own").warnings();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\uFEFF \r\n",
        "# constraint c: :A(X) -> false.\n% later",
        PREFIXES,
        PREFIXES + ":S a sh:NodeShape ; sh:targetClass :A .",
        PREFIXES + ":S sh:targetClass :A ; sh:class :B ; sh:deactivated true ."
      })
  void aFileThatAddsNothingSaysSo(String text) {
    assertThat(warnings(text))
        .singleElement()
        .asString()
        .startsWith("own")
        .containsPattern("has no constraint|none has a target");
  }

  @Test
  void anEmptyFileLeavesNothingUnchecked() {
    assertThat(ConstraintFiles.add(DedSet.NONE, "", "own").unenforced()).isEmpty();
  }

  @Test
  void shapesWithoutATargetGetOneWarning() {
    assertThat(warnings(PREFIXES + ":S sh:class :B ."))
        .containsExactly("own: not enforced: any shape, because none has a target");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constraint c: :A(X) -> false.",
        "rule r: :A(X) -> :B(X).",
        "transition t: remains(:A).",
        ":S sh:targetClass :A ; sh:class :B ."
      })
  void oneStatementOfAnyKindIsEnough(String statement) {
    assertThat(warnings(PREFIXES + statement)).isEmpty();
  }
}
