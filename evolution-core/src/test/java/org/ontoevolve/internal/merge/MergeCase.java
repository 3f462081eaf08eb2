package org.ontoevolve.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;

/** Three versions of a small file, and the means to say what their merge must give. */
record MergeCase(Function<String, Document> reader, Document base, Document ours, Document theirs) {
  private static final String PREFIXES =
      """
      PREFIX : <http://example.org/>
      PREFIX owl: <http://www.w3.org/2002/07/owl#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
      PREFIX dct: <http://purl.org/dc/terms/>
      """;

  static Document trig(String text) {
    return RdfReader.parse(PREFIXES + text, "case.trig", warning -> {});
  }

  /** OBO with a bar between lines, and an identifier alone at the start of each stanza. */
  static Document obo(String text) {
    String lines =
        text.replaceAll("\\s*\\|\\s*", "\n").replaceAll("(?m)^(T:\\d+)$", "\n[Term]\nid: $1");
    return RdfReader.parse(
        "format-version: 1.2\nontology: t\n" + lines + "\n", "case.obo", warning -> {});
  }

  static MergeCase trig(String base, String ours, String theirs) {
    return new MergeCase(MergeCase::trig, trig(base), trig(ours), trig(theirs));
  }

  static MergeCase obo(String base, String ours, String theirs) {
    return new MergeCase(MergeCase::obo, obo(base), obo(ours), obo(theirs));
  }

  MergeCase swapped() {
    return new MergeCase(reader, base, theirs, ours);
  }

  MergedStatements merge(MergeChoices choices) {
    return ThreeWayMerge.of(base, ours, theirs, choices);
  }

  Document merged(MergeChoices choices) {
    return ours.apply(merge(choices).patch());
  }

  /** The merge, with theirs' version of each open conflict. */
  Document withTheirVersions() {
    MergedStatements merge = merge(MergeChoices.NONE);
    Document document = ours.apply(merge.patch());
    for (MergeConflict conflict : merge.conflicts()) {
      document = document.apply(conflict.theirVersion());
    }
    return document;
  }

  /** There is no conflict, whichever side is ours. */
  void mergesTo(String expected) {
    for (MergeCase way : List.of(this, swapped())) {
      assertThat(way.merge(MergeChoices.NONE).conflicts()).isEmpty();
      way.gives(MergeChoices.NONE, expected);
    }
  }

  /** There is one conflict, and either side's version can be had, whichever side is ours. */
  MergeConflict conflicts(Class<? extends ConflictKind> kind, String asOurs, String asTheirs) {
    for (MergeCase way : List.of(this, swapped())) {
      assertThat(way.merge(MergeChoices.NONE).openConflicts())
          .extracting(MergeConflict::kind)
          .singleElement()
          .isInstanceOf(kind);
    }
    gives(MergeChoices.NONE, asOurs);
    swapped().gives(MergeChoices.NONE, asTheirs);
    assertSame(withTheirVersions(), reader.apply(asTheirs));
    assertSame(swapped().withTheirVersions(), reader.apply(asOurs));
    return merge(MergeChoices.NONE).conflicts().get(0);
  }

  /** Resolving leaves no conflict open, whichever side is ours. It renumbers the same side. */
  void resolvesTo(String expected) {
    MergeChoices resolving = MergeChoices.NONE.resolving();
    assertThat(merge(resolving).conflicts()).isNotEmpty().noneMatch(MergeConflict::isOpen);
    gives(resolving, expected);
    swapped().gives(resolving.renumbering(MergeSide.OURS), expected);
  }

  void gives(MergeChoices choices, String expected) {
    assertSame(merged(choices), reader.apply(expected));
  }

  static void assertSame(Document actual, Document expected) {
    StatementChanges changes = StatementChanges.between(expected, actual.canonical());
    assertThat(changes.deleted().keySet()).as("missing").isEmpty();
    assertThat(changes.added().keySet()).as("surplus").isEmpty();
    assertThat(changes.reannotated()).as("annotated otherwise").isEmpty();
    assertThat(actual.size()).as("quads").isEqualTo(expected.size());
  }
}
