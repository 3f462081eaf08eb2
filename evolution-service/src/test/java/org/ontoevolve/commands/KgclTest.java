package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rdf.TextFile;

class KgclTest extends Commands {
  private static final String PREFIXES =
      """
      @prefix obo: <http://purl.obolibrary.org/obo/> .
      @prefix oio: <http://www.geneontology.org/formats/oboInOwl#> .
      """;
  private static final String PART_OF_CELL =
      "[ a owl:Restriction ; owl:onProperty obo:BFO_0000050 ; owl:someValuesFrom obo:GO_5 ]";
  private static final String GO =
      PREFIXES
          + """
          obo:IAO_0000115 a owl:AnnotationProperty . oio:hasExactSynonym a owl:AnnotationProperty .
          obo:BFO_0000050 a owl:ObjectProperty ; rdfs:label 'part of' .
          <http://purl.obolibrary.org/obo/go#slim> << oio:SubsetProperty .
          obo:GO_1 a owl:Class ; rdfs:label 'component' .
          obo:GO_2 a owl:Class ; rdfs:label 'organelle' ; rdfs:subClassOf obo:GO_1 .
          obo:GO_3 a owl:Class ; rdfs:label 'nucleus'@en, 'Kern'@de ; obo:IAO_0000115 'Holds DNA.' ;
            oio:hasExactSynonym 'core' ; rdfs:subClassOf obo:GO_2, %s .
          obo:GO_4 a owl:Class ; rdfs:label 'pronucleus' ; rdfs:subClassOf obo:GO_3 .
          obo:GO_5 a owl:Class ; rdfs:label 'cell', 'twin' .
          obo:GO_6 a owl:Class ; rdfs:label 'plastid', 'twin' ; rdfs:subClassOf obo:GO_2 .
          [] a owl:Axiom ; owl:annotatedSource obo:GO_3 ; owl:annotatedProperty obo:IAO_0000115 ;
            owl:annotatedTarget 'Holds DNA.' ; oio:hasDbXref 'PMID:1' .
          [] a owl:Axiom ; owl:annotatedSource obo:GO_3 ; owl:annotatedProperty rdfs:subClassOf ;
            owl:annotatedTarget %<s ; oio:source 'PMID:2' .
          """
              .formatted(PART_OF_CELL);

  private Outcome apply(String statements, Object... options) {
    return run("evolve", kb(GO), "--json", "--change", file("c.kgcl", statements), options);
  }

