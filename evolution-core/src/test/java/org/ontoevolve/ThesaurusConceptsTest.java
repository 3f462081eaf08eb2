package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.SmallThesaurus.evolve;
import static org.ontoevolve.SmallThesaurus.patch;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThesaurusConceptsTest {
  private static final String BILINGUAL = ":A s:prefLabel 'x'@en, 'x'@de ; s:altLabel 'y'@en .";
  private static final String TREE =
      """
      :T a s:Concept ; s:prefLabel 't'@en ; s:topConceptOf :S ; s:narrower :A, :B .
      :A a s:Concept ; s:prefLabel 'a'@en ; s:broader :T ; s:narrower :C ; s:related :B .
      :B a s:Concept ; s:prefLabel 'b'@en ; s:broader :T ; s:related :A .
      :C a s:Concept ; s:prefLabel 'c'@en ; s:broader :A .
      """;

  @Test
  void aRenameChangesOneLanguageAndTheClashingSynonymGoes() {
    for (String rename : new String[] {":A to 'y'@en", "'x'@EN to 'y'", ":A from 'x' to 'y'@en"}) {
      Result result = evolve(BILINGUAL, "rename " + rename);
      assertThat(patch(result))
          .containsExactly("-A altLabel y@en", "-A prefLabel x@en", "+A prefLabel y@en");
      assertThat(result.counts()).isEqualTo(Map.of(9, 1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rename 'x' to 'z'               | is there in several languages
          rename :A to 'z'                | say which preferred label of :A (x)
          rename :A to 'z'@fr             | say which preferred label
          create synonym 'z' for :A       | give 'z' a tag
          create synonym 'x'@de for :A    | is the preferred label of
          change synonym 'y' for :A to 'x' | is the preferred label of
          merge :A into :A                | cannot take its own place
          """)
  void anUnclearStatementIsAnError(String statement, String message) {
    assertThatThrownBy(() -> evolve(BILINGUAL, statement)).hasMessageContaining(message);
  }

  @Test
  void aReportShowsAConceptByItsPreferredLabel() {
    String file = ":A a s:Concept ; rdfs:label 'ant' ; s:prefLabel 'emmet' .";
    assertThat(evolve(file, "create synonym 'y' for :A").report()).contains(":A (emmet)");
  }

  @Test
  void aLabelThatTheFileRepeatsIsRenamedInBothPlaces() {
    assertThat(patch(":A s:prefLabel 'x' ; :name 'x' ; s:notation 'x' .", "rename 'x' to 'y'"))
        .containsExactlyInAnyOrder("-A name x", "-A prefLabel x", "+A name y", "+A prefLabel y");
  }

  @Test
  void synonymsAndDefinitionsAreThoseOfSkosInTheConceptsLanguage() {
    String change =
        """
        create synonym 'first' for 'a'
        create hidden synonym 'frist' for 'first'
        add definition 'The first.' to 'a'
        add annotation skos:scopeNote 'Rare.'@en to 'a'
        """;
    assertThat(patch(TREE, change))
        .containsExactlyInAnyOrder(
            "+A altLabel first@en",
            "+A hiddenLabel frist@en",
            "+A definition The first.@en",
            "+A scopeNote Rare.@en");
    assertThat(patch(BILINGUAL, "change scope of synonym 'y' for :A to hidden"))
        .containsExactly("-A altLabel y@en", "+A hiddenLabel y@en");
    assertThat(patch(BILINGUAL, "remove synonym 'y' for :A")).containsExactly("-A altLabel y@en");
  }

  @Test
  void aNewConceptJoinsTheSchemeOfItsParentOrHeadsIt() {
    String file =
        ":c1 a s:Concept ; s:prefLabel 'one'@en ; s:topConceptOf :S ."
            + ":c2 a s:Concept ; s:prefLabel 'two'@en ; s:broader :c1 ; s:inScheme :S .";
    assertThat(patch(file, "create concept 'new'\ncreate edge 'new' broader 'two'"))
        .containsExactlyInAnyOrder(
            "+c3 type Concept", "+c3 prefLabel new@en", "+c3 broader c2", "+c3 inScheme S");
    assertThat(patch(file, "create node :N 'new'"))
        .containsExactlyInAnyOrder("+N type Concept", "+N prefLabel new@en", "+N topConceptOf S");
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          RedWine, Tea, GreenTea
          red-wine, tea, green-tea
          red_wine, tea, green_tea
          redWine, tea, greenTea
          GreenTea, Tea, GreenTea2
          c_0a1b2c3d, c_9f8e7d61, c_[0-9a-f]{8}
          0030808d-6a1a-4ce5-974a-748b5ef3eeba, 003c8f31-3e3a-4ed0-a19c-dac774934f19, [-0-9a-f]{36}
          """)
  void aNewConceptIsNamedLikeTheOthers(String first, String second, String expected) {
    String file = ":%s a s:Concept . :%s a s:Concept .".formatted(first, second);
    assertThat(patch(file, "create concept 'green tea'"))
        .anyMatch(line -> line.matches("\\+" + expected + " type Concept"));
  }

  @Test
  void theChildrenOfAnObsoleteConceptGoToItsParents() {
    Result result = evolve(TREE, "obsolete 'a'");
    assertThat(patch(result))
        .containsExactlyInAnyOrder(
            "-A broader T",
            "-T narrower A",
            "-A narrower C",
            "-C broader A",
            "-A related B",
            "-B related A",
            "+A deprecated true",
            "+C broader T",
            "+T narrower C");
    assertThat(result.counts()).isEqualTo(Map.of(15, 1, 9, 1, 7, 1));
    assertThat(patch(TREE, "obsolete 't'"))
        .contains("-T topConceptOf S", "+A topConceptOf S", "+B topConceptOf S");
    assertThat(evolve(TREE, "delete 'a'").counts()).isEqualTo(Map.of(15, 1, 7, 1));
  }

  @Test
  void anObsoleteConceptLooksLikeTheFilesOthers() {
    String old =
        ":O s:prefLabel 'o (obsolete)'@en ; :isDeprecated true ; :replacedBy :B ; s:broader :T ."
            + ":T s:narrower :O .";
    assertThat(patch(TREE + old, "obsolete 'c' with replacement 'b'"))
        .containsExactlyInAnyOrder(
            "-C prefLabel c@en",
            "+C prefLabel c (obsolete)@en",
            "+C isDeprecated true",
            "+C replacedBy B");
    assertThat(patch(TREE + old, "unobsolete :O"))
        .contains("-O isDeprecated true", "-O replacedBy B", "+O prefLabel o@en");
  }

  @Test
  void aMergeHandsOverChildrenLabelsMappingsAndMemberships() {
    String more =
        ":A s:prefLabel 'ah'@de ; s:altLabel 'b'@en, 'aa'@en ; s:exactMatch :x . :L s:member :A .";
    Result result = evolve(TREE + more, "merge 'a' into :B");
    assertThat(patch(result))
        .filteredOn(line -> line.startsWith("+"))
        .containsExactlyInAnyOrder(
            "+A deprecated true",
            "+A isReplacedBy B",
            "+B altLabel a@en",
            "+B altLabel aa@en",
            "+B prefLabel ah@de",
            "+B exactMatch x",
            "+B narrower C",
            "+C broader B",
            "+L member B");
    assertThat(result.counts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"t, c", "t, a", "a, c", "c, t", "c, b", "b, c", "a, t", "b, a"})
  void anyTwoConceptsMergeIntoAValidThesaurusWithoutOrphans(String merged, String survivor) {
    for (String form :
        new String[] {"merge '%s' into '%s'", "obsolete '%s' with replacement '%s'"}) {
      Result result = evolve(TREE, form.formatted(merged, survivor));
      assertThat(result.level()).isLessThanOrEqualTo(9);
      assertThat(result.warnings()).isEmpty();
      assertThat(result.knowledgeBase().validate().isValid()).isTrue();
    }
  }
}
