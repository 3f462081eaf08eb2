package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reports show an axiom as one line that a person can read. */
class AxiomLinesTest extends Commands {
  private static final String TERMS =
      """
      :P1 a owl:ObjectProperty ; rdfs:label 'part of' .
      :T1 a owl:Class ; rdfs:label 'stoma' . :T2 a owl:Class ; rdfs:label 'leaf' .
      :T3 a owl:Class . :T4 a owl:Class .
      """;
  private static final String PART =
      "[ a owl:Restriction ; owl:onProperty :P1 ; owl:someValuesFrom :T2 ]";
  private static final String LINE = ":T1 (stoma) rdfs:subClassOf [part of some leaf] (:P1, :T2)\n";

  private String update(String kb, String request) {
    Path change = file("change.ru", request);
    return run("evolve", kb(TERMS + kb), "--change", change).out();
  }

  private String diff(String before, String after, String... options) {
    return run("diff", rdf("old.ttl", before), rdf("new.ttl", after), options).out();
  }

  @Test
  void aNewRestrictionIsOneLineInLabelsUnderAskedAndInThePatch() {
    assertThat(update("", "INSERT DATA { :T1 rdfs:subClassOf " + PART + " }"))
        .contains("Asked\n  + " + LINE + "\n", "4 added\n  + " + LINE)
        .doesNotContain("_:");
  }

  @Test
  void deletingTheMainTripleOfAnAxiomShowsAllOfIt() {
    assertThat(update(":T1 < " + PART + " .", "DELETE WHERE { :T1 rdfs:subClassOf ?part }"))
        .contains("Asked\n  - " + LINE + "\n", "0 added\n  - " + LINE)
        .doesNotContain("_:");
  }

  @Test
  void aTermThatLeavesAUnionShowsTheUnionBeforeAndAfter() {
    Path kb = kb(TERMS + ":T1 owl:equivalentClass [ a owl:Class ; owl:unionOf (:T2 :T3 :T4) ] .");

    assertThat(run("evolve", kb, "--delete", ":T3").out())
        .contains(
            "- :T1 (stoma) owl:equivalentClass [leaf or :T3 or :T4] (:T2)\n",
            "+ :T1 (stoma) owl:equivalentClass [leaf or :T4] (:T2)\n")
        .doesNotContain("_:", "rdf:first");
  }

  @Test
  void anAxiomWithoutANamedSubjectIsOneLine() {
    String axioms =
        PART + " rdfs:subClassOf :T3 . [] a owl:AllDisjointClasses ; owl:members (:T2 :T3 :T4) .";

    assertThat(diff(TERMS, TERMS + axioms))
        .endsWith(
            """
            About no named term
              + DisjointClasses: leaf, :T3, :T4 (:T2)
              + part of some leaf SubClassOf :T3 (:P1, :T2)
            """);
  }

  @Test
  void anIndividualWithoutANameIsShownByWhatIsSaidOfIt() {
    Path kb = kb("[] a :A, :B ; :name 'Ann' .");
    Path apart = ded("constraint apart: :A(X), :B(X) -> false.");

    for (String command : new String[] {"validate", "repair"}) {
      assertThat(run(command, kb, "--constraints", apart).out())
          .contains("X = [:name \"Ann\"; a :A; a :B]")
          .doesNotContain("_:");
    }
  }

  @Test
  void aNestedIndividualIsToldOnceAndACycleOfThemEnds() {
    assertThat(diff(":a :p 1 .", ":a :p 1 ; :q [ :r [ :s :b ] ] . _:x :p _:y . _:y :p _:x ."))
        .endsWith("  :a\n    + :q [:r [:s :b]]\n\nAbout no named term\n  + [:p [:p [...]]]\n");
  }

  @Test
  void anIndividualThatManyPointAtIsToldInFullOnlyOnce() {
    String network = " [] :knows _:c ; :n 1 . [] :knows _:c ; :n 2 . _:c :n 3 ; :has [ :n 4 ] .";

    assertThat(diff(":a :p 1 .", ":a :p 1 ." + network).lines())
        .filteredOn(line -> line.startsWith("  + "))
        .hasSize(3)
        .filteredOn(line -> line.contains("\"4\""))
        .hasSize(1);
  }

  @Test
  void aNameInWordsIsPreferredToALabelInAnotherLanguage() {
    String terms = ":Leaf rdfs:label 'folha'@pt . :P1 rdfs:label 'parte de'@pt .";
    String axiom = ":A < [ owl:onProperty :P1 ; owl:someValuesFrom :Leaf ] .";

    assertThat(diff(terms, terms + axiom)).contains("[parte de some :Leaf] (:P1)");
  }

  @Test
  void twoLongTextsAreCutAroundTheWordInWhichTheyDiffer() {
    String text = ":a :p '" + "word ".repeat(2000) + "%s" + " more".repeat(2000) + "' .";
    String cut = diff(text.formatted("cat"), text.formatted("dog"));
    String full = diff(text.formatted("cat"), text.formatted("dog"), "--full");

    assertThat(cut).contains("word cat more", "word dog more").hasSizeLessThan(1200);
    assertThat(full.lines()).allMatch(line -> line.length() < 520);
    assertThat(full.split("word", -1)).hasSize(4001);
  }

  @Test
  void aLongListIsCutButItsLastMemberStillCounts() {
    String members =
        IntStream.range(0, 3000).mapToObj(n -> ":m" + n).collect(Collectors.joining(" "));
    String text = ":A owl:equivalentClass [ owl:oneOf (" + members + " %s) ] .";

    for (String form : new String[] {"--markdown", "--exit-code"}) {
      String report = diff(text.formatted(":cat"), text.formatted(":dog"), form);

      assertThat(report).contains(":m2999, :cat}]", ":m2999, :dog}]").hasSizeLessThan(1400);
    }
  }
}