  private void assertGives(String statements, String expected) {
    Path out = folder.resolve("out.ttl");
    assertThat(apply(statements, "--out", out).patch()).isNotEmpty();
    assertHolds(out, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          create class GO:7 "5'-end"@en                  | +GO_7 a Class; +GO_7 label "5'-end"@en
          create node GO:7 '5'-end'                      | +GO_7 a Class; +GO_7 label "5'-end"
          create <http://example.org/X>                  | +X a Class
          create relation :r 'it\\'s'                    | +r a ObjectProperty; +r label "it's"
          create instance :x 'x'                         | +x a NamedIndividual; +x label "x"
          rename GO:3 from 'nucleus' to 'karyon'         | -GO_3 label "nucleus"@en; +GO_3 label "karyon"@en
          rename 'Kern'@de -> 'Zellkern' # German        | -GO_3 label "Kern"@de; +GO_3 label "Zellkern"@de
          create synonym 'x' for 'nucleus'               | +GO_3 hasExactSynonym "x"
          create broad synonym 'x' for GO:3              | +GO_3 hasBroadSynonym "x"; +hasBroadSynonym a AnnotationProperty
          remove synonym 'core' for GO:3                 | -GO_3 hasExactSynonym "core"
          change synonym from 'core' to 'x' for GO:3     | -GO_3 hasExactSynonym "core"; +GO_3 hasExactSynonym "x"
          change exact synonym 'core' for GO:3 to 'x'    | -GO_3 hasExactSynonym "core"; +GO_3 hasExactSynonym "x"
          add definition 'A part.' to GO:2               | +GO_2 IAO_0000115 "A part."
          add GO:2 to subset slim                        | +GO_2 inSubset slim; +inSubset a AnnotationProperty
          change annotation of GO:5 with rdfs:label from 'cell' to 'x' | -GO_5 label "cell"; +GO_5 label "x"
          create edge GO:6 is_a GO:5                     | +GO_6 < GO_5
          create edge GO:6 rdfs:seeAlso GO:5             | +GO_6 seeAlso GO_5
          delete edge GO:3 rdfs:subClassOf GO:2          | -GO_3 < GO_2
          move GO:3 from GO:2 to GO:5                    | -GO_3 < GO_2; +GO_3 < GO_5
          move GO:3 is_a GO:2 from GO:2 to GO:5          | -GO_3 < GO_2; +GO_3 < GO_5
          deepen 'nucleus' from 'organelle' to 'plastid' | -GO_3 < GO_2; +GO_3 < GO_6
          shallow GO:3 from GO:2 to GO:1                 | -GO_3 < GO_2; +GO_3 < GO_1
          """)
  void aStatementChangesJustItsTriples(String statement, String patch) {
    assertThat(apply(statement).patch()).containsExactlyInAnyOrder(patch.split("; "));
  }

  @Test
  void aDeletedClassLeavesItsChildrenUnderItsParent() {
    assertThat(apply("delete 'organelle'").patch())
        .contains("-GO_2 a Class", "+GO_3 < GO_1", "+GO_6 < GO_1");
  }

  @Test
  void aMoveKeepsWhatWasImpliedIfAskedTo() {
    assertThat(apply("move GO:3 from GO:2 to GO:5", "--implied", "keep").patch())
        .contains("+GO_4 < GO_2");
  }

  @Test
  void anEdgeThatClosesACycleHasSideEffects() {
    assertThat(apply("create edge GO:1 is_a GO:2").patch())
        .contains("+GO_1 < GO_2", "-GO_2 < GO_1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BFO:0000050", "'part of'", "part_of"})
  void anotherRelationBetweenClassesIsAnExistentialRestriction(String relation) {
    assertGives("create edge GO:6 " + relation + " GO:5", GO + "obo:GO_6 < " + PART_OF_CELL + " .");
  }

  @Test
  void axiomAnnotationsFollowTheirTriples() {
    assertGives(
        "change definition of GO:3 to 'Holds genes.'", GO.replace("Holds DNA.", "Holds genes."));
    assertGives("move GO:3 from GO:5 to GO:1", GO.replace("From obo:GO_5", "From obo:GO_1"));
    assertGives(
        "change relationship between GO:3 and GO:5 from part_of to is_a",
        GO.replace(PART_OF_CELL, "obo:GO_5"));
    assertGives("delete edge GO:3 part_of GO:5", withoutPartOf());
    assertThat(apply("remove definition for GO:3").patch())
        .hasSize(6)
        .contains("-_ hasDbXref \"PMID:1\"");
  }

  private static String withoutPartOf() {
    return GO.substring(0, GO.lastIndexOf("[] a owl:Axiom")).replace(", " + PART_OF_CELL, "");
  }

  @Test
  void anObsoleteTermLeavesTheHierarchyAndKeepsItsAnnotations() {
    assertGives(
        "obsolete GO:3",
        withoutPartOf()
                .replace("'nucleus'", "'obsolete nucleus'")
                .replace("'core' ; rdfs:subClassOf obo:GO_2", "'core'")
                .replace(" ; rdfs:subClassOf obo:GO_3", "")
            + "obo:GO_3 owl:deprecated true .");
    assertGives("obsolete GO:5", obsoleteCell(withoutPartOf()));
  }

  private static String obsoleteCell(String kb) {
    return kb.replace("'cell', 'twin'", "'obsolete cell', 'obsolete twin' ; owl:deprecated true");
  }

  @Test
  void aReplacementTakesOverWhatReferredToTheObsoleteTerm() {
    assertGives(
        "obsolete GO:5 with replacement GO:1",
        obsoleteCell(GO).replace("From obo:GO_5", "From obo:GO_1")
            + "obo:GO_5 obo:IAO_0100001 obo:GO_1 . obo:IAO_0100001 a owl:AnnotationProperty .");
    assertThat(apply("obsolete GO:2 with replacement GO:6").patch())
        .contains("+GO_3 < GO_6", "-GO_6 < GO_2")
        .doesNotContain("+GO_6 < GO_6", "+GO_2 < GO_1");
    assertThat(apply("obsolete GO:3 with alternative GO:5,GO:6").patch())
        .contains("+GO_3 consider GO_5", "+GO_3 consider GO_6")
        .doesNotContain("-GO_4 < GO_3");
  }

  @Test
  void statementsSeeThoseBeforeThem() {
    String statements =
        """
        create class GO:7 'draft'
        create edge 'draft' part_of 'cell'
        create edge 'cell' part_of 'draft'

        rename 'draft' to 'scrap'
        delete 'scrap'
        obsolete GO:5 with alternative GO:1
        unobsolete 'obsolete cell'
        """;
    Outcome outcome = apply(statements);
    assertThat(outcome.patch()).containsExactly("+consider a AnnotationProperty");
    assertThat(outcome.warnings()).isEmpty();
  }

  @Test
  void newTriplesGoToTheGraphOfTheirTerm() {
    Path kb =
        rdf("kb.trig", ":big { :A < :B . :B < :C . :r a owl:ObjectProperty } :small { :X < :A }");
    Path out = folder.resolve("out.nq");
    assertThat(evolve(kb, "--change", file("c.kgcl", "create edge :X :r :C"), "--out", out).patch())
        .hasSize(4);
    assertThat(TextFile.read(out).lines().filter(line -> line.contains("_:")))
        .hasSize(4)
        .allMatch(line -> line.endsWith("small> ."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rename GO:2 from 'organel' to 'x'   | GO:2 has no label 'organel'; it has "organelle"
          delete edge GO:4 is_a GO:2          | no rdfs:subClassOf edge is written from GO:4 to GO:2
          deepen GO:3 from GO:2 to GO:1       | GO:1 is not below GO:2
          shallow GO:3 from GO:2 to GO:6      | GO:2 is not below GO:6
          move GO:3 from GO:2 to GO:3         | cannot be placed under itself
          obsolete GO:99                      | has no term GO:99
          obsolete 'twin'                     | more than one term has the label 'twin': GO:5, GO:6
          obsolete GO:3 with replacement GO:3 | cannot take its own place
          create class GO:3 'x'               | exists already
          create 'x'                          | needs its identifier
          create class ex:X 'x'               | unknown prefix ex:
          add definition 'x' to GO:3          | has a definition already
          remove definition for GO:2          | has no definition
          remove GO:2 from subset slim        | is not in the subset
          rename GO:2 from 'organelle to x    | is not closed
          rename GO:2 from organelle to x     | expected a quoted text, but found 'organelle'
          move GO:3 from GO:2 to              | expected a term, but the line ends
          split GO:2 into GO:3                | but found 'split'
          """)
  void aStatementThatDoesNotFitIsAnErrorWithItsLine(String statement, String cause) {
    Outcome outcome = apply("create synonym 'x' for GO:1\r\n\r\n" + statement + "\r\ndelete GO:1");
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("c.kgcl, line 3: ", cause);
  }
}
